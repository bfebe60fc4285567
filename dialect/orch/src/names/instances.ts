import {
  type BindContext,
  type Document,
  type Fact,
  type FileRequest,
  nestScopes,
  type NodeSchema,
  type Project,
  type Scope,
  scopeOf,
} from '@orchlang/language';
import { lastPartOf } from '@orchlang/python';
import {
  agentScopeOf,
  BUILT_IN_INCLUDES,
  cloneZeroFacts,
  fileNamed,
  includesIn,
  INSTANCES,
  integerLiteral,
  isBuiltInInclude,
  lastNameIn,
  nodesOf,
  SHARES_FIRING,
  targetsIn,
  targetsOf,
} from '@orchlang/syntax-internal';

export const INCLUDE_BLOCK: Partial<NodeSchema> = {
  doc: 'Creates an agent, or with `{N}` that many clones of it. `Include env` loads `.env`, and `Include clones` adds the clones library.',
};

export function requestAgents(document: Document): FileRequest[] {
  return includesIn(document).map(({ intended }) => ({
    path: intended.replaceAll('.', '/'),
    kind: 'agent',
  }));
}

/** How many instances each agent has, how they are numbered, and which run side by side. */
export function instanceFacts(document: Document): Fact[] {
  const agents = includesIn(document).filter(({ intended }) => !isBuiltInInclude(intended));
  const instances = agents.map(({ node, intended }): Fact<number> => {
    const count = node.get('count');
    // A count that is not valid has its own error, and must not cause others.
    const value = count ? Math.max(integerLiteral(count) ?? 0, 0) : 1;
    return {
      kind: INSTANCES,
      subject: lastPartOf(intended),
      value,
      location: document.locate(count ?? node.get('name')),
    };
  });
  const shared = nodesOf(document, 'rule')
    .filter((rule) => rule.get('each') ?? rule.get('others'))
    .flatMap(targetsOf)
    .map((each): Fact => {
      const agent = each.get('target');
      return { kind: SHARES_FIRING, subject: document.nameOf(agent), value: true, location: document.locate(agent) };
    });
  return [...instances, ...shared, ...cloneZeroFacts(document)];
}

/** Resolves the agents that the graph includes, and those that its rules run. */
export function bindAgents({ document, project, refer }: BindContext): void {
  // An agent is its file, so no syntax error can hide one.
  const agents: Scope = { ...agentScopeOf(project), files: [] };
  const missing = new Set<string>();
  const beside = includableIn(project, '');
  for (const { node: include, written, intended } of includesIn(document)) {
    if (written === undefined) continue;
    const node = include.get('name');
    const hasExtension = written !== intended;
    const folders = hasExtension ? '' : written.slice(0, written.lastIndexOf('.') + 1);
    const { name, target } = refer(node, folders ? includableIn(project, folders) : beside, {
      noun: 'agent',
      span: hasExtension ? node : lastNameIn(include),
    });
    if (!target) missing.add(name);
  }
  for (const each of targetsIn(document)) {
    const target = each.get('target');
    // A missing file is reported once, at its `Include`.
    refer(target, agents, { noun: 'agent', isOptional: missing.size > 0 && missing.has(document.nameOf(target)) });
  }
}

/** What may follow `folders`, which is empty or ends in a dot. */
function includableIn(project: Project, folders: string): Scope {
  const agents: Scope = {
    lookup(name) {
      const agent = fileNamed(project, 'agent', folders + name);
      return agent ? [agent] : [];
    },
    all: () => project.exports('agent').filter((agent) => fileNamed(project, 'agent', folders + agent.name) === agent),
  };
  return nestScopes(folders ? [agents] : [scopeOf(BUILT_IN_INCLUDES), agents], []);
}
