import { type SymbolInfo, symbolsNamed } from '@orchlang/language';
import { isKind, memberNamed, type MemorySymbol, type OrchSymbol } from '../names/symbols.ts';
import { distinct, type OwnWrites, splitPath } from './effects.ts';

type Agent = OrchSymbol<'agent'>;

/** An agent's symbol has them at hand, unless another dialect has made it. */
export function ownWritesOf(agent: Agent): OwnWrites {
  return agent.data.ownWrites ?? findOwnWrites(agent);
}

/** The data of a file's symbol. */
export function withOwnWrites(file: SymbolInfo): unknown {
  return isKind(file, 'agent') ? { ownWrites: findOwnWrites(file), ...file.data } : file.data;
}

function findOwnWrites(agent: Agent): OwnWrites {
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
  const variables: string[] = [];
  const globals: string[] = [];
  for (const path of assigns) {
    const own = ownVariableAt(agent, path);
    const { root, member = '' } = splitPath(path);
    if (own) variables.push(own.id);
    if (own || root !== 'Private') globals.push(member);
  }
  return { variables, globals: distinct(globals), uses, leaksMemory };
}

export function routedTasks(agent: Agent): OrchSymbol<'Task'>[] {
  return agent.data.targets.map((name) => memberNamed(agent, 'Task', name)).filter((task) => task !== undefined);
}

export function ownVariableAt(agent: Agent, path: string): MemorySymbol | undefined {
  const { root, member: name = '' } = splitPath(path);
  const own = memberNamed(agent, 'variable', name);
  return root === 'Private' || own?.data.isPublic ? own : undefined;
}
