import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Span } from '../text/location.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The steps by which a selection grows from an offset, each larger than the one before. */
export function selectionSteps(workspace: Workspace, uri: string, offset: number): Span[] {
  const root = workspace.document(uri)?.root;
  const [after, before] = [root?.nodeAt(offset), root?.nodeAt(offset - 1)];
  const isWord = (node: SyntaxNode | undefined): boolean => node?.named === true && node.children.length === 0;
  const steps: Span[] = [];
  for (let node = isWord(before) && !isWord(after) ? before : after; node; node = node.parent) {
    const inner = steps.at(-1) ?? { start: offset, end: offset };
    const [start, end] = [Math.min(node.start, inner.start), Math.max(node.end, inner.end)];
    if (end - start > inner.end - inner.start) steps.push({ start, end });
  }
  return steps;
}
