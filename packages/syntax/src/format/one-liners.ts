import type { Document, SyntaxNode } from '@orchlang/language';
import { isList, itemsOf } from './tokens.ts';

const oneLiners = new WeakMap<SyntaxNode, boolean>();

/** Whether a block stays on one line: it was written so, and holds one thing at each level. */
export function isOneLiner(list: SyntaxNode | undefined): boolean {
  const whole = list?.type === 'block' ? list.ancestor('task', 'if_statement', 'for_statement') : list;
  if (!whole?.parent) return false;
  const answer = oneLiners.get(whole) ?? (!/[\r\n]/.test(whole.text) && isSimple(whole));
  oneLiners.set(whole, answer);
  return answer;
}

function isSimple(node: SyntaxNode): boolean {
  return (!isList(node) || itemsOf(node).length <= 1) && node.children.every(isSimple);
}

/** The lines that an ignore comment speaks of. Splitting one would take a part of it out of the comment's reach. */
export function ignoredLines(document: Document): Set<number> {
  const { lines, dialect } = document;
  const directive = dialect.schemaInfo.ignoreDirective;
  const comments = document.nodesOfType('comment').filter(({ text }) => directive && text.includes(directive));
  return new Set(
    comments.map(({ start }) => {
      const { line, column } = lines.positionAt(start);
      return lines.lineText(line).slice(0, column).trim() ? line : line + 1;
    }),
  );
}
