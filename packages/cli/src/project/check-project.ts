import type { Diagnostic } from '@orchlang/language';
import type { LoadedProject } from './load-project.ts';

/** The project's diagnostics. Naming a file other than the entry narrows them to that file's. */
export function checkProject({ workspace, folderUri, namedUri, entryUri }: LoadedProject): readonly Diagnostic[] {
  if (namedUri === undefined || namedUri === entryUri) return workspace.check(folderUri);
  return workspace.analysis(namedUri)?.diagnostics ?? [];
}
