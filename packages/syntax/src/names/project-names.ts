import { type Project, type Scope, stemOf, type SymbolInfo } from '@orchlang/language';
import { fileIncludedAs, includeNameOf, includersOf, lastPartOf } from '@orchlang/python';
import { memoized } from '../memoized.ts';
import { envKeys } from './env-keys.ts';
import { type FileSymbol, isKind, memberNamed, normalizeName, type OrchSymbol, undeclaredSymbol } from './symbols.ts';

/** The file that an `Include` of this name means. */
export function fileNamed<Kind extends FileSymbol['kind']>(
  project: Project,
  kind: Kind,
  name: string,
): OrchSymbol<Kind> | undefined {
  const symbol = fileIncludedAs(project, kind, name);
  return isKind(symbol, kind) ? symbol : undefined;
}

/** The name by which a file is included. */
export function includeNameFor(project: Project, { id }: SymbolInfo): string {
  return includeNameOf(project.pathOf(id));
}

/** The agent that code means by a name. Of several in different folders, it is the one that the graph includes. */
export function agentCalled(project: Project, name: string): OrchSymbol<'agent'> | undefined {
  const agents = project.exports('agent', name) as readonly OrchSymbol<'agent'>[];
  const included = agents.length > 1 && graphOf(project)?.data.includes.find((each) => lastPartOf(each) === name);
  return (included ? fileNamed(project, 'agent', included) : undefined) ?? agents[0];
}

export function agentScopeOf(project: Project): Scope {
  return {
    lookup(name) {
      const agent = agentCalled(project, name);
      return agent ? [agent] : [];
    },
    all: () => project.exports('agent'),
  };
}

/** The file that declares a Func. */
export function fileOfFunc(project: Project, { data, location }: OrchSymbol<'Func'>): FileSymbol | undefined {
  const uri = location?.uri ?? '';
  const file = project.exports(data.owner.kind, normalizeName(stemOf(uri))).find(({ id }) => id === uri);
  return isKind(file, 'agent', 'library') ? file : undefined;
}

const findGraph = memoized((project: Project) => project.exports('graph').find((symbol) => isKind(symbol, 'graph')));

/** `undefined` while there is no `.orch` file, as for a lone agent in an editor. */
export function graphOf(project: Project): OrchSymbol<'graph'> | undefined {
  return findGraph(project);
}

export function graphIncludes(project: Project, name: 'env' | 'clones'): boolean {
  const graph = graphOf(project);
  return graph !== undefined && includesOf(graph).has(name);
}

/** Every agent asks, and the graph includes every agent. */
const includesOf = memoized(({ data }: FileSymbol) => new Set(data.includes));

/** The global that an assignment to this variable of an agent also sets. */
export function mirrorOf(project: Project, variable: SymbolInfo): OrchSymbol<'global'> | undefined {
  return variable.kind === 'variable' ? memberNamed(graphOf(project), 'global', variable.name) : undefined;
}

export function settingsOf(project: Project): SymbolInfo[] {
  if (!graphIncludes(project, 'env')) return [];
  return envKeys(project.resource('.env') ?? '').map((key) =>
    undeclaredSymbol('setting', key, { detail: 'string', doc: 'From `.env`.' }),
  );
}

/** The agents whose memory a library's Funcs may see: those that include it, also through other libraries. */
export function agentsIncluding(project: Project, libraryName: string): OrchSymbol<'agent'>[] {
  const libraries = new Set([libraryName]);
  const agents = new Set<string>();
  for (const library of libraries) {
    for (const value of includersOf(project, library)) (value.kind === 'agent' ? agents : libraries).add(value.name);
  }
  return [...agents].flatMap((name) => fileNamed(project, 'agent', name) ?? []);
}
