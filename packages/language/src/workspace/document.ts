import type { DialectConfig } from '../dialect/dialect-config.ts';
import { nodeSchemas, type SchemaInfo } from '../dialect/schema.ts';
import type { SyntaxReport } from '../parsing/syntax-errors.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { LineIndex } from '../text/line-index.ts';
import type { Location, Span } from '../text/location.ts';

/** One version of one file, parsed. An edit makes a new document. */
export interface Document {
  readonly uri: string;
  readonly text: string;
  readonly lines: LineIndex;
  readonly dialect: DialectConfig;
  readonly root: SyntaxNode;
  readonly syntax: SyntaxReport;
  /** Blocks that stand where the schema does not allow them. They declare nothing, and `nodesOfType` skips them. */
  readonly misplaced: readonly SyntaxNode[];
  /** The named nodes of these types, in source order, without those of embedded trees. */
  nodesOfType(...types: readonly string[]): readonly SyntaxNode[];
  locate(span: Span): Location;
  /** The text there, in the form in which names are compared. */
  nameOf(span: Span): string;
}

export function createDocument(
  uri: string,
  text: string,
  dialect: DialectConfig,
  root: SyntaxNode,
  syntax: SyntaxReport,
): Document {
  const { schemaInfo } = dialect;
  const { normalizeName = (name: string) => name } = schemaInfo;
  const schemas = nodeSchemas(schemaInfo);
  const misplaced: SyntaxNode[] = [];
  const nodesByType = new Map<string, SyntaxNode[]>();

  const isMisplaced = (node: SyntaxNode): boolean => {
    if (schemas.get(node.type)?.label === undefined || node.ancestor('ERROR')) return false;
    const container = containerOf(node, schemaInfo);
    return container !== undefined && !schemas.get(container.type)?.contains?.[node.type];
  };
  const index = (node: SyntaxNode): void => {
    if (isMisplaced(node)) {
      misplaced.push(node);
      return;
    }
    const nodes = nodesByType.get(node.type);
    if (nodes) nodes.push(node);
    else nodesByType.set(node.type, [node]);
    for (const child of node.children) if (child.named) index(child);
  };
  index(root);

  return {
    uri,
    text,
    lines: new LineIndex(text),
    dialect,
    root,
    syntax,
    misplaced,
    nodesOfType(...types) {
      if (types.length === 1) return nodesByType.get(types[0] ?? '') ?? [];
      const nodes = ([] as SyntaxNode[]).concat(...types.map((type) => nodesByType.get(type) ?? []));
      return nodes.sort((a, b) => a.start - b.start || b.end - a.end);
    },
    locate: ({ start, end }) => ({ uri, start, end }),
    nameOf: ({ start, end }) => normalizeName(text.slice(start, end)),
  };
}

/** The nearest node above `node` whose schema says which blocks it may contain. */
export function containerOf(node: SyntaxNode, schema: SchemaInfo): SyntaxNode | undefined {
  const schemas = nodeSchemas(schema);
  let container = node.parent;
  while (container && !schemas.get(container.type)?.contains) container = container.parent;
  return container;
}
