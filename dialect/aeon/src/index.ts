import { deferredOutput, type DialectConfig } from '@orchlang/language';
import { formatDocument, loadExplanations, orchGrammar, schemaOf, SHARED_PASSES } from '@orchlang/syntax-internal';
import { compileAgent } from './compile/agent.ts';
import { agentEditor } from './editor.ts';
import { ambiguousFString } from './lint/ambiguous-f-string.ts';
import { assignedType } from './lint/assigned-type.ts';
import { assignmentTarget } from './lint/assignment-target.ts';
import { leadingBracket } from './lint/leading-bracket.ts';
import { libraryMemory } from './lint/library-memory.ts';
import { mirroredVariable } from './lint/mirrored-variable.ts';
import { missingRoute } from './lint/missing-route.ts';
import { numberedTask } from './lint/numbered-task.ts';
import { oneTaskARule } from './lint/one-task-a-rule.ts';
import { taskOptions } from './lint/task-options.ts';
import { unassignedLocal } from './lint/unassigned-local.ts';
import { unfilledPlaceholder } from './lint/unfilled-placeholder.ts';
import { unreachableTask } from './lint/unreachable-task.ts';
import { unusedAgent } from './lint/unused-agent.ts';
import { unusedFunc } from './lint/unused-func.ts';
import { unusedLocal } from './lint/unused-local.ts';
import { AGENT_FILES } from './schema.ts';

export const aeonDialect: DialectConfig = {
  name: 'aeon',
  displayName: 'ORCH agent',
  description: "One agent's memory, Tasks and route",
  version: '0.1.0',
  source: 'orch',
  extensions: ['.aeon'],
  grammar: orchGrammar,
  schemaInfo: schemaOf(AGENT_FILES),
  editor: agentEditor,
  createRules: () => [
    ...SHARED_PASSES,
    assignmentTarget,
    taskOptions,
    numberedTask,
    oneTaskARule,
    libraryMemory,
    mirroredVariable,
    missingRoute,
    ambiguousFString,
    leadingBracket,
    assignedType,
    unreachableTask,
    unassignedLocal,
    unfilledPlaceholder,
    unusedLocal,
    unusedFunc,
    unusedAgent,
  ],
  compile: (file) => deferredOutput(() => compileAgent(file)),
  format: formatDocument,
  explanations: async () => loadExplanations((await import('./explanations.ts')).TOPICS),
};
