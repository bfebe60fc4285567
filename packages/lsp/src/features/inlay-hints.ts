import { inlayHints } from '@orchlang/language/service';
import { InlayHintKind, type ServerCapabilities } from 'vscode-languageserver';
import { answer } from '../answer.ts';
import { toPosition } from '../convert.ts';
import type { Session } from '../session.ts';

export function provideInlayHints(session: Session): ServerCapabilities {
  const { connection, client, publisher } = session;
  connection.languages.inlayHint.on((params, token) =>
    answer(session, params, token, 'file', ({ workspace, uri, lines, span: { start, end } }) =>
      inlayHints(workspace, uri)
        .filter(({ offset }) => start <= offset && offset <= end)
        .map(({ offset, label, side }) => ({
          position: toPosition(lines, offset),
          label,
          ...(side === 'before'
            ? { kind: InlayHintKind.Parameter, paddingRight: true }
            : { kind: InlayHintKind.Type, paddingLeft: true }),
        })),
    ),
  );
  if (client.workspace?.inlayHint?.refreshSupport) publisher.onKnockOn(() => connection.languages.inlayHint.refresh());
  return { inlayHintProvider: true };
}
