import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { PythonProcess } from './start-python.ts';

const NO_PROGRAM = { program: { entry: '.orch', python: '', sourceMap: '' }, folder: '.' };

/**
 * Finds the path of the `.orch` file whose run a state file holds, which uses up the Python.
 * If the file cannot be used, Python has said why on its standard error, and the result is its exit status.
 */
export async function readSavedEntry(
  python: PythonProcess,
  stateFile: string,
): Promise<{ entry: string } | { status: number }> {
  const exited = once(python.child, 'exit');
  const [answer] = await Promise.all([python.serve('state.describe', NO_PROGRAM, [stateFile]).then(text), exited]);
  return answer ? { entry: JSON.parse(answer) as string } : { status: python.child.exitCode ?? 1 };
}
