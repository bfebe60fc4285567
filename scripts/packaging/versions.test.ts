import { expect, test } from 'vitest';
import { folderWith } from '../../tests/harness/folders.ts';
import { publishedPackages } from './published.js';
import { staleVersions } from './versions.js';

test('names and versions are in step (else run `node scripts/sync-versions.js`)', () => {
  expect([...staleVersions().keys()]).toEqual([]);
  expect(new Set(publishedPackages().map(({ version }) => version)).size).toBe(1);
});

test("a dialect's name and version follow its manifest, and nothing else in its file changes", () => {
  const source = (name: string, version: string) =>
    `const pass = { name: 'pass' };\nexport const toy = { name: '${name}', version: '${version}', extensions: [] };\n`;
  const root = folderWith({
    'package.json': '{ "version": "1.0.0" }',
    'packages/tool/package.json': '{ "private": true }',
    'dialect/toy/package.json': '{ "name": "@orchlang/dialect-toy", "version": "1.1.0" }',
    'dialect/toy/src/index.ts': source('old', '1.0.0'),
  });
  expect([...staleVersions(root).values()]).toEqual([source('toy', '1.1.0'), '{ "version": "1.1.0" }']);
});
