import { type Project, type ResolvedFile, symbolsNamed } from '@orchlang/language';
import { memoized } from '../memoized.ts';
import { looksLikeSetting } from '../names/bind-paths.ts';
import { PUBLIC_AGENT_ID } from '../names/built-ins.ts';
import { cloneGroupOf } from '../names/facts.ts';
import { namesOf } from '../names/file-names.ts';
import { graphIncludes, graphOf, mirrorOf, settingsOf } from '../names/project-names.ts';
import { fileSymbolOf, isKind, memberNamed, type MemorySymbol, type OrchSymbol, targetOf } from '../names/symbols.ts';
import type { RuleNode } from '../nodes.generated.ts';
import { targetsOf } from '../nodes.ts';
import { reachableFuncs, withCallees } from './reach.ts';
import { type Effects, NO_EFFECTS, splitPath } from './effects.ts';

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
  return targetsOf(rule).some((node) => {
    const [target, self] = [targetOf(file, node.get('target')), fileSymbolOf(file)];
    if (target?.kind === 'Task' && self.kind === 'agent') {
      const { effects } = target.data;
      // Most rules are settled by the Task's own code, and then depend on no Func.
      if (effects.assigns.some((path) => idsSetWith(file.project, variableAt(file.project, self, path)).some(test)))
        return true;
      return hasAny(writesOf(file.project, self, effects), test);
    }
    if (target?.kind !== 'agent') return true;
    // No condition can see the variables of an instance that `FOR` has made.
    const unseen = node.get('each') && new Set(target.members.map(({ id }) => id));
    return hasAny(writesOfAgent(file.project, target), (id) => !unseen?.has(id) && test(id));
  });
}

function hasAny({ ids, isOpen }: Writes, test: IdTest): boolean {
  for (const id of ids) if (test(id)) return true;
  return isOpen;
}

export function routedTasks(agent: Agent): OrchSymbol<'Task'>[] {
  return agent.data.targets.map((name) => memberNamed(agent, 'Task', name)).filter((task) => task !== undefined);
}

/** Those of every Task that the agent's route names, and of the Funcs that its conditions call. */
export function writesOfAgent(project: Project, agent: OrchSymbol<'agent'>): Writes {
  const { variables, rest } = withinOwnFile(agent);
  return writesOf(project, agent, rest, reachableFuncs(project, agent, rest.uses), variables);
}

/** The part that no other file bears on, so that it is not worked out for every agent at each edit of the graph. */
const withinOwnFile = memoized((agent: Agent): { variables: MemorySymbol[]; rest: Effects } => {
  const reached = new Set([agent.data.routeEffects]);
  for (const { data } of routedTasks(agent)) reached.add(data.effects);
  const [assigns, seen] = [new Set<string>(), new Set<string>()];
  const uses: string[] = [];
  let leaksMemory = false;
  for (const effects of reached) {
    leaksMemory ||= effects.leaksMemory;
    for (const path of effects.assigns) assigns.add(path);
    for (const path of effects.uses) {
      if (seen.has(path)) continue;
      seen.add(path);
      const { root, member } = splitPath(path);
      const own = symbolsNamed(agent.members, root).filter((symbol) => isKind(symbol, 'Func'));
      if (agent.data.includes.length > 0 && (member !== undefined || own.length === 0)) uses.push(path);
      else for (const { data } of own) reached.add(data.effects);
    }
  }
  const variables: MemorySymbol[] = [];
  for (const path of assigns) {
    const own = ownVariableAt(agent, path);
    if (own && assigns.delete(path)) variables.push(own);
  }
  return { variables, rest: { assigns: [...assigns], uses, leaksMemory } };
});

/** Those of every Func that the agent has in scope. A call may reach any of them, as a Func can be kept in a variable. */
export function writesOfFuncs(project: Project, agent: OrchSymbol<'agent'>): Writes {
  const members = [agent, ...namesOf(project, agent).libraries].flatMap((file) => file.members);
  const funcs = members.filter((member) => isKind(member, 'Func'));
  return writesOf(project, agent, NO_EFFECTS, withCallees(project, funcs));
}

function writesOf(
  project: Project,
  agent: Agent,
  direct: Effects,
  funcs = reachableFuncs(project, agent, direct.uses),
  assigned: readonly MemorySymbol[] = [],
): Writes {
  const ids = new Set<string>();
  const assign = (variable: MemorySymbol | undefined): void => {
    for (const id of idsSetWith(project, variable)) ids.add(id);
  };
  let isOpen = false;
  const add = ({ assigns, leaksMemory }: Effects): void => {
    isOpen ||= leaksMemory;
    for (const path of assigns) assign(variableAt(project, agent, path));
  };
  assigned.forEach(assign);
  add(direct);
  for (const func of funcs) add(func.data.effects);
  return { ids, isOpen };
}

/** Those of what an assignment to the variable sets. */
function idsSetWith(project: Project, variable: MemorySymbol | undefined): string[] {
  const mirror = variable && mirrorOf(project, variable);
  return mirror ? [variable.id, mirror.id] : variable ? [variable.id] : [];
}

/** What `Private.x` or `Public.x` is in code that runs for this agent. */
export function variableAt(project: Project, agent: OrchSymbol<'agent'>, path: string): MemorySymbol | undefined {
  const { root, member: name = '' } = splitPath(path);
  return ownVariableAt(agent, path) ?? (root === 'Private' ? undefined : memberNamed(graphOf(project), 'global', name));
}

function ownVariableAt(agent: Agent, path: string): MemorySymbol | undefined {
  const { root, member: name = '' } = splitPath(path);
  const own = memberNamed(agent, 'variable', name);
  return root === 'Private' || own?.data.isPublic ? own : undefined;
}

/** Whether `Private.x` or `Public.x` may mean anything in code that runs for this agent. */
export function isReadableFrom(project: Project, agent: OrchSymbol<'agent'>, path: string): boolean {
  const { root, member: name = '' } = splitPath(path);
  if (variableAt(project, agent, path)) return true;
  const isSetting =
    graphIncludes(project, 'env') && (looksLikeSetting(name) || settingsOf(project).some((key) => key.name === name));
  return root === 'Public' && (name === PUBLIC_AGENT_ID.name || isSetting || cloneGroupOf(project, name) !== undefined);
}
