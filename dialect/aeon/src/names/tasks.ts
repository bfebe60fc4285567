import type { BindContext, NodeSchema } from '@orchlang/language';
import { bindAll, type FileScopes, localScope, nodesOf, readingOf, summarizeEffects } from '@orchlang/syntax-internal';

export const TASK_BLOCK: Partial<NodeSchema> = {
  doc: "Statements that run when a rule of the agent's route names them.",
  snippet: 'Task ${1:name} {\n\t$0\n}',
  declares: {
    kind: 'Task',
    describe: (task, document) => ({ data: { effects: summarizeEffects(document, readingOf(document, task)) } }),
  },
};

export function bindTasks(context: BindContext, { ofCode }: FileScopes): void {
  for (const task of nodesOf(context.document, 'task')) {
    const { uses, locals } = readingOf(context.document, task);
    bindAll(context, uses, ofCode(localScope(context, task, locals)));
  }
}
