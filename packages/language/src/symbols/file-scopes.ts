import type { FileContext } from '../dialect/dialect-config.ts';
import { isLocalKind } from '../dialect/schema.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import { layoutOf, type Level } from './levels.ts';
import { levelScope, memberScope } from './lookup.ts';
import type { SchemaScope } from './scope.ts';
import type { SymbolInfo } from './symbol.ts';

export interface FileScopes {
  /** What is in sight in the scopes around a node, for a name at this offset. */
  readonly around: (node: SyntaxNode, kinds: readonly string[], offset: number) => SchemaScope;
  readonly inside: (owner: SymbolInfo, kinds: readonly string[]) => SchemaScope;
}

/** The scopes that a file's references are looked up in. Each reference keeps its scope, so they share them. */
export function scopesOf(file: FileContext): FileScopes {
  const { document, project } = file;
  const { levelsAt, isSeenAt, dependsOnOrder, imports, links } = layoutOf(file);
  // By their kinds, and then by their levels or their owner.
  const known = new Map<string, Map<object, SchemaScope>>();
  const knownFor = (kinds: readonly string[]): Map<object, SchemaScope> => {
    const key = kinds.length === 1 ? (kinds[0] ?? '') : kinds.join('\0');
    let scopes = known.get(key);
    if (!scopes) known.set(key, (scopes = new Map<object, SchemaScope>()));
    return scopes;
  };
  const scopeIn = (levels: readonly Level[], kinds: readonly string[], offset: number): SchemaScope => {
    const isLocal = !imports[0] && !links[0] && kinds.every((kind) => isLocalKind(document.dialect.schemaInfo, kind));
    return levelScope(
      project,
      levels,
      kinds,
      (symbol) => isSeenAt(symbol, offset),
      isLocal ? [document.uri] : undefined,
    );
  };

  return {
    around(node, kinds, offset) {
      const levels = levelsAt(node);
      const scopes = knownFor(kinds);
      const scope = scopes.get(levels) ?? scopeIn(levels, kinds, offset);
      if (!dependsOnOrder) scopes.set(levels, scope);
      return scope;
    },
    inside(owner, kinds) {
      const scopes = knownFor(kinds);
      let scope = scopes.get(owner);
      if (!scope) scopes.set(owner, (scope = memberScope(project, owner, kinds)));
      return scope;
    },
  };
}
