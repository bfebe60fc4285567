import type { BindContext, FileContext } from '../dialect/dialect-config.ts';
import type { ReferenceSchema } from '../dialect/node-schema.ts';
import { nodeSchemas } from '../dialect/schema.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { type FileScopes, scopesOf } from './file-scopes.ts';
import { layoutOf } from './levels.ts';
import { follow, namespaceScope } from './lookup.ts';
import { readName, type WrittenName } from './qualified-name.ts';
import type { Reference } from './reference.ts';
import { type SchemaScope, scopeOf } from './scope.ts';
import type { SymbolInfo } from './symbol.ts';

type ScopeFor = (kinds: readonly string[]) => SchemaScope;

const NO_OPTIONS = {};

/** Adds a file's references to `references`: those that its schema describes, then those that its `bind` hook finds. */
export function resolve(file: FileContext, references: Map<SyntaxNode, Reference>): void {
  const { document } = file;
  const scopes = scopesOf(file);
  const context: BindContext = {
    references,
    scopeAt: (node, ...kinds) => scopes.around(node, kinds, node.start),
    refer(node, scope, { noun, span = node, isWrite = false, isOptional = false } = NO_OPTIONS) {
      const name = document.nameOf(span);
      const found = scope.lookup(name);
      const first = found.length > 0 ? found[0] : undefined;
      const alias = first?.aliasOf && first;
      const targets = alias ? found.map((symbol) => symbol.aliasOf ?? symbol) : found;
      const { start, end } = span;
      const target = first?.aliasOf ?? first;
      const reference = { node, start, end, name, scope, targets, target, noun, isWrite, isOptional };
      references.set(node, alias ? Object.assign(reference, { alias }) : reference);
      return reference;
    },
    ...file,
  };

  referToImports(context);
  for (const [type, { refers }] of nodeSchemas(document.dialect.schemaInfo)) {
    const rules = refers?.map((rule) => referrerBy(rule, context, scopes));
    if (rules) for (const node of document.nodesOfType(type)) for (const referIn of rules) referIn(node);
  }
  document.dialect.schemaInfo.bind?.(context);
}

function referrerBy(rule: ReferenceSchema, context: BindContext, scopes: FileScopes): (node: SyntaxNode) => void {
  const { document, references } = context;
  const { field, memberOf, role } = rule;
  const kinds = [rule.kind].flat();
  const options = { noun: kinds.join(' or ') };
  const { imports, links } = layoutOf(context);
  const starts = role && new Map(links.map(({ node, from }) => [node, from]));
  const schemas = nodeSchemas(document.dialect.schemaInfo);
  const mayBePlain = imports.length === 0 && role !== 'parent';
  const scopeFor = (name: SyntaxNode, node: SyntaxNode, owner: SymbolInfo | undefined, wanted: readonly string[]) =>
    owner ? scopes.inside(owner, wanted) : scopes.around(starts?.get(name) ?? node, wanted, name.start);
  const referTo = (name: SyntaxNode, node: SyntaxNode, owner: SymbolInfo | undefined): void => {
    if (mayBePlain && !schemas.get(name.type)?.qualifiedBy)
      context.refer(name, scopeFor(name, node, owner, kinds), options);
    else
      referToName(context, name, readName([name], kinds, document), scopeFor.bind(undefined, name, node, owner), role);
  };

  return (node) => {
    const ownerNode = memberOf === undefined ? undefined : node.get(memberOf);
    const owner = ownerNode && references.get(ownerNode)?.target;
    if (ownerNode && !owner) return;
    if (field === undefined) referTo(node, node, owner);
    else for (const child of node.children) if (child.field === field) referTo(child, node, owner);
  };
}

function referToImports(context: BindContext): void {
  const start: ScopeFor = (kinds) => namespaceScope(context.project, '', kinds);
  for (const { imported, node, parts, alias } of layoutOf(context).imports) {
    const targets = referToName(context, node, { name: imported.source, nodes: parts }, start, 'import');
    const name = imported.as;
    if (!alias || name === undefined || !targets[0]) continue;
    context.refer(alias, scopeOf(targets.map((aliasOf) => ({ ...aliasOf, ...imported.alias, name, aliasOf }))));
  }
}

/** Records a reference for each part of a name. That of the last part is kept under the node of the `whole`. */
function referToName(
  context: BindContext,
  whole: SyntaxNode,
  { name, nodes }: WrittenName,
  start: ScopeFor,
  role: ReferenceSchema['role'] | 'import',
): readonly SymbolInfo[] {
  const { project } = context;
  // An unknown parent does not excuse these, or two mistakes could each hide the other.
  const isBasic = role === 'parent' || role === 'import';
  return follow(project, name, start, (scopeFor, kinds, index) => {
    const part = nodes[index];
    if (!part) return [];
    const isLast = index === nodes.length - 1;
    const plain = scopeFor(kinds);
    const scope: SchemaScope = {
      ...plain,
      doubt: (word) => (isBasic && plain.doubt?.(word) === 'parent' ? undefined : plain.doubt?.(word)),
      qualifiers: () => (isLast && name.qualifiers[0] ? scopeFor(name.qualifiers).all() : []),
      outOfSight: () => (index === 0 && name.qualifiers[0] ? kinds.flatMap((kind) => project.exports(kind)) : []),
      namesOne: role !== 'import' && (name.qualifiers.length > 0 || layoutOf(context).imports.length > 0),
    };
    return context.refer(isLast ? whole : part, scope, { noun: kinds.join(' or '), span: part }).targets;
  });
}
