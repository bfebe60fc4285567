import { test } from 'vitest';
import { check } from '../../../../packages/syntax/test/kit.ts';

test('an agent with no Route gets a warning', () =>
  check(
    `
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Task t { }
         ^ warning[missing-route]
  `,
    'missing-route',
  ));
