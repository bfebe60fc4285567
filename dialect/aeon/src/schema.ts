import {
  bindIncludes,
  bindStartingValues,
  conductFacts,
  describeIncludes,
  type FileKind,
  flowFacts,
  funcBlocks,
  includerFacts,
  requestLibraries,
} from '@orchlang/syntax-internal';
import { adviseAgent } from './names/advice.ts';
import { MEMORY_BLOCKS } from './names/memory.ts';
import { bindConditions, bindTargets, describeRoute, ROUTE_BLOCK } from './names/route.ts';
import { bindTasks, TASK_BLOCK } from './names/tasks.ts';

export const AGENT_FILES: FileKind = {
  kind: 'agent',
  contains: { include: 'many', private_block: 'many', task: 'many', func: 'many', route: 'many' },
  blocks: { ...funcBlocks('agent'), ...MEMORY_BLOCKS, task: TASK_BLOCK, route: ROUTE_BLOCK },
  describe: (document) => describeIncludes(document, describeRoute(document)),
  requests: requestLibraries,
  facts: (document) => [
    ...includerFacts(document, 'agent'),
    ...conductFacts(document),
    ...flowFacts(document, 'agent'),
  ],
  advise: adviseAgent,
  bindCode(context, scopes) {
    bindConditions(context, scopes);
    bindStartingValues(context, scopes);
    bindTasks(context, scopes);
  },
  bind(context) {
    bindIncludes(context);
    bindTargets(context);
  },
};
