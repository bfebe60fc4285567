import type { SyntaxNode } from '@orchlang/language';

/** A top-level item, with the lines of the output that it starts and ends on. */
export interface PrintedItem {
  readonly node: SyntaxNode;
  readonly first: number;
  last: number;
}

/** Puts a blank line between two top-level items when either is a block of several lines. */
export function withBlocksApart(lines: readonly string[], items: readonly PrintedItem[]): string[] {
  const isTall = ({ node, first, last }: PrintedItem) => last > first && !/^(include|declaration)$/.test(node.type);
  const gaps = new Set<number>();
  for (const [index, above] of items.entries()) {
    const below = items[index + 1];
    if (!below || below.first === above.last || !(isTall(above) || isTall(below))) continue;
    if (!lines.slice(above.last + 1, below.first).includes('')) gaps.add(above.last);
  }
  return lines.flatMap((line, index) => (gaps.has(index) ? [line, ''] : [line]));
}
