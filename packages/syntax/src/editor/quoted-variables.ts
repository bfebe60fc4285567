import type { Completion, Draft } from '@orchlang/language';
import { variablesOf } from '../names/memory-scopes.ts';
import { targetOf } from '../names/symbols.ts';
import { argumentsOf, calleeOf } from './calls.ts';

/** Offers the `"made"` of `clones.sum(Worker, "made")` before a quote has been typed. */
export function quotedVariables(draft: Draft): Completion[] {
  const call = draft.node.ancestor('call');
  const [agentNode, variableNode] = call ? argumentsOf(call) : [];
  const agent = targetOf(draft, agentNode);
  if (!call || variableNode !== draft.node || draft.node.type !== 'identifier') return [];
  if (calleeOf(draft, call)?.kind !== 'clones function' || agent?.kind !== 'agent') return [];
  return variablesOf(agent)
    .all()
    .map(({ name, detail }) => ({ label: `"${name}"`, category: 'property', detail }));
}
