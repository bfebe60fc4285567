import {
  bindAll,
  bindStartingValues,
  describeIncludes,
  type FileKind,
  flowFacts,
  readingsOf,
} from '@orchlang/syntax-internal';
import { adviseGraph } from './names/advice.ts';
import { GLOBAL_BLOCK } from './names/globals.ts';
import { bindAgents, INCLUDE_BLOCK, instanceFacts, requestAgents } from './names/instances.ts';
import { bindItemNames } from './names/item-names.ts';

export const GRAPH_FILES: FileKind = {
  kind: 'graph',
  contains: { include: 'many', declaration: 'many', route: 'at-least-one' },
  blocks: {
    include: INCLUDE_BLOCK,
    declaration: GLOBAL_BLOCK,
    route: { doc: 'A route says which agent runs when, as in `Route { on_start : Worker }`' },
  },
  // Every agent depends on the graph's symbol, so that says nothing of its rules.
  describe: describeIncludes,
  requests: requestAgents,
  facts: (document) => [...instanceFacts(document), ...flowFacts(document, 'graph')],
  advise: adviseGraph,
  bindCode(context, scopes) {
    bindAll(context, readingsOf(context.document).route.uses, scopes.ofCode());
    bindStartingValues(context, scopes);
  },
  bind(context) {
    bindAgents(context);
    bindItemNames(context);
  },
};
