import { nodesOf, orchSchema } from '@orchlang/syntax';

export const agentSchema = orchSchema({
  kind: 'agent',
  contains: { include: 'many', private_block: 'many', task: 'many', func: 'many', route: 'many' },
  bind({ document, refer, scopeAt }) {
    const tasks = scopeAt(document.root, 'Task');
    for (const rule of nodesOf(document, 'rule')) refer(rule.get('target'), tasks, { noun: 'Task' });
  },
});
