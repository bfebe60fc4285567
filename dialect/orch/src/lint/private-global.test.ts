import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('a global may be Public, but not Private', () =>
  checkErrors(`
    -- main.orch --
    Public int a  Private int b
                  ^^^^^^^ error[misplaced-block]
    Route { }
  `));
