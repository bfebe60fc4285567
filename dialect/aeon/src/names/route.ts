import { type BindContext, type Document, type NodeSchema, scopeOf } from '@orchlang/language';
import {
  bindAll,
  type FileData,
  type FileScopes,
  ON_ERROR,
  readingsOf,
  summarizeEffects,
  targetsIn,
} from '@orchlang/syntax-internal';

export const ROUTE_BLOCK: Partial<NodeSchema> = {
  doc: 'A route says which Task runs when, as in `Route { on_start : work }`',
};

const HOOKS = scopeOf([ON_ERROR]);

/** What the graph needs to know of the route, to tell what running the agent may change. */
export function describeRoute(document: Document): Pick<FileData, 'targets' | 'routeEffects'> {
  return {
    targets: [...new Set(targetsIn(document).map((each) => document.nameOf(each.get('target'))))].sort(),
    routeEffects: summarizeEffects(document, readingsOf(document).route),
  };
}

/** A condition that is one name may be `on_error`, unless the program has given that name to something. */
export function bindConditions(context: BindContext, { nest, ofCode }: FileScopes): void {
  const scopes = ofCode();
  const { uses } = readingsOf(context.document).route;
  for (const { node } of uses) if (node.field === 'condition') context.refer(node, nest(scopes.value, HOOKS));
  bindAll(
    context,
    uses.filter(({ node }) => node.field !== 'condition'),
    scopes,
  );
}

export function bindTargets({ document, refer, scopeAt }: BindContext): void {
  const tasks = scopeAt(document.root, 'Task');
  for (const each of targetsIn(document)) refer(each.get('target'), tasks, { noun: 'Task' });
}
