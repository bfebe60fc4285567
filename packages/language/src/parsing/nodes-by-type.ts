import type { SyntaxNode } from './syntax-node.ts';

/** The named nodes of a tree, each list in source order. */
export type NodesByType = ReadonlyMap<string, readonly SyntaxNode[]>;

/** A node for which `isLeftOut` holds is left out with all that is below it. */
export function nodesByType(root: SyntaxNode, isLeftOut?: (node: SyntaxNode) => boolean): NodesByType {
  const byType = new Map<string, SyntaxNode[]>();
  const add = (node: SyntaxNode): void => {
    if (isLeftOut?.(node)) return;
    const ofType = byType.get(node.type);
    if (ofType) ofType.push(node);
    else byType.set(node.type, [node]);
    if (node.children.length > 0) for (const child of node.children) if (child.named) add(child);
  };
  add(root);
  return byType;
}

/** In source order, and the longer first where two start together. */
export function nodesOfTypes(byType: NodesByType, types: readonly string[]): readonly SyntaxNode[] {
  if (types.length === 1) return byType.get(types[0] ?? '') ?? [];
  const lists = types.map((type) => byType.get(type)).filter((list) => list !== undefined);
  if (lists.length < 2) return lists[0] ?? [];
  return ([] as SyntaxNode[]).concat(...lists).sort((a, b) => a.start - b.start || b.end - a.end);
}
