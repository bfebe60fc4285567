import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/repository.js';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {Record<string, string | Record<string, string>>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 *
 * @typedef {Manifest & { folder: string }} Package
 */

/**
 * Every package that gets a tarball: each one under packages/ and dialect/ that is not private.
 *
 * @returns {Package[]}
 */
export function publishedPackages(root = ROOT) {
  return ['packages', 'dialect']
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => {
      /** @type {unknown} */
      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      return { .../** @type {Manifest} */ (manifest), folder };
    })
    .filter((each) => !each.private);
}

/**
 * The TypeScript file behind each name by which a package can be imported.
 *
 * @param {Package} published
 * @returns {[specifier: string, source: string][]}
 */
export function entryPointsOf({ name, folder, exports = {} }) {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const source = typeof target === 'string' ? undefined : target['orchlang-source'];
    return source === undefined ? [] : [[name + subpath.slice(1), join(folder, source)]];
  });
}
