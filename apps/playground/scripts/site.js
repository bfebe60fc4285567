import { context } from 'esbuild';
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { bundle } from '../../../scripts/bundling/bundle.js';
import { ROOT } from '../../../scripts/setup/repository.js';
import { runStep } from '../../../scripts/setup/run-step.js';

const SOURCES = join(import.meta.dirname, '../src');
const EXAMPLE_FILE = /\.(orch|aeon|lib|py|md|txt|csv|json)$/;
const NOT_OF_THE_PROGRAM = /^(\.|README|output\.txt|(outbox|dist)\/)/;
const PYODIDE_FILES = ['pyodide.mjs', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'pyodide-lock.json', 'python_stdlib.zip'];

/** Writes the whole site. Any server of static files can serve it, from any path. @param {string} outdir */
export async function buildSite(outdir) {
  const gather = ['--import=tsx', '--conditions=orchlang-source', 'packages/browser/scripts/gather.ts'];
  runStep('Building the playground', [process.execPath, ...gather]);
  await bundle({
    entryPoints: {
      main: join(SOURCES, 'main.ts'),
      'language.worker': join(SOURCES, 'workers/language.ts'),
      'graph.worker': join(SOURCES, 'workers/graph.ts'),
      'editor.worker': join(SOURCES, 'workers/editor.ts'),
    },
    outdir,
    platform: 'browser',
    target: 'es2023',
    splitting: true,
    minify: true,
    loader: { '.ttf': 'file', '.woff2': 'file' },
    assetNames: 'fonts/[name]-[hash]',
    define: { EXAMPLES: JSON.stringify(readExamples()) },
    // web-tree-sitter imports these only under Node.
    external: ['fs/promises', 'module'],
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(join(SOURCES, name), join(outdir, name));
  copyPyodide(join(outdir, 'pyodide'));
}

/** @param {string} folder */
export function copyPyodide(folder) {
  const { resolve } = createRequire(import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const name of PYODIDE_FILES) copyFileSync(resolve(`pyodide/${name}`), join(folder, name));
}

/** Serves a folder on loopback, at the first free port from 8000 unless one is named. @param {string} folder @param {number} [port] */
export async function serveSite(folder, port) {
  const server = await context({ logLevel: 'silent', write: false });
  const served = await server.serve({ servedir: folder, host: '127.0.0.1', port });
  return { address: `http://127.0.0.1:${served.port}/`, close: () => server.dispose() };
}

function readExamples() {
  const folders = readdirSync(join(ROOT, 'examples'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.flatMap(({ name, parentPath }) => {
    const folder = join(parentPath, name);
    if (!readdirSync(folder).some((file) => file.endsWith('.orch'))) return [];
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll(sep, '/'))
      .filter((path) => EXAMPLE_FILE.test(path) && !NOT_OF_THE_PROGRAM.test(path));
    return [{ name, files: Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')])) }];
  });
}
