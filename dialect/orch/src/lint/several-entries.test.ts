import { test } from 'vitest';
import { checkErrors } from '../../../../packages/syntax/test/kit.ts';

test('the second entry is the error', () =>
  checkErrors(`
    -- a.orch --
    Route { }
    -- b.orch --
    Route { }
    ^ error[several-entries] \`a.orch\` and \`b.orch\`
  `));
