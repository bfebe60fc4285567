import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('retry is whole, timeout positive, and each is given once', () =>
  checkErrors(`
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Task a retry 3 timeout 0.5 { }
    Task b retry 1.5 timeout 0 { }
           ^^^^^^^^^ error[invalid-option]
                     ^^^^^^^^^ error[invalid-option]
    Task c retry 1 retry 2 { }
                   ^^^^^^^ error[invalid-option]
  `));
