import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { NodeSchema, SchemaInfo } from './dialect-config.ts';

const tables = new WeakMap<SchemaInfo, ReadonlyMap<string, NodeSchema>>();

/** As a map, so that a node type such as `constructor` finds nothing. */
export function nodeSchemas(schema: SchemaInfo): ReadonlyMap<string, NodeSchema> {
  let table = tables.get(schema);
  if (!table) tables.set(schema, (table = new Map(Object.entries(schema.nodes))));
  return table;
}

/** Whether the schema declares symbols of this kind, and exports none of them. */
export function isLocalKind(schema: SchemaInfo, kind: string): boolean {
  let isDeclared = false;
  for (const { declares } of nodeSchemas(schema).values()) {
    if (declares?.kind !== kind) continue;
    if (declares.exported || declares.namespace) return false;
    isDeclared = true;
  }
  return isDeclared && schema.file?.kind !== kind;
}

/** Runs the `classify` hook over a new tree, which nothing else has seen yet. */
export function classifyNodes(root: SyntaxNode, { classify, nodes }: SchemaInfo): void {
  if (!classify) return;
  root.walk((node) => {
    if (node.named && node.type !== 'ERROR') Object.assign(node, { type: classify(node, nodes) ?? node.type });
  });
}

/** The nearest node above `node` whose schema says which blocks it may contain. */
export function containerOf(node: SyntaxNode, schema: SchemaInfo): SyntaxNode | undefined {
  const schemas = nodeSchemas(schema);
  let container = node.parent;
  while (container && !schemas.get(container.type)?.contains) container = container.parent;
  return container;
}
