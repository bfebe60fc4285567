import { test } from 'vitest';
import { check } from '../../../../packages/syntax/test/kit.ts';

test('a mirrored variable gets a hint', () =>
  check(
    `
    -- main.orch --
    int total
    Include A
    Route { on_start : A }
    -- A.aeon --
    Private { int total  int other }
                  ^^^^^ hint[mirrored-variable]
  `,
    'mirrored-variable',
  ));
