import { attempt } from '@orchlang/node/internal/system';
import { type FileSet, recordFileOf } from '@orchlang/node/internal/build';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ORCH } from '../project/orch.ts';

const SETTINGS = /^\.env|\.env$|^\.mcp\.json$/i;
const CLUTTER = /^(\.|~\$|#|__pycache__$|node_modules$)|~$/;
/** A folder that holds one of these is a virtual environment or an earlier build. */
const LANDMARKS = ['pyvenv.cfg', recordFileOf(ORCH.name)];

/** The modules and data that a built program may need: all in the project but settings, clutter and `excluded` paths. */
export function readProjectFiles(project: string, excluded: readonly string[]): FileSet {
  const files = new Map<string, Uint8Array>();
  const named = new Set(excluded);
  let skipped: ReadonlySet<string> | undefined;
  const isSkipped = (real: string): boolean =>
    (skipped ??= new Set(excluded.filter(existsSync).map((path) => realpathSync.native(path)))).has(real);

  function visit(relativePath: string, ancestors: readonly string[]): void {
    const path = join(project, relativePath);
    const read = <Result>(work: () => Result) => attempt(`read \`${path}\``, work);
    if (named.has(path) || !existsSync(path)) return;
    const real = read(() => realpathSync.native(path));
    if ((relativePath !== '' && isSkipped(real)) || ancestors.includes(real)) return;

    const stats = read(() => statSync(real));
    // The real name counts too: a link to .env is .env.
    if (stats.isFile() && !SETTINGS.test(basename(real))) {
      files.set(
        relativePath,
        read(() => readFileSync(real)),
      );
    }
    if (!stats.isDirectory()) return;
    const names = read(() => readdirSync(real));
    if (relativePath !== '' && LANDMARKS.some((name) => names.includes(name))) return;
    for (const name of names.filter((name) => !SETTINGS.test(name) && !CLUTTER.test(name))) {
      visit(relativePath === '' ? name : `${relativePath}/${name}`, [...ancestors, real]);
    }
  }

  visit('', []);
  return files;
}
