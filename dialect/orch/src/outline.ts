import type { Workspace } from '@orchlang/language';
import { onOneLine, type PlannedRule, planRoute, writesOfAgent } from '@orchlang/syntax';
import { includedAgents } from './included-agents.ts';

/** A program's agents and rules, for drawing. */
export interface SystemOutline {
  readonly agents: readonly { readonly name: string; readonly count: number }[];
  readonly rules: readonly RuleOutline[];
}

export interface RuleOutline {
  readonly kind: PlannedRule['kind'];
  /** The condition, or the word that stands in its place. */
  readonly text: string;
  /** From 1. */
  readonly line: number;
  readonly target: string;
  /** The number after the target, as written. */
  readonly clone: string | undefined;
  /** The agents that assign what the rule reads. */
  readonly enabledBy: readonly { readonly agent: string; readonly variables: readonly string[] }[];
}

export function describeSystem(workspace: Workspace, entryUri: string): SystemOutline {
  const graph = workspace.analysis(entryUri);
  if (!graph) throw new Error(`${entryUri} is not in the workspace`);
  const { document, project } = graph;
  const agents = includedAgents(graph).map(({ agent, count }) => ({
    name: agent.name,
    count,
    writes: writesOfAgent(project, agent),
  }));

  const rules = planRoute(graph).rules.map(({ node, kind, reads }): RuleOutline => {
    const [condition, clone] = [node.get('condition'), node.get('clone')?.get('number')];
    const enabledBy = agents.map(({ name, writes }) => {
      const written = reads.filter(({ variable }) => writes.isOpen || writes.ids.has(variable.id));
      return { agent: name, variables: [...new Set(written.map(({ variable }) => variable.name))] };
    });
    return {
      kind,
      text: condition ? onOneLine(condition) : kind,
      line: document.lines.positionAt(node.start).line + 1,
      target: document.nameOf(node.get('target')),
      clone: clone && onOneLine(clone),
      enabledBy: enabledBy.filter(({ variables }) => variables.length > 0),
    };
  });
  return { agents: agents.map(({ name, count }) => ({ name, count })), rules };
}
