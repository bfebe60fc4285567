import { availableParallelism, cpus, loadavg, machine, totalmem, type } from 'node:os';
import { PYTHON } from './scratch.ts';
import { timed } from './timed.ts';

const VERSIONS =
  'import platform, sqlite3; print(f"Python {platform.python_version()}, SQLite {sqlite3.sqlite_version}")';

export function describeMachine(): string {
  const [load = 0] = loadavg();
  return (
    `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'} with ` +
    `${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${machine()}, Node ${process.versions.node}, ` +
    `${timed([PYTHON, '-c', VERSIONS]).result}. The load average at the start was ${load.toFixed(1)}.`
  );
}
