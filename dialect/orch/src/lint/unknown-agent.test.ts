import { expect, test } from 'vitest';
import { checkErrors, fix } from '../../../../packages/syntax/test/kit.ts';

test('a missing file is reported once', () =>
  checkErrors(`
    -- main.orch --
    Include Nobody  Include tools
            ^^^^^^ error[unknown-agent]
                            ^^^^^ error[unknown-agent]
    Route { on_start : Nobody }
    -- tools.lib --
  `));

test('the fix corrects the rules too', async () => {
  const fixed = await fix(`
    -- main.orch --
    Include worker
    Route { on_start : worker }
    -- Worker.aeon --
  `);
  expect(fixed['main.orch']).toContain('Include Worker\nRoute { on_start : Worker }');
});
