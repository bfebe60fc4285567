import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from './bundle.js';

const PACKAGE = {
  'package.json': '{}',
  'node_modules/@other/tool/index.js': 'globalThis.isLoaded = true;',
  'node_modules/@other/tool/LICENSE': 'Keep this notice.',
  'grammar.wasm': 'a file',
  'python/run.py': 'a file in a folder',
  'python/__pycache__/run.pyc': '',
  'src/main.ts': `
    import '@other/tool';
    import { readFileSync } from 'node:fs';
    const folder: URL = new URL('../python/', import.meta.url);
    console.log(readFileSync(new URL('../grammar.wasm', import.meta.url), 'utf8'));
    console.log(readFileSync(new URL('run.py', folder), 'utf8'));`,
};

test.each([
  ['esm', '.mjs'],
  ['cjs', '.cjs'],
] as const)('a bundle in %s finds its assets when the sources are gone', async (format, extension) => {
  const folder = mkdtempSync(join(tmpdir(), 'bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [sources, outdir] = [join(folder, 'tool'), join(folder, 'out')];
  for (const [name, text] of Object.entries(PACKAGE)) {
    mkdirSync(dirname(join(sources, name)), { recursive: true });
    writeFileSync(join(sources, name), text);
  }

  const entryPoints = [join(sources, 'src/main.ts')];
  const files = await bundle({ entryPoints, outdir, format, outExtension: { '.js': extension } });
  rmSync(sources, { recursive: true });

  const output = execFileSync(process.execPath, [join(outdir, `main${extension}`)], { encoding: 'utf8' });
  expect(output).toBe('a file\na file in a folder\n');
  expect(files).toContain(join(sources, 'python/run.py'));
  expect(readFileSync(join(outdir, 'assets/third-party.txt'), 'utf8')).toBe('===== @other/tool\n\nKeep this notice.');
  expect(existsSync(join(outdir, 'assets/tool/python/__pycache__'))).toBe(false);
});
