import type { DialectConfig, Document, SchemaInfo } from '../dialect/dialect-config.ts';
import { containerOf, nodeSchemas } from '../dialect/schema.ts';
import { type NodesByType, nodesByType, nodesOfTypes } from '../parsing/nodes-by-type.ts';
import type { ParsedFile } from '../parsing/parse-file.ts';
import type { SyntaxReport } from '../parsing/syntax-errors.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { LineIndex } from '../text/line-index.ts';

type Tree = Pick<ParsedFile, 'root' | 'byType'>;

export function createDocument(
  { uri, path }: Pick<Document, 'uri' | 'path'>,
  text: string,
  dialect: DialectConfig,
  tree: Tree,
  syntax: SyntaxReport,
): Document {
  const { normalizeName = (name: string) => name } = dialect.schemaInfo;
  const { byType, misplaced } = withoutMisplaced(tree, dialect.schemaInfo);
  return {
    uri,
    path,
    text,
    lines: new LineIndex(text),
    dialect,
    root: tree.root,
    syntax,
    misplaced,
    nodesOfType: (...types) => nodesOfTypes(byType, types),
    locate: ({ start, end }) => ({ uri, start, end }),
    nameOf: ({ start, end }) => normalizeName(text.slice(start, end)),
  };
}

function withoutMisplaced(tree: Tree, schemaInfo: SchemaInfo): { byType: NodesByType; misplaced: SyntaxNode[] } {
  const { root } = tree;
  const schemas = nodeSchemas(schemaInfo);
  const isMisplaced = (block: SyntaxNode): boolean => {
    const container = containerOf(block, schemaInfo);
    return container !== undefined && !schemas.get(container.type)?.contains?.[block.type] && !block.ancestor('ERROR');
  };
  const isBlock = (type: string): boolean => schemas.get(type)?.label !== undefined;
  // Classifying has given nodes other types.
  const all = schemaInfo.classify ? nodesByType(root) : tree.byType;
  const misplaced: SyntaxNode[] = [];
  if (![...schemas.keys()].some((type) => isBlock(type) && all.get(type)?.some(isMisplaced)))
    return { byType: all, misplaced };
  const byType = nodesByType(root, (node) => isBlock(node.type) && isMisplaced(node) && misplaced.push(node) > 0);
  return { byType, misplaced };
}
