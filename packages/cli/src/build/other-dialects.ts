import { type Diagnostic, type Document, isError } from '@orchlang/language';
import { posix } from 'node:path';
import type { FileSet } from '../files/generated-files.ts';
import { checkProject } from '../project/check-project.ts';
import { BUILT_IN_DIALECTS } from '../project/dialects.ts';
import type { LoadedProject } from '../project/load-project.ts';
import { UsageError } from '../usage-error.ts';

export interface OtherBuild {
  /** `undefined` when errors stop it. */
  readonly files: FileSet | undefined;
  /** The project's, and those of linking. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether there is an ORCH program to build as well. */
  readonly hasProgram: boolean;
}

/** Builds each file, or the named one, whose dialect comes from the config. `undefined` if there is none. */
export function buildOtherDialects(project: LoadedProject): OtherBuild | undefined {
  const { workspace, namedUri, pathOf } = project;
  const wanted = workspace.documents().filter(({ uri }) => namedUri === undefined || uri === namedUri);
  const others = wanted.filter((document) => !isBuiltIn(document));
  if (others.length === 0) return undefined;

  const builds = others.map(({ uri }) => ({ uri, ...workspace.build(uri) }));
  const files = new Map<string, string>();
  for (const { uri, files: built = [] } of builds) {
    const add = (written: string, text: string): void => {
      const path = posix.normalize(written.replaceAll('\\', '/'));
      const fault = `\`${pathOf(uri)}\` compiles to \`${written}\``;
      if (/^(\.\.?(\/|$)|\/|[a-z]:)/i.test(path)) throw new UsageError(`${fault}, which is not in the output folder`);
      if ((files.get(path) ?? text) !== text) throw new UsageError(`${fault}, and so does another file`, 'rename one');
      files.set(path, text);
    };
    for (const { path, text, sourceMap } of built) {
      add(path, text);
      if (sourceMap !== undefined) add(`${path}.map`, sourceMap);
    }
  }

  const inputs = builds.flatMap((build) => build.inputs).flatMap((uri) => workspace.analysis(uri)?.diagnostics ?? []);
  const diagnostics = [
    ...new Set([...checkProject(project), ...inputs, ...builds.flatMap((build) => build.diagnostics)]),
  ];
  const isSound = builds.every((build) => build.files) && !diagnostics.some((each) => isError(each) && !each.location);
  return { files: isSound ? files : undefined, diagnostics, hasProgram: others.length < wanted.length };
}

function isBuiltIn({ dialect }: Document): boolean {
  return BUILT_IN_DIALECTS.some(({ name }) => name === dialect.name);
}
