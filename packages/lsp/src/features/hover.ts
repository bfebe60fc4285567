import { hover } from '@orchlang/language/service';
import { MarkupKind, type ServerCapabilities } from 'vscode-languageserver';
import { answer } from '../answer.ts';
import { toRange } from '../convert.ts';
import type { Session } from '../session.ts';

export function provideHover(session: Session): ServerCapabilities {
  session.connection.onHover((params, token) =>
    answer(session, params, token, 'project', ({ workspace, uri, lines, dialect, offset }) => {
      const found = hover(workspace, uri, offset);
      if (!found) return undefined;
      const code = found.heading === undefined ? [] : [codeBlock(dialect.name, found.heading)];
      const value = [...code, ...found.paragraphs].join('\n\n');
      return { contents: { kind: MarkupKind.Markdown, value }, range: toRange(lines, found) };
    }),
  );
  return { hoverProvider: true };
}

/** The fence is longer than any run of backticks in the code, which therefore cannot end it. */
function codeBlock(language: string, code: string): string {
  const fence = '`'.repeat(Math.max(3, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length + 1)));
  return `${fence}${language}\n${code}\n${fence}`;
}
