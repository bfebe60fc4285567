import { isLocalKind, nodeSchemas, type ReferenceSchema } from '../dialect/schema.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Span } from '../text/location.ts';
import type { Document } from '../workspace/document.ts';
import type { Project } from '../workspace/project.ts';
import type { Declarations } from './declare.ts';
import { nestScopes, type Scope, scopeOf } from './scope.ts';
import type { SymbolInfo } from './symbol.ts';

/** A use of a name. Its span is the name alone. */
export interface Reference extends Span {
  readonly node: SyntaxNode;
  readonly name: string;
  readonly scope: Scope;
  readonly targets: readonly SymbolInfo[];
  /** The first of `targets`. */
  readonly target: SymbolInfo | undefined;
  readonly noun: string | undefined;
  readonly isWrite: boolean;
  readonly isOptional: boolean;
}

export interface ReferenceOptions {
  /** What it should name, for messages: "there is no NOUN named …". */
  readonly noun?: string;
  /** Where the name is, when that is only a part of the node: inside quotes, say. */
  readonly span?: Span;
  readonly isWrite?: boolean;
  /** Whether it is no mistake for it to name nothing. */
  readonly isOptional?: boolean;
}

/** What every phase after `declare` is given. */
export interface FileContext {
  readonly document: Document;
  readonly declarations: Declarations;
  readonly project: Project;
}

export interface BindContext extends FileContext {
  /** Those that have been recorded so far. */
  readonly references: ReadonlyMap<SyntaxNode, Reference>;
  /** Records that `node` uses a name from `scope`, and looks it up. */
  readonly refer: (node: SyntaxNode, scope: Scope, options?: ReferenceOptions) => Reference;
  /** The symbols of these kinds in the scopes around `node`, and then those that the project exports. */
  readonly scopeAt: (node: SyntaxNode, ...kinds: readonly string[]) => Scope;
}

/** Adds a file's references to `references`: those that its schema describes, then those that its `bind` hook finds. */
export function resolve(file: FileContext, references: Map<SyntaxNode, Reference>): void {
  const { document } = file;
  const context: BindContext = {
    ...file,
    references,
    scopeAt: (node, ...kinds) => lexicalScope(file, node, kinds),
    refer(node, scope, { noun, span = node, isWrite = false, isOptional = false } = {}) {
      const name = document.nameOf(span);
      const targets = scope.lookup(name);
      const { start, end } = span;
      const reference = { node, start, end, name, scope, targets, target: targets[0], noun, isWrite, isOptional };
      references.set(node, reference);
      return reference;
    },
  };

  const referByRule = (node: SyntaxNode, { kind, field, memberOf }: ReferenceSchema): void => {
    const kinds = [kind].flat();
    const ownerNode = memberOf === undefined ? undefined : node.get(memberOf);
    const owner = ownerNode && references.get(ownerNode)?.target;
    if (ownerNode && !owner) return;
    const scope = owner
      ? { ...scopeOf(owner.members, (symbol) => kinds.includes(symbol.kind)), files: filesOf(owner) }
      : context.scopeAt(node, ...kinds);
    for (const name of field === undefined ? [node] : node.getAll(field)) {
      context.refer(name, scope, { noun: kinds.join(' or ') });
    }
  };

  for (const [type, { refers }] of nodeSchemas(document.dialect.schemaInfo)) {
    if (!refers) continue;
    for (const node of document.nodesOfType(type)) for (const rule of refers) referByRule(node, rule);
  }
  document.dialect.schemaInfo.bind?.(context);
}

function lexicalScope(file: FileContext, node: SyntaxNode, kinds: readonly string[]): Scope {
  const { document, declarations, project } = file;
  const scopes: Scope[] = [];
  for (let around: SyntaxNode | undefined = node; around; around = around.parent) {
    const symbols = declarations.scopes.get(around);
    if (symbols) scopes.push(scopeOf(symbols, (symbol) => kinds.includes(symbol.kind)));
  }
  scopes.push({
    lookup: (name) => kinds.flatMap((kind) => project.exports(kind, name)),
    all: () => kinds.flatMap((kind) => project.exports(kind)),
  });
  const isLocal = kinds.every((kind) => isLocalKind(document.dialect.schemaInfo, kind));
  return nestScopes(scopes, isLocal ? [document.uri] : undefined);
}

function filesOf({ location }: SymbolInfo): string[] {
  return location ? [location.uri] : [];
}
