import { test } from 'vitest';
import { check } from '../../../../packages/syntax/test/kit.ts';

test("a library's Func is checked against each agent that calls it", () =>
  check(
    `
    -- main.orch --
    Include A  Include B
    Route { on_start : A }
    -- tools.lib --
    Func limit() { return Private.ceiling }
    Func outer() { return typo() }
    Func typo() { return Private.celing }
    Func uncalled() { return Public.anything }
    -- A.aeon --
    Include tools
    Private { int ceiling }
    Task t { limit(); outer() }
                      ^^^^^ error[undefined-name] \`tools.typo\` uses \`Private.celing\`
    -- B.aeon --
    Include tools
    Task t { limit() }
             ^^^^^ warning[undefined-name]
  `,
    'undefined-name',
  ));
