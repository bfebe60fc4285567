import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('a target is a variable or an element', () =>
  checkErrors(`
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Include os
    Private { list xs }
    Task t {
        a, (b, xs[0]) = 1, (2, 3); os.environ["A"] = ""; Private.xs = []
        os.sep = 1
        ^^^^^^ error[syntax]
        xs.size = 1
        ^^^^^^^ error[syntax]
        FOR 1 IN xs { len(xs) = 2 }
            ^ error[syntax]
                      ^^^^^^^ error[syntax]
        a, b += 1
             ^^ error[syntax]
        Public.Nope.x = 1
               ^^^^ error[undefined-name]
    }
  `));
