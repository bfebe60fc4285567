import { dirname, join, resolve } from 'node:path';
import { kindAt } from '../files/kind-at.ts';
import { ConfigError } from './config-error.ts';

export const CONFIG_FILES = ['orch.config.js', 'orch.config.mjs', 'orch.config.json'];

/** The config file in `folder`, or else the nearest above it. */
export function findConfig(folder: string): string | undefined {
  const here = resolve(folder);
  const [name, rival] = CONFIG_FILES.filter((name) => kindAt(join(here, name)) === 'file');
  if (name === undefined) return dirname(here) === here ? undefined : findConfig(dirname(here));
  if (rival === undefined) return join(here, name);
  throw new ConfigError(join(here, name), `\`${rival}\` is in the same folder`, 'keep one of the two');
}
