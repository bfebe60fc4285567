import { test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../testing/index.ts';

const { check } = createTestKit([machine]);

test('a comment silences the codes that it lists, on its own line and the next', () =>
  check(`
    -- a.machine --
    machine M {
      # ignore: other, dead-end
      state above
      state below
            ^^^^^ warning[dead-end]
      state beside # ignore: dead-end
      initial above
      state wrong_code # ignore: dead
            ^^^^^^^^^^ warning[dead-end]
    }
  `));

test('an error cannot be silenced', () =>
  check(`
    -- a.machine --
    event e event e # ignore: duplicate-name
                  ^ error[duplicate-name]
  `));
