import type { DialectConfig, Document } from '../dialect/dialect-config.ts';
import { containerOf, nodeSchemas } from '../dialect/schema.ts';
import type { SyntaxReport } from '../parsing/syntax-errors.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { LineIndex } from '../text/line-index.ts';

export function createDocument(
  { uri, path }: Pick<Document, 'uri' | 'path'>,
  text: string,
  dialect: DialectConfig,
  root: SyntaxNode,
  syntax: SyntaxReport,
): Document {
  const { schemaInfo } = dialect;
  const { normalizeName = (name: string) => name } = schemaInfo;
  const schemas = nodeSchemas(schemaInfo);
  const misplaced: SyntaxNode[] = [];
  const byType = new Map<string, { readonly isBlock: boolean; readonly nodes: SyntaxNode[] }>();

  const isMisplaced = (block: SyntaxNode): boolean => {
    const container = block.ancestor('ERROR') ? undefined : containerOf(block, schemaInfo);
    return container !== undefined && !schemas.get(container.type)?.contains?.[block.type];
  };
  const index = (node: SyntaxNode): void => {
    const { type, children } = node;
    let ofType = byType.get(type);
    if (!ofType) byType.set(type, (ofType = { isBlock: schemas.get(type)?.label !== undefined, nodes: [] }));
    if (ofType.isBlock && isMisplaced(node)) {
      misplaced.push(node);
      return;
    }
    ofType.nodes.push(node);
    for (const child of children) if (child.named) index(child);
  };
  index(root);

  return {
    uri,
    path,
    text,
    lines: new LineIndex(text),
    dialect,
    root,
    syntax,
    misplaced,
    nodesOfType(...types) {
      if (types.length === 1) return byType.get(types[0] ?? '')?.nodes ?? [];
      const lists = types.map((type) => byType.get(type)?.nodes).filter((list) => list !== undefined);
      if (lists.length < 2) return lists[0] ?? [];
      const nodes = ([] as SyntaxNode[]).concat(...lists);
      return nodes.sort((a, b) => a.start - b.start || b.end - a.end);
    },
    locate: ({ start, end }) => ({ uri, start, end }),
    nameOf: ({ start, end }) => normalizeName(text.slice(start, end)),
  };
}
