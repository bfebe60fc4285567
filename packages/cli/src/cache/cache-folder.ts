import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** Where this user's cache is, unless it is turned off. The folder may not exist yet. */
export function cacheFolder(env: NodeJS.ProcessEnv, platform = process.platform): string | undefined {
  if (env.ORCH_NO_CACHE && env.ORCH_NO_CACHE !== '0') return undefined;
  if (env.ORCH_CACHE_DIR) return resolve(env.ORCH_CACHE_DIR);
  const home = homeFolder();
  const usual =
    platform === 'win32' ? env.LOCALAPPDATA : home && join(home, platform === 'darwin' ? 'Library/Caches' : '.cache');
  const parent = [env.XDG_CACHE_HOME, usual].find((folder) => folder && isAbsolute(folder));
  return parent && join(parent, 'orchlang');
}

/** In a container, the user may have none. */
function homeFolder(): string | undefined {
  try {
    return homedir();
  } catch {
    return undefined;
  }
}
