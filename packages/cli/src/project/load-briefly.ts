import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { type LoadedProject, loadProject } from './load-project.ts';
import type { ProjectPath } from './project-path.ts';

/** Up to here, all the parsing takes less time than V8 needs to optimize the parser. */
const SMALL_BYTES = 200_000;

/**
 * `loadProject` for a command that ends soon. A few lines are enough to make V8 optimize the parser's WebAssembly in
 * the background, which takes 0.1 s or more, and Node does not exit until it has. So a small project goes without.
 */
export async function loadBriefly(path: ProjectPath): Promise<LoadedProject> {
  if (!isSmall(path.folder)) return loadProject(path);
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  try {
    return await loadProject(path);
  } finally {
    // V8 takes bytecode, Node's own too, only under the flags that it was made with.
    setFlagsFromString('--wasm-dynamic-tiering --wasm-tier-up');
  }
}

function isSmall(folder: string): boolean {
  let bytes = 0;
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .every(({ name }) => (bytes += statSync(join(folder, name)).size) <= SMALL_BYTES);
  } catch {
    return false;
  }
}
