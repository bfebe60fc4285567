import { expect, test } from 'vitest';
import { check, fix } from '../../test/kit.ts';

test('a comment that reads as a divisor is an error', () =>
  check(
    `
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Private {
        int n = 7 // 1-9
        int half = n // 2
                     ^^ warning[ambiguous-comment]
    }
    Task t {
        xs = [1]
        a = n // len(xs) + 1
              ^^ error[ambiguous-comment]
        b = xs[0] // n # halved
                  ^^ error[ambiguous-comment]
        c = n // the total
        d = n // max
        e = n // unknown
        log(n) // 2
        // 2
    }
    Route { n > 0 : t // 2
    }
  `,
    'ambiguous-comment',
  ));

test('the first fix divides', async () => {
  const fixed = await fix(`
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Task t { n = 7; n = n // 2
    }
  `);
  expect(fixed['A.aeon']).toContain('n = int(n / 2)\n');
});
