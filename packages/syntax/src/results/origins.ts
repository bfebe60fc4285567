/** Where a value comes from, as far as its own file can tell. It reads ORCH's tree and Python's alike. */
import type { Document, SyntaxNode } from '@orchlang/language';
import { type Constant, constantOf } from '../flow/constants.ts';
import { assigns, readingOf, type Use } from '../names/reading.ts';
import {
  argumentsAfter,
  calleeNodeOf,
  callTaking,
  holderOf,
  indexAfter,
  isAssigned,
  memberAfter,
} from '../names/usage.ts';
import { valueAssignedTo } from '../types/expression-types.ts';

/** A constant, or a part of what a call returns or a variable holds. A step of `null` is any item of a list. */
export type Origin =
  | { readonly constant: Constant }
  | { readonly isCall: boolean; readonly path: readonly string[]; readonly steps: readonly (string | null)[] };

export interface Provenance {
  readonly origins: readonly Origin[];
  /** Keys that code assigns in it, at any depth. */
  readonly changedKeys: readonly string[];
  /** Whether it is given to code that could change it. */
  readonly isLent: boolean;
}

const CHANGERS = new Set(['update', 'setdefault', 'append', 'extend', 'insert']);
const ONLY_LOOKING = new Set(['len', 'log', 'print', 'str', 'repr', 'sorted', 'list', 'dict', 'json.dumps']);
const MOST_HOPS = 6;
const NOTHING: Provenance = { origins: [], changedKeys: [], isLent: false };
const LENT: Provenance = { ...NOTHING, isLent: true };

/** `undefined` if it may be anything. */
export function provenanceOf(document: Document, node: SyntaxNode | undefined, hops = 0): Provenance | undefined {
  if (!node || hops > MOST_HOPS) return undefined;
  const constant = constantOf(node);
  if (constant !== undefined) return { ...NOTHING, origins: [{ constant }] };
  if (/^[[{]\s*[\]}]$/.test(node.text)) return NOTHING;
  if (node.type === 'parenthesized' || node.type === 'explicit_call')
    return provenanceOf(document, node.get('inner') ?? node.get('call'), hops);
  const { whole, key } = partOf(node) ?? {};
  if (whole && key) {
    const name = constantOf(key);
    return key.type === 'slice'
      ? undefined
      : stepInto(provenanceOf(document, whole, hops), typeof name === 'string' ? name : null);
  }
  const uses = node.type === 'identifier' && usesOfLocal(document, node);
  if (uses) return uses.some(assigns) ? provenanceOfUses(document, uses, hops + 1) : undefined;
  const isCall = node.type === 'call';
  const path = pathOf(document, isCall ? calleeNodeOf(node) : node);
  return path && { ...NOTHING, origins: [{ isCall, path, steps: [] }] };
}

/** All that these uses of one local or variable put into it. */
export function provenanceOfUses(
  document: Document,
  uses: readonly Pick<Use, 'value' | 'role'>[],
  hops = 0,
): Provenance | undefined {
  const origins = new Map<string, Origin>();
  const changedKeys = new Set<string>();
  let isLent = false;
  for (const use of uses) {
    const part = assigns(use) ? assignedTo(document, use.value, hops) : changesThrough(use.value);
    if (!part) return undefined;
    for (const origin of part.origins) origins.set(JSON.stringify(origin), origin);
    for (const key of part.changedKeys) changedKeys.add(key);
    isLent ||= part.isLent;
  }
  return { origins: [...origins.values()], changedKeys: [...changedKeys], isLent };
}

/** Takes `whole[key]` and `whole.get(key)` apart. */
export function partOf(node: SyntaxNode): { whole: SyntaxNode; key: SyntaxNode } | undefined {
  const callee = node.type === 'call' ? calleeNodeOf(node) : undefined;
  const whole = holderOf(callee ?? node);
  if (!whole) return undefined;
  const given = callee && memberAfter(whole)?.text === 'get' ? argumentsAfter(callee) : undefined;
  const key = callee ? given?.length === 1 && given[0] : indexAfter(whole);
  return key ? { whole, key } : undefined;
}

function stepInto(whole: Provenance | undefined, step: string | null): Provenance | undefined {
  if (!whole || (step !== null && whole.changedKeys.includes(step))) return undefined;
  const origins = whole.origins.flatMap((origin) =>
    'path' in origin ? { ...origin, steps: [...origin.steps, step] } : [],
  );
  return { ...whole, origins };
}

function assignedTo(document: Document, target: SyntaxNode, hops: number): Provenance | undefined {
  const { parent, field } = target;
  if (parent?.type === 'assignment')
    return provenanceOf(document, field === 'left' ? parent.get('right') : valueAssignedTo(target), hops);
  const isLoop = parent?.type.startsWith('for_') && (field === 'left' || parent.getAll('targets').length === 1);
  return isLoop
    ? stepInto(provenanceOf(document, parent?.get('iterable') ?? parent?.get('right'), hops), null)
    : undefined;
}

function changesThrough(use: SyntaxNode): Provenance | undefined {
  let part = use;
  while (part.parent && indexAfter(part)) {
    const key = constantOf(indexAfter(part));
    part = part.parent;
    if (isAssigned(part)) return typeof key === 'string' ? { ...NOTHING, changedKeys: [key] } : undefined;
  }
  // Such as the target of Python's `:=`.
  if (CHANGERS.has(memberAfter(part)?.text ?? '') || use.field === 'name') return undefined;
  const call = callTaking(use.parent?.type === 'keyword_argument' ? use.parent : use);
  return call && !ONLY_LOOKING.has(calleeNodeOf(call)?.text ?? '') ? LENT : NOTHING;
}

/** `undefined` if the name may be a variable. A parameter is a local that nothing is known of, as is any other name. */
function usesOfLocal(document: Document, node: SyntaxNode): Use[] | undefined {
  const owner = node.ancestor('task', 'func');
  if (!owner) return undefined;
  const { uses, locals } = readingOf(document, owner);
  const use = uses.find(({ value }) => value === node);
  if (use?.origin === 'variable') return undefined;
  if (use?.origin !== 'local' || locals.get(use.name)?.parent?.type === 'parameter') return [];
  return uses.filter(({ origin, name }) => origin === 'local' && name === use.name);
}

/** The names of `a.b.c`, and of `Public.Worker[i].made`. */
function pathOf(document: Document, node: SyntaxNode | undefined): string[] | undefined {
  if (node?.type === 'identifier') return [document.nameOf(node)];
  const object = node?.type === 'attribute' ? node.get('object') : undefined;
  const [member, before] = [memberAfter(object), object && pathOf(document, partOf(object)?.whole ?? object)];
  return member && before && [...before, document.nameOf(member)];
}
