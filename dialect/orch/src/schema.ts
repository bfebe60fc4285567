import { nestScopes, type Scope, scopeOf } from '@orchlang/language';
import { BUILT_IN_INCLUDES, includedName, nodesOf, orchSchema } from '@orchlang/syntax';

export const graphSchema = orchSchema({
  kind: 'graph',
  contains: { include: 'many', declaration: 'many', route: 'at-least-one' },
  bind({ document, project, refer }) {
    // An agent is its file, so no syntax error can hide one.
    const agents: Scope = {
      lookup: (name) => project.exports('agent', name),
      all: () => project.exports('agent'),
      files: [],
    };
    const includable = nestScopes([scopeOf(BUILT_IN_INCLUDES), agents], []);
    const missing = new Set<string>();
    for (const include of nodesOf(document, 'include')) {
      if (includedName(include) === undefined) continue;
      const { name, target } = refer(include.get('name'), includable, { noun: 'agent' });
      if (!target) missing.add(name);
    }
    for (const rule of nodesOf(document, 'rule')) {
      const target = rule.get('target');
      // A missing file is reported once, at its `Include`.
      refer(target, agents, { noun: 'agent', isOptional: missing.has(document.nameOf(target)) });
    }
  },
});
