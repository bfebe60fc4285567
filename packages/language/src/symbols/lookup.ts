import type { Import, Level } from './levels.ts';
import { LINK, type Link } from './links.ts';
import type { Project } from './project.ts';
import { type Name, qualify } from './qualified-name.ts';
import { nestScopes, type SchemaScope, type Scope, scopeOf } from './scope.ts';
import type { SymbolInfo } from './symbol.ts';

// A name may be an inherited member, and a parent is found by its name. So these functions call each other.

type Kinds = readonly string[];

/** The members of these kinds: a namespace's in every file, or a symbol's own and then those of its parents or type. */
export function membersOf(project: Project, owner: SymbolInfo, ...kinds: readonly string[]): Scope {
  return memberScope(project, owner, kinds);
}

export function memberScope(project: Project, owner: SymbolInfo, kinds: Kinds): SchemaScope {
  if (owner.isNamespace) return namespaceScope(project, owner.qualifiedName ?? '', kinds);
  const { ancestors, isComplete } = ancestryOf(project, owner.id, ['parent', 'type']);
  const holders = [owner, ...ancestors];
  const files = holders.flatMap(({ location }) => location?.uri ?? []);
  return { doubt: () => (isComplete ? undefined : 'parent'), ...nestScopes(ownScopes(holders, kinds), files) };
}

/** What the project exports in a namespace. That of the empty name holds what is in no other. */
export function namespaceScope(project: Project, namespace: string, kinds: Kinds): Scope {
  const isInside = ({ name, qualifiedName = name }: SymbolInfo): boolean => qualifiedName === qualify(namespace, name);
  return {
    lookup(name) {
      let found: readonly SymbolInfo[] = [];
      for (const kind of kinds) {
        const symbols = project.exports(kind, qualify(namespace, name));
        // A namespace has a symbol in each file that opens it, and that list is not copied for each use.
        if (symbols.length > 0) found = found.length > 0 ? [...found, ...symbols] : symbols;
      }
      return found;
    },
    all: () => kinds.flatMap((kind) => project.exports(kind)).filter(isInside),
  };
}

/** What is in sight inside these levels. `isSeen` can hide some of their own symbols. */
export function levelScope(
  project: Project,
  levels: readonly Level[],
  kinds: Kinds,
  isSeen: (symbol: SymbolInfo) => boolean = () => true,
  files?: readonly string[],
): SchemaScope {
  const inherited = (heir: string): Ancestry => ancestryOf(project, heir, ['parent']);
  const scopes: Scope[] = [];
  for (const { symbols, heir, imports, namespaces } of levels) {
    const opened = namespaces.map((namespace) => namespaceScope(project, namespace, kinds));
    scopes.push(scopeOf(symbols, (symbol) => kinds.includes(symbol.kind) && !symbol.isNamespace && isSeen(symbol)));
    if (heir !== undefined) scopes.push(...ownScopes(inherited(heir).ancestors, kinds));
    if (imports[0]) scopes.push(namedImportScope(project, imports, kinds));
    scopes.push(...opened.slice(0, 1));
    if (imports[0]) scopes.push(wildcardScope(project, imports, kinds));
    scopes.push(...opened.slice(1));
  }
  return {
    doubt(name) {
      const mayBring = ({ as = name, source }: Import): boolean => as === name && !findImported(project, source)[0];
      if (levels.some(({ imports }) => imports.some(mayBring))) return 'import';
      return levels.some(({ heir }) => heir !== undefined && !inherited(heir).isComplete) ? 'parent' : undefined;
    },
    ...nestScopes([...scopes, namespaceScope(project, '', kinds)], files),
  };
}

/** Goes through a name's parts until one names nothing. `find` looks one up, given a scope for any kinds. */
export function follow(
  project: Project,
  { parts, kinds, qualifiers }: Name,
  start: (kinds: Kinds) => SchemaScope,
  find = (scopeFor: typeof start, wanted: Kinds, index: number): readonly SymbolInfo[] =>
    scopeFor(wanted).lookup(parts[index] ?? ''),
): readonly SymbolInfo[] {
  let scopeFor = start;
  for (let index = 0; index < parts.length - 1; index++) {
    const [owner] = find(scopeFor, qualifiers, index);
    if (!owner) return [];
    scopeFor = (wanted) => memberScope(project, owner.aliasOf ?? owner, wanted);
  }
  return parts.length > 0 ? find(scopeFor, kinds, parts.length - 1) : [];
}

function findImported(project: Project, source: Name): readonly SymbolInfo[] {
  return follow(project, source, (kinds) => namespaceScope(project, '', kinds));
}

function namedImportScope(project: Project, imports: readonly Import[], kinds: Kinds): Scope {
  const brought = ({ source, as, alias }: Import): readonly SymbolInfo[] => {
    const found = as === undefined ? [] : findImported(project, source).filter(({ kind }) => kinds.includes(kind));
    return alias && as !== undefined ? found.map((aliasOf) => ({ ...aliasOf, ...alias, name: as, aliasOf })) : found;
  };
  return {
    lookup: (name) => imports.map((each) => (each.as === name ? brought(each) : [])).find((found) => found[0]) ?? [],
    all: () => imports.flatMap(brought),
  };
}

function wildcardScope(project: Project, imports: readonly Import[], kinds: Kinds): Scope {
  const gather = (ask: (scope: Scope) => readonly SymbolInfo[]): SymbolInfo[] => {
    const found = new Map<string, SymbolInfo>();
    for (const { source, as, kinds: offered } of imports) {
      const [holder] = as === undefined ? findImported(project, source) : [];
      const wanted = kinds.filter((kind) => offered.includes(kind));
      for (const symbol of holder ? ask(memberScope(project, holder, wanted)) : []) {
        // The qualified name tells two imported namesakes apart.
        const qualifiedName = symbol.qualifiedName ?? qualify(source.parts.join('.'), symbol.name);
        found.set(symbol.id, symbol.qualifiedName === undefined ? { ...symbol, qualifiedName } : symbol);
      }
    }
    return [...found.values()];
  };
  return { lookup: (name) => gather((scope) => scope.lookup(name)), all: () => gather((scope) => scope.all()) };
}

function ownScopes(holders: readonly SymbolInfo[], kinds: Kinds): Scope[] {
  return holders.map(({ members }) => scopeOf(members, ({ kind }) => kinds.includes(kind)));
}

interface Ancestry {
  /** The nearest first, each once. A symbol in a circle is among its own. */
  readonly ancestors: readonly SymbolInfo[];
  /** The id of the symbol through which each was reached. */
  readonly heirs: ReadonlyMap<string, string>;
  /** False if a name on the way stands for nothing. */
  readonly isComplete: boolean;
}

export function ancestryOf(project: Project, id: string, roles: readonly Link['role'][]): Ancestry {
  const ancestors: SymbolInfo[] = [];
  const heirs = new Map<string, string>();
  let isComplete = true;
  const visit = (heir: string): void => {
    for (const target of linkedFrom(project, heir, roles)) {
      if (!target) isComplete = false;
      if (!target || heirs.has(target.id)) continue;
      heirs.set(target.id, heir);
      ancestors.push(target);
    }
  };
  visit(id);
  for (const ancestor of ancestors) visit(ancestor.id);
  return { ancestors, heirs, isComplete };
}

/** What each of a symbol's links in these roles names. */
export function linkedFrom(project: Project, id: string, roles: readonly Link['role'][]): (SymbolInfo | undefined)[] {
  return project.facts(LINK, id).flatMap(({ value }) => (roles.includes(value.role) ? [targetOf(project, value)] : []));
}

/** Each analysis has a view of the project of its own, and is dropped with it. */
const targets = new WeakMap<Project, Map<Link, SymbolInfo | undefined>>();

function targetOf(project: Project, link: Link): SymbolInfo | undefined {
  const known = targets.get(project) ?? new Map<Link, SymbolInfo | undefined>();
  targets.set(project, known);
  if (!known.has(link)) {
    // The search may come back to this link, as in `A extends A.B`, and then finds nothing through it.
    known.set(link, undefined);
    const [found] = follow(project, link.name, (kinds) => levelScope(project, link.levels, kinds));
    known.set(link, found?.aliasOf ?? found);
  }
  return known.get(link);
}
