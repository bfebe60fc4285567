import type { Document, SyntaxNode } from '@orchlang/language';
import { destinationOf, headOf, isAlternative, isUtility, linesIn, namespaceOf } from '../lines.ts';
import { SUBAGENT_NAMESPACES } from '../names/bind.ts';
import { SUBAGENT_TYPES } from '../schema/subagents.ts';

interface Place {
  readonly kind: 'start' | 'subagent' | 'connected' | 'ending';
  readonly name: string;
}

interface Move {
  readonly from: Place;
  readonly to: Place;
  /** `chosen` by the model, `scripted` by a step, or `delegated`, which comes back. */
  readonly kind: 'chosen' | 'scripted' | 'delegated';
  /** The reasoning action or the procedure that holds it. */
  readonly through: string;
  /** All of these must hold. */
  readonly conditions: readonly string[];
}

/** Where a conversation can be, and how it gets from one place to another. */
export interface ScriptFlow {
  readonly places: readonly Place[];
  readonly moves: readonly Move[];
}

const ENDINGS = ['escalate', 'end_session'];

export function flowOf(document: Document): ScriptFlow {
  const blocks = document.nodesOfType(...SUBAGENT_TYPES, 'connected_subagent');
  const places = new Map(blocks.map((block) => [block, placeOf(block)]));
  const endings = ENDINGS.map((name): Place => ({ kind: 'ending', name }));
  const named = (reference: SyntaxNode | undefined): Place | undefined => {
    const isConnected = namespaceOf(reference) === 'connected_subagent';
    if (!isConnected && !SUBAGENT_NAMESPACES.includes(namespaceOf(reference))) return undefined;
    const name = reference?.get('member')?.text;
    return [...places.values()].find((place) => place.name === name && (place.kind === 'connected') === isConnected);
  };

  const moves = document.nodesOfType('transition', 'tool', 'run').flatMap((step): Move[] => {
    const block = step.ancestor(...SUBAGENT_TYPES, 'connected_subagent');
    const [from, callee] = [block && places.get(block), step.get('value')];
    const delegate = named(callee);
    const to = named(destinationOf(step)) ?? delegate ?? endings.find(({ name }) => isUtility(callee, name));
    if (!from || !to) return [];
    let holder = step;
    while (holder.parent && !holder.get('key')) holder = holder.parent;
    const kind = to === delegate ? 'delegated' : holder.type === 'tool' ? 'chosen' : 'scripted';
    return [{ from, to, kind, through: document.nameOf(headOf(holder)), conditions: conditionsOf(step) }];
  });
  return { places: [...places.values(), ...endings.filter((ending) => moves.some(({ to }) => to === ending))], moves };
}

function placeOf(block: SyntaxNode): Place {
  const kind = block.type === 'start_agent' ? 'start' : block.type === 'connected_subagent' ? 'connected' : 'subagent';
  return { kind, name: block.get('name')?.text ?? '' };
}

/** Those of the `available when` and the branches around a step, from the outermost inwards. */
function conditionsOf(step: SyntaxNode): string[] {
  const { parent } = step;
  if (!parent) return [];
  const guards = [step, ...linesIn(step, 'available_when')].flatMap((line) => line.get('condition')?.text ?? []);
  const siblings = isAlternative(step) ? linesIn(parent) : [];
  const earlier = siblings.slice(0, siblings.indexOf(step));
  const failed = earlier.slice(earlier.findLastIndex((line) => !isAlternative(line)));
  return [...conditionsOf(parent), ...failed.map((line) => `not (${line.get('condition')?.text ?? ''})`), ...guards];
}
