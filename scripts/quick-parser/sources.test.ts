import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIGEST, OUTPUT } from './sources.ts';

test('the quick parser was built from its present sources', () => {
  expect(readFileSync(OUTPUT, 'utf8'), 'run `npm run build:quick-parser`').toContain(DIGEST);
});
