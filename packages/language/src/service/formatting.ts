import type { TextEdit } from '../text/location.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** One edit of the lines that change, so that marks elsewhere stay. A file with syntax errors is left as it is. */
export function formattingEdits(workspace: Workspace, uri: string): TextEdit[] {
  const document = workspace.document(uri);
  if (!document?.dialect.format || document.syntax.diagnostics.length > 0) return [];
  const formatted = document.dialect.format(document);
  if (formatted === document.text) return [];

  const [before, after] = [linesOf(document.text), linesOf(formatted)];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = before.slice(0, head).join('').length;
  const end = before.slice(0, before.length - tail).join('').length;
  return [{ uri, start, end, text: after.slice(head, after.length - tail).join('') }];
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/);
}
