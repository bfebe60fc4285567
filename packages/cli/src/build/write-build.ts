import { BUILT_PROJECT_FOLDER, builtFiles, type CompiledProgram } from '@orchlang/runtime';
import { readRuntimeFiles } from '@orchlang/runtime/node';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { uriOfFolder } from '../files/disk-host.ts';
import { kindAt } from '../files/kind-at.ts';
import { type Authorship, digestOf, type FileSet, removeGenerated, writeGenerated } from '../files/generated-files.ts';
import type { LoadedProject } from '../project/load-project.ts';
import { UsageError } from '../usage-error.ts';
import { readRecord, RECORD_FILE, recordOf } from './build-record.ts';
import { readProjectFiles } from './project-files.ts';

const HELP = 'build into a new folder';

/** Writes a folder that `python OUT` runs, and gives the number of the project's own files that it copied there. */
export function writeBuild(project: LoadedProject, program: CompiledProgram, out: string, beside?: FileSet): number {
  const { workspace, folder, pathOf } = project;
  if (kindAt(out) === 'folder' && uriOfFolder(realpathSync(folder)).startsWith(uriOfFolder(realpathSync(out)))) {
    throw new UsageError(`\`${out}\` holds the project itself`, `${HELP}, such as \`${join(out, 'out')}\``);
  }

  const sources = workspace.documents().map(({ uri }) => pathOf(uri));
  const copied = readProjectFiles(folder, [out, join(folder, '.env'), ...sources]);
  const files = new Map<string, string | Uint8Array>(Object.entries(builtFiles(program, readRuntimeFiles())));
  for (const [path, content] of copied) files.set(`${BUILT_PROJECT_FOLDER}/${path}`, content);
  for (const [path, content] of beside ?? []) {
    if (files.has(path)) throw new UsageError(`another dialect's \`${path}\` would replace a file of the program`);
    files.set(path, content);
  }
  writeOutput(out, files);
  return copied.size;
}

/** Brings `out` up to date with `files`, and removes what only the last build had. */
export function writeOutput(out: string, files: FileSet): void {
  if (kindAt(out) === 'file') throw new UsageError(`\`${out}\` is a file`, HELP);
  const earlier = readRecord(out);
  const isOurs: Authorship = (path, content) => path === RECORD_FILE || earlier.get(path) === digestOf(content);
  const stale = [...earlier.keys()].filter((path) => !files.has(path));
  writeGenerated(out, new Map([...files, [RECORD_FILE, recordOf(files)]]), isOurs, HELP);
  removeGenerated(out, stale, isOurs);
}
