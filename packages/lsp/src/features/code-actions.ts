import { compatibleFixes } from '@orchlang/language/internal/rewriting';
import { type CodeAction, CodeActionKind, type ServerCapabilities } from 'vscode-languageserver';
import { answer } from '../answer.ts';
import { toDiagnostic, toWorkspaceEdit } from '../convert.ts';
import type { Session } from '../session.ts';

const { QuickFix, SourceFixAll } = CodeActionKind;

export function provideCodeActions(session: Session): ServerCapabilities {
  const { codeActionLiteralSupport, isPreferredSupport } = session.client.textDocument?.codeAction ?? {};
  session.connection.onCodeAction((params, token) =>
    answer(session, params, token, 'file', ({ uri, dialect, span: { start, end } }) => {
      // Any other client takes only commands, which cannot carry an edit.
      if (!codeActionLiteralSupport) return [];
      const diagnostics = session.publisher.diagnosticsOf(uri);
      const quickFixes = diagnostics
        .filter(({ location = { start: 0, end: 0 } }) => location.start <= end && start <= location.end)
        .flatMap((diagnostic) =>
          (diagnostic.fixes ?? []).map(({ title, edits, certain }, _, fixes): CodeAction => ({
            title,
            kind: QuickFix,
            isPreferred: isPreferredSupport ? certain || fixes.length === 1 : undefined,
            diagnostics: [toDiagnostic(session, diagnostic, dialect.source)],
            edit: toWorkspaceEdit(session, edits),
          })),
        );
      const { only = [QuickFix] } = params.context;
      const isAsked = (kind: string): boolean => only.some((asked) => `${kind}.`.startsWith(`${asked}.`));
      const certain = isAsked(SourceFixAll) ? compatibleFixes(diagnostics).flatMap(({ edits }) => edits) : [];
      const fixAll = { title: 'Make all certain fixes', kind: SourceFixAll, edit: toWorkspaceEdit(session, certain) };
      return [...(isAsked(QuickFix) ? quickFixes : []), ...(certain.length > 0 ? [fixAll] : [])];
    }),
  );
  return { codeActionProvider: codeActionLiteralSupport ? { codeActionKinds: [QuickFix, SourceFixAll] } : false };
}
