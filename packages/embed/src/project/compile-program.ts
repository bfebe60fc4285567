import { type Build, type Diagnostic, fileNameOf, isError } from '@orchlang/language';
import type { CompiledProgram } from '@orchlang/runtime';
import type { OpenProject } from './open-project.ts';

export interface LinkedProgram extends CompiledProgram {
  readonly entryUri: string;
  /** The files that went into it. */
  readonly inputs: readonly string[];
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** `undefined` when errors stop the program. Those in a file that it does not include do not. */
  readonly program: LinkedProgram | undefined;
}

export function compileProgram(
  { workspace, folderUri, entryUri, configWarnings }: OpenProject,
  found: readonly Diagnostic[] = [...configWarnings, ...workspace.check(folderUri)],
): Compilation {
  if (entryUri === undefined || found.some((each) => isError(each) && !each.location)) {
    return { diagnostics: found, program: undefined };
  }
  const built = workspace.build(entryUri);
  return { diagnostics: [...found, ...built.diagnostics], program: programOf(built, entryUri) };
}

export function programOf({ files: [file] = [], inputs }: Build, entryUri: string): LinkedProgram | undefined {
  if (file?.sourceMap === undefined) return undefined;
  return { entry: fileNameOf(entryUri), entryUri, inputs, python: file.text, sourceMap: file.sourceMap };
}
