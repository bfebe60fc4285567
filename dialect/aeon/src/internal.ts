/** For `@orchlang/syntax`, which puts its released exports together from the dialects. */
import { type Explanations, loadExplanations } from '@orchlang/syntax-internal';

export { emitAgentMemory } from './compile/memory.ts';
export { agentEditor } from './editor.ts';
export { assignedType } from './lint/assigned-type.ts';
export { unassignedLocal } from './lint/unassigned-local.ts';
export { unreachableTask } from './lint/unreachable-task.ts';
export { unusedAgent } from './lint/unused-agent.ts';
export { unusedFunc } from './lint/unused-func.ts';
export { unusedLocal } from './lint/unused-local.ts';
export { bindTasks } from './names/tasks.ts';
export { AGENT_FILES } from './schema.ts';

export const loadAgentExplanations = async (): Promise<Explanations> =>
  loadExplanations((await import('./explanations.ts')).TOPICS);
