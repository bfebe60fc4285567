import { expect, test } from 'vitest';
import { check, fix } from '../../test/kit.ts';

test('warns for a variable with no starting value, wherever it is declared', async () => {
  await check(
    `
    -- main.orch --
    Include A
    string answer
    string question = null
    Route { answer == null : A  question == null : A }
            ^^^^^^^^^^^^^^ warning[null-comparison] \`answer\` starts at \`""\`
    -- A.aeon --
    Private { list found  int n = 0 }
    Task t {
      log(None != (Public.answer), n IS null, found == [])
          ^^^^^^^^^^^^^^^^^^^^^^^ warning[null-comparison]
      log(found IS NOT null)
          ^^^^^^^^^^^^^^^^^ warning[null-comparison]
    }
    Route { on_start : t }`,
    'null-comparison',
  );
});

test('offers to start the variable at null', async () => {
  const files = await fix(`
    -- main.orch --
    Include A
    int best
    Route { on_start : A }
    -- A.aeon --
    Task t { log(Public.best == null) }
    Route { on_start : t }`);
  expect(files['main.orch']).toContain('int best = null\n');
});
