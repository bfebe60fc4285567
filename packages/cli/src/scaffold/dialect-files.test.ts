import { findStaleFiles } from '@orchlang/grammar-tools';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith } from '../../../../tests/harness/folders.ts';
import { dialectFiles } from './dialect-files.ts';

test('a new dialect has its name throughout, and a grammar that is built from its sources', () => {
  const folder = folderWith(Object.fromEntries(dialectFiles('recipe', {})));
  const files = filesIn(folder);
  expect(JSON.stringify(files)).not.toContain('dialectname');
  expect(files).toHaveProperty([join('sample', 'release.recipe')]);
  expect(findStaleFiles(join(folder, 'grammar'))).toEqual([]);
});
