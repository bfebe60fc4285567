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
import { type Effects, NO_EFFECTS, splitPath } from './effects.ts';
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

/** Those of every Task that the agent's route names, and of the Funcs that its conditions call. */
export function writesOfAgent(project: Project, agent: OrchSymbol<'agent'>): Writes {
  const { variables, globals, uses, leaksMemory } = ownWritesOf(agent);
  const { ids, isOpen } = writesOf(project, agent, { assigns: [], uses, leaksMemory });
  const shared = globals.flatMap((name) => memberNamed(graphOf(project), 'global', name)?.id ?? []);
  return { ids: new Set([...variables, ...shared, ...ids]), isOpen };
}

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
): Writes {
  const ids = new Set<string>();
  let isOpen = false;
  const add = ({ assigns, leaksMemory }: Effects): void => {
    isOpen ||= leaksMemory;
    for (const path of assigns) for (const id of idsSetWith(project, variableAt(project, agent, path))) ids.add(id);
  };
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

/** Whether `Private.x` or `Public.x` may mean anything in code that runs for this agent. */
export function isReadableFrom(project: Project, agent: OrchSymbol<'agent'>, path: string): boolean {
  const { root, member: name = '' } = splitPath(path);
  if (variableAt(project, agent, path)) return true;
  const isSetting =
    graphIncludes(project, 'env') && (looksLikeSetting(name) || settingsOf(project).some((key) => key.name === name));
  return root === 'Public' && (name === PUBLIC_AGENT_ID.name || isSetting || cloneGroupOf(project, name) !== undefined);
}
