import type { SyntaxNode } from '../parsing/syntax-node.ts';

/** Visits a node and all below it in source order, embedded trees included. */
export function walkNodes(root: SyntaxNode, visit: (node: SyntaxNode) => void): void {
  root.walk((node) => {
    visit(node);
    if (node.embedded) walkNodes(node.embedded, visit);
  });
}
