import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { carryAssets } from './assets.js';
import { writeLicences } from './licences.js';

/** Gives each module format the part of the other that dependencies rely on. */
const NODE_FORMATS = {
  esm: {
    splitting: true,
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);`,
    },
  },
  cjs: {
    define: { 'import.meta.url': '__moduleUrl' },
    banner: { js: `'use strict';\nconst __moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
  },
};

/**
 * Bundles workspace packages from their sources into `outdir`, which it empties first and which then needs no
 * node_modules. In ESM, each dynamic import becomes a file that is read only when it is needed.
 *
 * @param {import('esbuild').BuildOptions & { outdir: string, format?: 'esm' | 'cjs' }} options
 * @returns {Promise<string[]>} Every file that was read or written.
 */
export async function bundle({ format = 'esm', platform = 'node', plugins = [], ...options }) {
  rmSync(options.outdir, { recursive: true, force: true });
  const assets = carryAssets(options.outdir);
  const { metafile } = await build({
    bundle: true,
    conditions: ['orchlang-source'],
    format,
    platform,
    ...(platform === 'node' && { target: 'node20', ...NODE_FORMATS[format] }),
    plugins: [...plugins, assets.plugin],
    ...options,
    metafile: true,
  });
  writeLicences(Object.keys(metafile.inputs), options.outdir);
  const modules = Object.keys({ ...metafile.inputs, ...metafile.outputs });
  return [...modules.map((file) => resolve(file)), ...assets.files];
}
