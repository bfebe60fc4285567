import type { Document, Fact, FactKind, Project, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { isParsedWhole } from '../flow/intact.ts';
import { LazyFact } from '../lazy-fact.ts';
import { cloneGroupOf } from '../names/facts.ts';
import { namesOf } from '../names/file-names.ts';
import { fileOfFunc } from '../names/project-names.ts';
import { readCode, readingsOf, ROUTE_NAME } from '../names/reading.ts';
import { CONTAINER_TYPES, type FileSymbol, fileSymbolOf, memberNamed, targetOf } from '../names/symbols.ts';
import type { RuleNode } from '../nodes.generated.ts';
import { iterablesOf, targetsOf } from '../nodes.ts';
import { type Conduct, conductOf } from './conduct.ts';
import { type Effects, splitPath } from './effects.ts';
import { HARMLESS_BUILT_INS } from './python-habits.ts';
import { reachableFuncs } from './reach.ts';
import { summarizeEffects } from './summarize.ts';
import { routedTasks } from './own-writes.ts';
import { variableAt } from './writes.ts';

/**
 * A file's conduct, by the name of each reading. It is a fact rather than part of a symbol, so that a
 * change to it wakes only the routes that have had to ask. Most never do.
 */
const CONDUCT: FactKind<Readonly<Record<string, Conduct>>> = { name: 'conduct' };

const OWN_WORDS = new Set(['agentId', 'agentError', 'on_error']);

export function conductFacts(document: Document): Fact[] {
  if (!isParsedWhole(document)) return [];
  const find = (): Record<string, Conduct> => {
    const parts: Record<string, Conduct> = {};
    for (const reading of readingsOf(document).all) parts[reading.name] ??= conductOf(reading);
    return parts;
  };
  return [new LazyFact(CONDUCT, document.uri, document.locate(document.root), find)];
}

/** What some code does, with all the Funcs that it may call. */
export interface Deeds {
  /**
   * Whether it is certain to change memory only by assigning, to reach nothing outside it but `log` and callables that
   * say what they change, and to return.
   */
  readonly isContained: boolean;
  readonly callsFuncs: boolean;
  /** Whether it calls such a callable, which may answer differently each time. */
  readonly asksOutside: boolean;
  readonly mayExit: boolean;
  readonly reads: ReadonlySet<string>;
  /** The names of the variables that it may well change. It can change others only in ways that are rare. */
  readonly changes: ReadonlySet<string> | 'anything';
}

interface Piece {
  readonly file: FileSymbol | undefined;
  readonly effects: Effects;
  readonly conduct: Conduct | undefined;
}

/** For each of a rule's targets, and for working out its items. `undefined` if a target is not known. */
export function deedsOfFiring(file: ResolvedFile, rule: RuleNode): Deeds[] | undefined {
  const { project } = file;
  const deeds: Deeds[] = [];
  for (const node of targetsOf(rule)) {
    const target = targetOf(file, node.get('target'));
    if (target?.kind !== 'agent' && target?.kind !== 'Task') return undefined;
    const runner = target.kind === 'agent' ? target : fileSymbolOf(file);
    const tasks = target.kind === 'agent' ? routedTasks(target) : [target];
    const pieces = tasks.map(({ name, data }) => pieceOf(project, runner, `Task ${name}`, data.effects));
    if (target === runner) pieces.push(pieceOf(project, runner, ROUTE_NAME, runner.data.routeEffects));
    deeds.push(deedsOf(project, runner, pieces));
  }
  const iterables = iterablesOf(rule);
  return iterables.length > 0 ? [...deeds, deedsOfChecking(file, iterables)] : deeds;
}

/** Those of some conditions and computed targets of this file. */
export function deedsOfChecking(resolved: ResolvedFile, expressions: readonly SyntaxNode[]): Deeds {
  const { project, document } = resolved;
  const [file, reading] = [fileSymbolOf(resolved), readCode(document, expressions)];
  return deedsOf(project, file, [{ file, effects: summarizeEffects(document, reading), conduct: conductOf(reading) }]);
}

function pieceOf(project: Project, file: FileSymbol | undefined, part: string, effects: Effects): Piece {
  return { file, effects, conduct: file && project.facts(CONDUCT, file.id)[0]?.value[part] };
}

function deedsOf(project: Project, runner: FileSymbol, direct: readonly Piece[]): Deeds {
  const funcs = [
    ...reachableFuncs(
      project,
      runner,
      direct.flatMap(({ effects }) => effects.uses),
    ),
  ];
  // What these do is known from their own word. The Funcs that they call are among the others.
  const declared = funcs.filter(({ data }) => data.changesArguments && data.effects.assigns.length === 0);
  const pieces = [...direct];
  for (const func of funcs)
    if (!declared.includes(func))
      pieces.push(pieceOf(project, fileOfFunc(project, func), `Func ${func.name}`, func.data.effects));
  const conducts = pieces.flatMap(({ conduct }) => conduct ?? []);
  const changesArgument = declared.some(({ data }) =>
    conducts.some(({ keywords }) => keywords.some((name) => data.changesArguments?.includes(name))),
  );
  const isOpen = pieces.some(({ effects, conduct }) => effects.leaksMemory || (!conduct && effects.assigns.length > 0));
  const isScalar = (path: string): boolean => {
    const variable = runner.kind === 'agent' ? variableAt(project, runner, path) : undefined;
    return variable !== undefined && !CONTAINER_TYPES.has(variable.data.type);
  };
  const changesBorrowed = changesArgument || conducts.some((conduct) => conduct.changesBorrowed);
  return {
    isContained:
      !isOpen &&
      !changesArgument &&
      conducts.length === pieces.length &&
      conducts.every(({ isContained, updates }) => isContained && updates.every(isScalar)) &&
      pieces.every(({ file, effects }) => file && effects.uses.every((path) => isOurs(project, file, path))),
    callsFuncs: funcs.length > 0,
    asksOutside: declared.length > 0,
    mayExit: conducts.some(({ mayExit }) => mayExit),
    reads: new Set(conducts.flatMap(({ reads }) => reads)),
    changes: isOpen
      ? 'anything'
      : new Set(conducts.flatMap(({ changes, lends }) => (changesBorrowed ? [...changes, ...lends] : changes))),
  };
}

/** Whether a name from outside some code is one whose conduct is known. A module's is not. */
function isOurs(project: Project, file: FileSymbol, path: string): boolean {
  const { root: name, member } = splitPath(path);
  const { funcs, namespaces } = namesOf(project, file);
  const [namespace] = namespaces.lookup(name);
  if (namespace) return namespace.kind === 'clones' || memberNamed(namespace, 'Func', member ?? '') !== undefined;
  if (member !== undefined) return OWN_WORDS.has(name);
  const named = funcs.lookup(name);
  if (named.length > 0) return named.every(({ kind }) => kind === 'Func');
  return HARMLESS_BUILT_INS.has(name) || OWN_WORDS.has(name) || cloneGroupOf(project, name) !== undefined;
}
