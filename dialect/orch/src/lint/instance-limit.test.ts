import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('the limit counts all agents together', () =>
  checkErrors(`
    -- main.orch --
    Include A {999_999}  Include B  Include C
                                    ^^^^^^^^^ error[limit-exceeded]
    Route { }
    -- A.aeon --
    -- B.aeon --
    -- C.aeon --
  `));
