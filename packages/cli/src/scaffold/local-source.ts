import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { installedPackage, packageAround, THIS_FILE } from '../config/packages.ts';

/**
 * Where npm can get one of our packages without a registry: the copy that is installed with this command, or the
 * tarball that an install from git carries.
 */
export function localSource(packageName: string): string | undefined {
  const tarball = `${packageName.slice(1).replace('/', '-')}-${manifest.version}.tgz`;
  const path = [
    installedPackage(packageName, THIS_FILE)?.folder,
    join(packageAround(THIS_FILE)?.folder ?? '', '../../dist-packages', tarball),
  ].find((candidate) => candidate !== undefined && existsSync(candidate));
  return path && `file:${path.replaceAll(sep, '/')}`;
}
