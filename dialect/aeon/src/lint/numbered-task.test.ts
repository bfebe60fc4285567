import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('a Task takes no clone number', () =>
  checkErrors(`
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Task t { }
    Route { on_start : t{1} }
                        ^^^ error[syntax]
  `));
