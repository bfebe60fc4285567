import { formattingEdits } from '@orchlang/language/service';
import type { ServerCapabilities } from 'vscode-languageserver';
import { answer } from '../answer.ts';
import { toRange } from '../convert.ts';
import type { Session } from '../session.ts';

export function provideFormatting(session: Session): ServerCapabilities {
  session.connection.onDocumentFormatting((params, token) =>
    answer(session, params, token, 'file', ({ workspace, uri, lines }) =>
      formattingEdits(workspace, uri).map((edit) => ({ range: toRange(lines, edit), newText: edit.text })),
    ),
  );
  return { documentFormattingProvider: true };
}
