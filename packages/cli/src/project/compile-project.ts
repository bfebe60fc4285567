import { type Diagnostic, fileNameOf, isError } from '@orchlang/language';
import type { CompiledProgram } from '@orchlang/runtime';
import { UsageError } from '../usage-error.ts';
import { checkProject } from './check-project.ts';
import type { LoadedProject } from './load-project.ts';

export interface Program extends CompiledProgram {
  readonly entryUri: string;
  /** The files that went into it. */
  readonly inputs: readonly string[];
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** `undefined` when errors stop the program. Those in a file that it does not include do not. */
  readonly program: Program | undefined;
}

export function compileProject(project: LoadedProject): Compilation {
  const { workspace, folder, namedUri, entryUri, pathOf } = project;
  if (namedUri !== undefined && namedUri !== entryUri) {
    throw new UsageError(`\`${pathOf(namedUri)}\` is only a part of a program`, 'name its folder, or its .orch file');
  }
  const found = checkProject(project);
  if (entryUri === undefined && !found.some(isError)) {
    throw new UsageError(`there is no .orch file in \`${folder}\``, 'files of other dialects can be checked and built');
  }
  if (entryUri === undefined || found.some((each) => isError(each) && !each.location)) {
    return { diagnostics: found, program: undefined };
  }
  const { files: [file] = [], inputs, diagnostics } = workspace.build(entryUri);
  return {
    diagnostics: [...found, ...diagnostics],
    program:
      file?.sourceMap === undefined
        ? undefined
        : { entry: fileNameOf(entryUri), entryUri, inputs, python: file.text, sourceMap: file.sourceMap },
  };
}
