import type { FileHost } from '@orchlang/language';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { findConfig } from '../config/find-config.ts';
import { dialectsOf, type Tool } from '../tool.ts';
import { type LoadedProject, loadProject } from './load-project.ts';
import type { ProjectPath } from './project-path.ts';

/** From about here, V8 starts to optimize our JavaScript. */
const MEDIUM_BYTES = 50_000;
/** From about here, optimizing the parser saves more time than it takes. */
const LARGE_BYTES = 200_000;
/** The work is spread over hundreds of small functions, and with inlining V8 compiles each of them many times over. */
const FOR_MEDIUM = '--no-turbo-inlining';
/** Nearly all that a command builds up stays in use, so early collections would find little. */
const FOR_LARGE = `${FOR_MEDIUM} --heap-growing-percent=3000 --semi-space-growth-factor=16`;

/** `loadProject` for a command that ends soon, in which much of what V8 spends on optimizing is never earned back. */
export async function loadBriefly(tool: Tool, path: ProjectPath, host?: FileHost): Promise<LoadedProject> {
  const bytes = sizeUpTo(LARGE_BYTES, path.folder);
  // V8 takes bytecode, Node's own too, only under the flags that it was made with. So code that has bytecode comes first.
  await dialectsOf(tool);
  if (bytes > LARGE_BYTES) {
    if (findConfig(tool.name, path.folder) !== undefined) await import('../config/load-config.ts');
    // A config's dialects may bring on the first full collection, at which V8 decides how soon the next one comes.
    setFlagsFromString(FOR_LARGE);
    return loadProject(tool, path, undefined, host);
  }

  if (bytes > MEDIUM_BYTES) setFlagsFromString(FOR_MEDIUM);
  // A few lines make V8 optimize the parser's WebAssembly, which takes 0.1 s, and Node does not exit until it has.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  try {
    return await loadProject(tool, path, undefined, host);
  } finally {
    setFlagsFromString('--wasm-dynamic-tiering --wasm-tier-up');
  }
}

/** The bytes in a folder's files, counted only until they pass `limit`. A folder that cannot be read has none. */
function sizeUpTo(limit: number, folder: string): number {
  let bytes = 0;
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isFile() && (bytes += statSync(join(folder, entry.name)).size) > limit) break;
    }
  } catch {
    // Loading the project meets the same fault, and reports it.
  }
  return bytes;
}
