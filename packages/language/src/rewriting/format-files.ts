import { type Diagnostic, isError } from '../diagnostics/diagnostic.ts';
import { guard } from '../diagnostics/guard.ts';
import type { Document } from '../dialect/dialect-config.ts';
import type { Workspace } from '../workspace/workspace.ts';

export interface Formatting {
  /** The files that are not in their dialect's style, each with the text that is. */
  readonly changes: readonly { readonly document: Document; readonly text: string }[];
  /** Why the files that cannot be formatted cannot. */
  readonly obstacles: readonly Diagnostic[];
  /** The files whose dialects have no formatter. */
  readonly passedOver: readonly Document[];
}

/** It writes nothing. A file that the project can spare is left out, unless it is the one that the user named. */
export function formatFiles(workspace: Workspace, files = workspace.documents(), namedUri?: string): Formatting {
  const changes: Formatting['changes'][number][] = [];
  const obstacles: Diagnostic[] = [];
  const help = 'this is a fault in the dialect, and your file is left as it is';
  const report = (fault: Diagnostic) => obstacles.push({ ...fault, help });
  const documents = files.filter(({ uri }) => uri === namedUri || !workspace.isSpare(uri));
  for (const document of documents) {
    const { uri, dialect } = document;
    if (!dialect.format) continue;
    const errors = readingErrorsOf(document, workspace);
    obstacles.push(...errors);
    if (errors.length > 0) continue;
    const text = guard(`the formatter of \`${dialect.name}\``, uri, report, () => dialect.format?.(document));
    if (text !== undefined && text !== document.text) changes.push({ document, text });
  }
  return { changes, obstacles, passedOver: documents.filter(({ dialect }) => !dialect.format) };
}

function readingErrorsOf({ uri, text, syntax }: Document, workspace: Workspace): readonly Diagnostic[] {
  if (text !== '' && (syntax.diagnostics.length > 0 || syntax.damaged.length === 0)) return syntax.diagnostics;
  // A file that could not be read is an empty document, and one whose grammar's hook failed is a damaged one.
  const errors = workspace.analysis(uri)?.diagnostics.filter(isError) ?? [];
  return errors.filter(({ code }) => ['unreadable-file', 'limit-exceeded', 'internal-error'].includes(code));
}
