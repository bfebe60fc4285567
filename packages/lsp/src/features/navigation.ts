import { findDefinitions, findHighlights, findReferences } from '@orchlang/language/service';
import { DocumentHighlightKind, type ServerCapabilities } from 'vscode-languageserver';
import { answer } from '../answer.ts';
import { toLocation, toRange } from '../convert.ts';
import type { Session } from '../session.ts';

export function provideNavigation(session: Session): ServerCapabilities {
  const { connection } = session;
  connection.onDefinition((params, token) =>
    answer(session, params, token, 'file', ({ workspace, uri, offset }) =>
      findDefinitions(workspace, uri, offset).map((location) => toLocation(session, location)),
    ),
  );
  connection.onReferences((params, token) =>
    answer(session, params, token, 'project', ({ workspace, uri, offset }) =>
      findReferences(workspace, uri, offset)
        .filter(({ role }) => params.context.includeDeclaration || role !== 'declaration')
        .map((occurrence) => toLocation(session, occurrence)),
    ),
  );
  connection.onDocumentHighlight((params, token) =>
    answer(session, params, token, 'file', ({ workspace, uri, lines, offset }) =>
      findHighlights(workspace, uri, offset).map((occurrence) => ({
        range: toRange(lines, occurrence),
        kind: occurrence.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
      })),
    ),
  );
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
}
