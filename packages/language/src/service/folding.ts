import { CLOSER_OF, CLOSERS } from '../parsing/syntax-errors/brackets.ts';
import type { LineIndex } from '../text/line-index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { walkNodes } from './walk-nodes.ts';

/** Lines count from 0. The first stays visible, and the last is hidden. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly isComment: boolean;
}

/** Brackets, runs of comments, and what is indented under a line. At most one starts on each line. */
export function folds(workspace: Workspace, uri: string): Fold[] {
  const document = workspace.document(uri);
  if (!document) return [];
  const { lines, root } = document;
  const byLine = new Map(indentedFolds(lines).map((fold) => [fold.firstLine, fold]));
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const startsLine = (offset: number): boolean =>
    !lines.text.slice(lines.lineSpan(lineAt(offset)).start, offset).trim();
  const add = (fold: Fold): void => {
    if (fold.lastLine > fold.firstLine) byLine.set(fold.firstLine, fold);
  };

  let comments: Fold | undefined;
  walkNodes(root, (node) => {
    if (node.type.includes('comment') && startsLine(node.start)) {
      const firstLine = comments?.lastLine === lineAt(node.start) - 1 ? comments.firstLine : lineAt(node.start);
      add((comments = { firstLine, lastLine: lineAt(node.end - 1), isComment: true }));
    }
    const opener = node.children.find(({ type }) => CLOSER_OF.has(type));
    const closer = opener && node.children.findLast(({ type }) => CLOSERS.has(type));
    // A closing bracket that starts its line stays visible, since the next fold may open beside it.
    if (closer && lineAt(closer.start) > lineAt(opener.start)) {
      const lastLine = lineAt(closer.start) - (startsLine(closer.start) ? 1 : 0);
      add({ firstLine: lineAt(opener.start), lastLine, isComment: false });
    }
  });
  return [...byLine.values()].sort((a, b) => a.firstLine - b.firstLine);
}

function indentedFolds(lines: LineIndex): Fold[] {
  const found: Fold[] = [];
  const open: { line: number; indent: number }[] = [];
  let lastLine = 0;
  for (let line = 0; line <= lines.lineCount; line++) {
    const indent = line < lines.lineCount ? lines.lineText(line).search(/\S/) : 0;
    if (indent < 0) continue;
    for (let head; (head = open.at(-1)) && head.indent >= indent; open.pop()) {
      if (lastLine > head.line) found.push({ firstLine: head.line, lastLine, isComment: false });
    }
    open.push({ line, indent });
    lastLine = line;
  }
  return found;
}
