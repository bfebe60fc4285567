import type { DeclarationSchema, Document } from '../dialect/dialect-config.ts';
import { nodeSchemas } from '../dialect/schema.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { stemOf } from '../text/uri.ts';
import type { Declarations } from './declarations.ts';
import { partsOf, qualify } from './qualified-name.ts';
import type { SymbolInfo } from './symbol.ts';

/** Collects a file's symbols. It looks at no other file. */
export function declare(document: Document): Declarations {
  const { uri, root, dialect } = document;
  const schemas = nodeSchemas(dialect.schemaInfo);
  const symbols: SymbolInfo[] = [];
  /** The members of a symbol that the root declares, which must not be among its own. */
  const besideRoot: SymbolInfo[] = [];
  const exports: SymbolInfo[] = [];
  const byNode = new Map<SyntaxNode, SymbolInfo>();
  const byId = new Map<string, SymbolInfo>();
  const scopes = new Map([[root, symbols]]);
  const namespaces = new Map<SyntaxNode, string>();
  const timesOpened = new Map<string, number>();

  const namespaceAt = (node: SyntaxNode): string => {
    for (let around = node.parent; around && namespaces.size > 0; around = around.parent) {
      const namespace = namespaces.get(around);
      if (namespace !== undefined) return namespace;
    }
    return '';
  };

  const symbolFor = (node: SyntaxNode, schema: DeclarationSchema, nameNode: SyntaxNode | undefined): SymbolInfo => ({
    id: '',
    kind: schema.kind,
    name: nameNode ? document.nameOf(nameNode) : nameOfFile(document),
    location: document.locate(nameNode ?? { start: 0, end: 0 }),
    range: { start: node.start, end: node.end },
    data: undefined,
    ...schema.describe?.(node, document),
    members: node === root ? besideRoot : (scopes.get(node) ?? []),
  });

  /** `a.b` opens both `a` and `a.b`, and the node's symbol is the last. */
  const openNamespace = (node: SyntaxNode, schema: DeclarationSchema, owner: SyntaxNode): SymbolInfo | undefined => {
    const nameNode = node.get(schema.field ?? 'name');
    let symbol: SymbolInfo | undefined;
    for (const part of nameNode ? partsOf(nameNode, document) : [undefined]) {
      const opened = symbolFor(node, schema, part);
      const qualifiedName = qualify(symbol?.qualifiedName ?? namespaceAt(node), opened.name);
      const path = `${uri}#${schema.kind}:${qualifiedName}`;
      const count = (timesOpened.get(path) ?? 0) + 1;
      timesOpened.set(path, count);
      symbol = { ...opened, id: count > 1 ? `${path}@${String(count)}` : path, qualifiedName, isNamespace: true };
      byId.set(symbol.id, symbol);
      // Its members are exported one by one, so that a change to one wakes only those who use that one.
      exports.push({ ...symbol, members: [] });
    }
    if (symbol) namespaces.set(scopes.has(node) ? node : owner, symbol.qualifiedName ?? '');
    return symbol;
  };

  const declareSymbol = (node: SyntaxNode, schema: DeclarationSchema, owner: SyntaxNode): SymbolInfo => {
    const plain = symbolFor(node, schema, node.get(schema.field ?? 'name'));
    const namespace = schema.exported ? namespaceAt(node) : '';
    const path = `${byNode.get(owner)?.id ?? uri}#${schema.kind}:${plain.name}`;
    const symbol: SymbolInfo = Object.assign(
      plain,
      { id: byId.has(path) ? `${path}@${String(node.start)}` : path },
      namespace && { qualifiedName: qualify(namespace, plain.name) },
    );
    byId.set(symbol.id, symbol);
    if (schema.exported) exports.push(symbol);
    return symbol;
  };

  const declareNode = (node: SyntaxNode, schema: DeclarationSchema): void => {
    const nameNode = node.get(schema.field ?? 'name');
    if (nameNode ? nameNode.isMissing : !schema.fallsBackOnFileName) return;
    let owner = node.parent ?? root;
    while (!scopes.has(owner)) owner = owner.parent ?? root;
    const symbol = (schema.namespace ? openNamespace : declareSymbol)(node, schema, owner);
    if (!symbol) return;
    scopes.get(owner)?.push(symbol);
    if (owner === root && node !== root) besideRoot.push(symbol);
    byNode.set(node, symbol);
  };

  const relevantTypes = [...schemas]
    .filter(([, schema]) => schema.scope === true || schema.declares)
    .map(([type]) => type);
  for (const node of document.nodesOfType(...relevantTypes)) {
    const schema = schemas.get(node.type);
    if (schema?.scope && node !== root) scopes.set(node, []);
    if (schema?.declares) declareNode(node, schema.declares);
  }

  const file = declareFile(document, symbols);
  if (file) {
    exports.push(file);
    byId.set(file.id, file);
  }
  return { file, symbols, exports, byNode, byId, scopes };
}

function declareFile(document: Document, members: readonly SymbolInfo[]): SymbolInfo | undefined {
  const { uri, dialect } = document;
  const { file } = dialect.schemaInfo;
  if (!file) return undefined;
  const location = { uri, start: 0, end: 0 };
  const name = nameOfFile(document);
  const symbol = { id: uri, kind: file.kind, name, location, data: undefined, ...file.describe?.(document), members };
  return file.summarize ? Object.assign(symbol, { data: file.summarize(symbol) }) : symbol;
}

function nameOfFile({ uri, dialect }: Document): string {
  return dialect.schemaInfo.normalizeName?.(stemOf(uri)) ?? stemOf(uri);
}
