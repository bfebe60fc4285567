import { orchDialect } from '@orchlang/dialect-orch';
import type { Diagnostic, Workspace } from '@orchlang/language';

/** A project whose files are in a workspace. */
export interface OpenProject {
  readonly workspace: Workspace;
  readonly folderUri: string;
  /** `undefined` when the project has none or several, which its diagnostics say. */
  readonly entryUri: string | undefined;
  /** What is doubtful about its config, and does not stop it. */
  readonly configWarnings: readonly Diagnostic[];
}

/** The files that a program could start from. */
export function entriesOf(workspace: Workspace): string[] {
  return workspace
    .documents()
    .filter(({ dialect }) => dialect.name === orchDialect.name)
    .map(({ uri }) => uri);
}
