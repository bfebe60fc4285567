import { expect, test } from 'vitest';
import { load } from '../../../../packages/syntax/test/kit.ts';

test('an agent with no graph gets one error, and none for the globals that it cannot see', async () => {
  const { diagnostics } = await load(`
    -- A.aeon --
    Task t { Public.total += clones.size(B) }
    Route { on_start : t }
    -- B.aeon --
  `);
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual(['no-entry']);
});
