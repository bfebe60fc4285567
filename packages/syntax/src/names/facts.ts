import type { Document, Fact, FactKind, FileRequest, Project, SyntaxNode } from '@orchlang/language';
import { ASKED_FOR, INCLUDED_BY, includeNameOf, requestLibrary } from '@orchlang/python';
import { memoized } from '../memoized.ts';
import type { IncludeNode } from '../nodes.generated.ts';
import { integerLiteral, nodesOf } from '../nodes.ts';
import { isDottedModule } from './dotted-modules.ts';
import { funcBodyOf } from './func-body.ts';
import { isReserved, usedAsModules } from './giving-way.ts';
import { normalizeName } from './symbols.ts';
import { indexAfter, memberAfter } from './usage.ts';

/** The graph includes this agent. The value is the number of instances, and the location is where that is written. */
export const INSTANCES: FactKind<number> = { name: 'instances', mayBeStatedBy: ({ kind }) => kind === 'graph' };

/** A literal 0 stands for a clone of this agent, so its clones are numbered from 0. */
const CLONE_ZERO: FactKind<true> = { name: 'clone-zero', mayBeStatedBy: (file, agent) => file.mentions(agent) };

/** A rule runs this agent for each item, or together with others. */
export const SHARES_FIRING: FactKind<true> = { name: 'shares-firing', mayBeStatedBy: ({ kind }) => kind === 'graph' };

/** The Func `library.name` has the value, `Private.x` or `Public.x`, at this place. */
export const MEMORY_USE: FactKind<string> = { name: 'memory-use' };

/** The name in an `Include`, unless a path or a string stands there. */
export function includedName(include: IncludeNode): string | undefined {
  const name = include.get('name');
  if (name.type !== 'module_name') return undefined;
  if (name.children.length === 1) return normalizeName(name.text);
  return name.children
    .filter((part) => part.type === 'identifier')
    .map((part) => normalizeName(part.text))
    .join('.');
}

/** The name that an `Include` stands for, also where it is a path or a file's name, so that this causes only one error. */
export function intendedName(include: IncludeNode): string {
  const written = includedName(include) ?? normalizeName(/([^/\\"']*)["']?$/.exec(include.get('name').text)?.[1] ?? '');
  return written.includes('.') ? written.replace(/\.(aeon|lib)$/i, '') : written;
}

export interface Include {
  readonly node: IncludeNode;
  /** Its `includedName`. */
  readonly written: string | undefined;
  /** Its `intendedName`. */
  readonly intended: string;
}

/** Every phase goes through them, and a graph may have thousands. */
export const includesIn = memoized((document: Document): readonly Include[] =>
  nodesOf(document, 'include').map((node) => ({ node, written: includedName(node), intended: intendedName(node) })),
);

/** The word in an `Include` that the file is called by. */
export function lastNameIn(include: IncludeNode): SyntaxNode {
  const name = include.get('name');
  return name.children.findLast((part) => part.type === 'identifier') ?? name;
}

export function requestLibraries(document: Document): FileRequest[] {
  const names = includesIn(document).map(({ intended }) => intended);
  return names.filter((name) => !isDottedModule(document, name)).map(requestLibrary);
}

export function includerFacts(document: Document, kind: 'agent' | 'library'): Fact[] {
  if (nodesOf(document, 'include').length === 0) return cloneZeroFacts(document);
  const value = { kind, name: includeNameOf(document.path) };
  const includes = includesIn(document).map(({ node, intended }): Fact => ({
    kind: INCLUDED_BY,
    subject: intended,
    value,
    location: document.locate(node),
  }));
  const modules = usedAsModules(
    document,
    includes.map(({ subject }) => subject),
  );
  const asked = includes.filter(({ subject }) => !modules.includes(subject) && !isReserved(subject));
  return [
    ...includes,
    ...asked.map(({ subject, location }): Fact => ({ kind: ASKED_FOR, subject, value: true, location })),
    ...cloneZeroFacts(document),
  ];
}

export function cloneZeroFacts(document: Document): Fact[] {
  const facts = new Map<string, Fact>();
  const note = (agent: SyntaxNode | undefined, number: SyntaxNode | undefined): void => {
    const subject = agent && number && integerLiteral(number) === 0 && document.nameOf(agent);
    if (subject && !facts.has(subject))
      facts.set(subject, { kind: CLONE_ZERO, subject, value: true, location: document.locate(number) });
  };
  const notePath = (root: SyntaxNode): void => {
    const name = root.type === 'identifier' && root.text === 'Public' ? memberAfter(root) : undefined;
    const index = indexAfter(name?.parent);
    if (memberAfter(index?.parent)) note(name, index);
  };
  for (const selector of nodesOf(document, 'clone_selector'))
    note(selector.parent?.get('target'), selector.get('number'));
  for (const attribute of nodesOf(document, 'attribute')) notePath(attribute.get('object'));
  for (const func of nodesOf(document, 'func')) for (const { node } of funcBodyOf(func).freeUses) notePath(node);
  return [...facts.values()];
}

export interface CloneGroup {
  /** 0 if the count is not valid. */
  readonly count: number;
  readonly first: 0 | 1;
  readonly included: Fact;
  readonly zeroLiteral: Fact | undefined;
}

/** The instances of an agent, if the graph includes it. */
export function cloneGroupOf(project: Project, agentName: string): CloneGroup | undefined {
  const [included] = project.facts(INSTANCES, agentName);
  if (!included) return undefined;
  const [zeroLiteral] = project.facts(CLONE_ZERO, agentName);
  return { count: included.value, first: zeroLiteral ? 0 : 1, included, zeroLiteral };
}

/** Whether an instance of the agent may run side by side with another under `--jobs`. */
export function runsBesideOthers(project: Project, agentName: string): boolean {
  return (cloneGroupOf(project, agentName)?.count ?? 1) !== 1 || project.facts(SHARES_FIRING, agentName).length > 0;
}
