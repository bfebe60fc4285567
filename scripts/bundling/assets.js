import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

const ASSET_REFERENCE = /(?<=new URL\(\s*(['"]))[^'"\n]+(?=\1,\s*import\.meta\.url,?\s*\))/g;

/**
 * An esbuild plugin for the files and folders that sources name as `new URL('…', import.meta.url)`. It copies each to
 * `assets/PACKAGE/PATH` in the bundle, so that neighbours stay neighbours, and points the reference there.
 *
 * @param {string} outdir
 */
export function carryAssets(outdir) {
  /** @type {Set<string>} */
  const files = new Set();

  /** @param {string} reference @param {string} importer */
  function carry(reference, importer) {
    const asset = resolve(dirname(importer), reference);
    if (!existsSync(asset) || importer.startsWith(asset + sep)) return reference;
    const target = join('assets', relative(dirname(packageFolderOf(asset)), asset));
    cpSync(asset, join(outdir, target), {
      recursive: true,
      dereference: true,
      filter(source, copy) {
        if (basename(source) === '__pycache__' || basename(source).startsWith('.')) return false;
        files.add(source).add(copy);
        return true;
      },
    });
    return `./${target.replaceAll(sep, '/')}${reference.endsWith('/') ? '/' : ''}`;
  }

  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'carry-assets',
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: 'file' }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const contents = source.replace(ASSET_REFERENCE, (reference) => carry(reference, path));
        return contents === source ? undefined : { contents, loader: 'default' };
      });
    },
  };
  return { plugin, files };
}

/** @param {string} path @returns {string} */
function packageFolderOf(path) {
  const parent = dirname(path);
  return parent === path || existsSync(join(parent, 'package.json')) ? parent : packageFolderOf(parent);
}
