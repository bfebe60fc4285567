import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import tsconfig from '../../tsconfig.build.json' with { type: 'json' };
import { entryPointsOf, publishedPackages } from '../packaging/published.js';
import { unlessFresh } from './freshness.js';
import { ROOT } from './repository.js';
import { runStep } from './run-step.js';

export const TSC = [process.execPath, join(ROOT, 'node_modules/@typescript/native/bin/tsc')];

/**
 * Compiles each package into its `dist`. The command needs none of that, but a dialect that it loads imports the core.
 *
 * @param {string[]} [leftOut] The folders whose dependencies are not installed, so that their types cannot be checked.
 *   `orch new-dialect` hands these packages out all the same.
 */
export function buildLibraries(leftOut = []) {
  const folders = tsconfig.references.map(({ path }) => path);
  const isWhole = !folders.some((folder) => leftOut.includes(folder));
  return unlessFresh(isWhole ? 'libraries' : 'unchecked-libraries', async () => {
    runStep('Compiling the packages', [...TSC, '--build', 'tsconfig.build.json', ...(isWhole ? [] : ['--noCheck'])]);
    const filesOfPackages = folders.flatMap((path) => [
      ...readdirSync(join(ROOT, path, 'src'), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(path, 'src', file),
      ),
      join(path, 'dist/.tsbuildinfo'),
    ]);
    const written = [...(await linkCore()), ...copyOrchGrammars()];
    return ['tsconfig.build.json', 'scripts/setup/libraries.js', ...filesOfPackages, ...written];
  });
}

/** Every dialect imports the core, and Node takes a millisecond to load each of its hundred modules. So it ships as a few. */
async function linkCore() {
  // esbuild may have been installed only a moment ago.
  const { build } = await import('esbuild');
  const folder = join(ROOT, 'packages/language');
  const entries = publishedPackages().flatMap((each) => (each.folder === folder ? entryPointsOf(each) : []));
  rmSync(join(folder, 'dist/shared'), { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: entries.map(([, source]) => source),
    outbase: join(folder, 'src'),
    outdir: join(folder, 'dist'),
    chunkNames: 'shared/[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    target: 'es2023',
    absWorkingDir: ROOT,
    metafile: true,
  });
  return Object.keys(metafile.outputs);
}

/** The ORCH packages share their grammars, and a package can export only a file of its own. */
function copyOrchGrammars() {
  const sources = {
    './grammar.wasm': join(ROOT, 'packages/syntax/grammar/tree-sitter-orch.wasm'),
    './python.wasm': join(ROOT, 'packages/syntax/python-grammar/tree-sitter-python.wasm'),
  };
  return Object.entries(sources).flatMap(([name, source]) => {
    const copies = publishedPackages()
      .filter(({ exports }) => exports?.[name] === name.replace('./', './dist/'))
      .map(({ folder }) => join(folder, 'dist', name));
    for (const copy of copies) copyFileSync(source, copy);
    return [source, ...copies];
  });
}
