import type { SyntaxNode } from '../../parsing/syntax-node.ts';
import type { Span } from '../../text/location.ts';

const NEIGHBOURS_KEPT = 2;

/**
 * The stretches of text under `top` that decide what may stand in `line`. Long runs of like siblings further off are
 * left out, so that trying a word costs the same in a file of any size.
 */
export function excerptAround(top: SyntaxNode, region: Span, line: Span): Span[] {
  const cuts: Span[] = [];
  for (let node: SyntaxNode | undefined = top; node && node.type !== 'ERROR';) {
    const children: readonly SyntaxNode[] = node.children;
    cuts.push(
      ...cutsAmong(children.filter(({ end }) => end < line.start).slice(0, -NEIGHBOURS_KEPT)),
      ...cutsAmong(children.filter(({ start }) => start > line.end).slice(NEIGHBOURS_KEPT)),
    );
    node = children.find(({ start, end }) => start <= line.start && line.end <= end);
  }
  cuts.sort((a, b) => a.start - b.start);
  return [...cuts, { start: region.end }].map(({ start }, index) => ({
    start: cuts[index - 1]?.end ?? region.start,
    end: start,
  }));
}

/** A cut goes from one sibling to a later one of its type, which then stands where the first one stood. */
function cutsAmong(siblings: readonly SyntaxNode[]): Span[] {
  const lastOfType = new Map(siblings.filter(({ named }) => named).map((sibling) => [sibling.type, sibling]));
  const cuts: Span[] = [];
  for (const { type, named, start, field } of siblings) {
    const last = named && !type.includes('comment') && type !== 'ERROR' ? lastOfType.get(type) : undefined;
    if (last && last.field === field && last.start > start && start >= (cuts.at(-1)?.end ?? 0))
      cuts.push({ start, end: last.start });
  }
  return cuts;
}
