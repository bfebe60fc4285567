import type { Tree } from 'web-tree-sitter';
import { SyntaxNode } from './syntax-node.ts';

/** Later phases recurse over trees, and this depth keeps them well inside the JavaScript stack. */
export const MAX_TREE_DEPTH = 1500;

export interface TreeReading {
  readonly root: SyntaxNode;
  /** The first node at the depth limit. What was below such nodes is not in the tree, and they count as errors. */
  readonly tooDeep: SyntaxNode | undefined;
}

/** What a grammar's type and field ids stand for, looked up once so that a node costs few calls into WASM. */
export interface NodeNames {
  readonly types: readonly (string | undefined)[];
  readonly named: readonly boolean[];
  readonly fields: readonly (string | null)[];
}

/** Copies a WASM tree into plain nodes. For an embedded tree, `host` is the node whose text was parsed. */
export function readTree(tree: Tree, names: NodeNames, fileText: string, host?: SyntaxNode): TreeReading {
  const shift = host?.start ?? 0;
  const { hasError } = tree.rootNode;
  const cursor = tree.walk();
  // Children gather here and are then cut out, since an array that grows by itself keeps room for many more.
  const pending: SyntaxNode[] = [];
  let tooDeep: SyntaxNode | undefined;

  const readNode = (parent: SyntaxNode | undefined, depth: number): SyntaxNode => {
    const typeId = cursor.nodeTypeId;
    const node = new SyntaxNode(
      names.types[typeId] ?? 'ERROR',
      names.named[typeId] ?? true,
      names.fields[cursor.currentFieldId] ?? undefined,
      cursor.startIndex + shift,
      cursor.endIndex + shift,
      parent,
      fileText,
    );
    if (hasError) {
      node.isMissing = cursor.nodeIsMissing;
      node.hasError = node.type === 'ERROR' || cursor.currentNode.hasError;
    }
    if (depth === MAX_TREE_DEPTH) {
      tooDeep ??= node;
      for (let above: SyntaxNode | undefined = node; above && above !== host; above = above.parent)
        above.hasError = true;
    } else if (cursor.gotoFirstChild()) {
      const first = pending.length;
      do pending.push(readNode(node, depth + 1));
      while (cursor.gotoNextSibling());
      node.children = pending.splice(first);
      cursor.gotoParent();
    }
    return node;
  };

  try {
    return { root: readNode(host, 0), tooDeep };
  } finally {
    cursor.delete();
  }
}
