import { test } from 'vitest';
import { check } from '../../test/kit.ts';

test('what the parser made of a broken declaration or Func draws no finding in other files', () =>
  check(`
    -- main.orch --
    Include A
    price = 0
    ^^^^^ error[syntax]
    Route { Public.A.ready : A }
    -- tools.lib --
    Func area(w h) { return w * h }
                ^ error[syntax]
    -- A.aeon --
    Include tools
    Private {
        Public int position = [ 0
                              ^ error[syntax]
        Public bool ready = true
    }
    Task t { Public.price = area(1, 2) }
    Route { on_start : t }`));
