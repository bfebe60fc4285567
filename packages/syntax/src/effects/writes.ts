import type { Project, ResolvedFile } from '@orchlang/language';
import { looksLikeSetting } from '../names/bind-paths.ts';
import { PUBLIC_AGENT_ID } from '../names/built-ins.ts';
import { cloneGroupOf } from '../names/facts.ts';
import { namesOf } from '../names/file-names.ts';
import { graphIncludes, graphOf, mirrorOf, settingsOf } from '../names/project-names.ts';
import { fileSymbolOf, isKind, memberNamed, type MemorySymbol, type OrchSymbol, targetOf } from '../names/symbols.ts';
import type { RuleNode } from '../nodes.generated.ts';
import { targetsOf } from '../nodes.ts';
import { reachableFuncs, withCallees } from './reach.ts';
import { type Effects, splitPath } from './effects.ts';
import { ownVariableAt, ownWritesOf } from './own-writes.ts';

export interface Writes {
  /** The ids of the variables and globals that have an assignment, whether or not it runs. */
  readonly ids: ReadonlySet<string>;
  /** Whether memory is handed around, so that there may be more. */
  readonly isOpen: boolean;
}

type Agent = OrchSymbol<'agent'>;
type IdTest = (id: string) => boolean;

/** Whether firing a rule may assign a variable or a global whose id passes the test. */
export function mayAssign(file: ResolvedFile, rule: RuleNode, test: IdTest): boolean {
  const { project } = file;
  const self = fileSymbolOf(file);
  return targetsOf(rule).some((node) => {
    const target = targetOf(file, node.get('target'));
    if (target?.kind === 'Task' && self.kind === 'agent') {
      const { effects } = target.data;
      const search = { project, agent: self, test, ifOpen: () => true };
      // Most rules are settled by the Task's own code, and then depend on no Func.
      return isInCode(search, effects) || isInFuncs(search, reachableFuncs(project, self, effects.uses));
    }
    if (target?.kind !== 'agent') return true;
    // No condition can see the variables of an instance that `FOR` has made.
    const unseen = node.get('each') && new Set(target.members.map(({ id }) => id));
    const isSeen: IdTest = unseen ? (id) => !unseen.has(id) && test(id) : test;
    return isInRun({ project, agent: target, test: isSeen, ifOpen: () => true });
  });
}

/** Those of every Task that the agent's route names, and of the Funcs that its conditions call. */
export function writesOfAgent(project: Project, agent: OrchSymbol<'agent'>): Writes {
  return allFoundBy(isInRun, project, agent);
}

/** Those of every Func that the agent has in scope. A call may reach any of them, as a Func can be kept in a variable. */
export function writesOfFuncs(project: Project, agent: OrchSymbol<'agent'>): Writes {
  const members = [agent, ...namesOf(project, agent).libraries].flatMap((file) => file.members);
  const funcs = members.filter((member) => isKind(member, 'Func'));
  return allFoundBy((search) => isInFuncs(search, withCallees(project, funcs)), project, agent);
}

/** A search through what code assigns when it runs for an agent. It ends when one of the two tests holds. */
interface Search {
  readonly project: Project;
  readonly agent: Agent;
  readonly test: IdTest;
  /** For code that hands memory around. */
  readonly ifOpen: () => boolean;
}

function allFoundBy(look: (search: Search) => boolean, project: Project, agent: Agent): Writes {
  const writes = { ids: new Set<string>(), isOpen: false };
  const test: IdTest = (id) => {
    writes.ids.add(id);
    return false;
  };
  const ifOpen = (): boolean => {
    writes.isOpen = true;
    return false;
  };
  look({ project, agent, test, ifOpen });
  return writes;
}

function isInRun(search: Search): boolean {
  const { project, agent } = search;
  const { variables, globals, uses, leaksMemory } = ownWritesOf(agent);
  return (
    (leaksMemory && search.ifOpen()) ||
    globals.some((name) => isSetWith(search, memberNamed(graphOf(project), 'global', name))) ||
    variables.some(search.test) ||
    isInFuncs(search, reachableFuncs(project, agent, uses))
  );
}

function isInFuncs(search: Search, funcs: Iterable<OrchSymbol<'Func'>>): boolean {
  for (const { data } of funcs) if (isInCode(search, data.effects)) return true;
  return false;
}

function isInCode(search: Search, { assigns, leaksMemory }: Effects): boolean {
  if (leaksMemory && search.ifOpen()) return true;
  return assigns.some((path) => isSetWith(search, variableAt(search.project, search.agent, path)));
}

/** An assignment sets the variable, and the global that it mirrors. */
function isSetWith({ project, test }: Search, variable: MemorySymbol | undefined): boolean {
  if (!variable) return false;
  if (test(variable.id)) return true;
  const mirror = mirrorOf(project, variable);
  return mirror !== undefined && test(mirror.id);
}

/** What `Private.x` or `Public.x` is in code that runs for this agent. */
export function variableAt(project: Project, agent: OrchSymbol<'agent'>, path: string): MemorySymbol | undefined {
  const own = ownVariableAt(agent, path);
  if (own) return own;
  const { root, member: name = '' } = splitPath(path);
  return root === 'Private' ? undefined : memberNamed(graphOf(project), 'global', name);
}

/** Whether `Private.x` or `Public.x` may mean anything in code that runs for this agent. */
export function isReadableFrom(project: Project, agent: OrchSymbol<'agent'>, path: string): boolean {
  const { root, member: name = '' } = splitPath(path);
  if (variableAt(project, agent, path)) return true;
  const isSetting =
    graphIncludes(project, 'env') && (looksLikeSetting(name) || settingsOf(project).some((key) => key.name === name));
  return root === 'Public' && (name === PUBLIC_AGENT_ID.name || isSetting || cloneGroupOf(project, name) !== undefined);
}
