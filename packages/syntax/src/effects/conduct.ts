import type { SyntaxNode } from '@orchlang/language';
import { funcBodyOf } from '../names/func-body.ts';
import { words } from '../names/python-words.ts';
import { assigns, type Reading, rebinds, type Use } from '../names/reading.ts';
import { normalizeName } from '../names/symbols.ts';
import {
  argumentsAfter,
  calleeNodeOf,
  callTaking,
  holderOf,
  isAssigned,
  lastNameOf,
  UNFOLLOWED,
  updateOperatorOf,
  variableAfter,
} from '../names/usage.ts';
import { distinct } from './effects.ts';
import { CALLED_KEYWORDS, CHANGING_METHODS, EXITS, READING_METHODS, READING_VERB } from './python-habits.ts';

/** What a Task, a Func or a condition does besides assigning. The lists hold bare names of variables, of any owner. */
export interface Conduct {
  /** Whether it changes in place only what it has made itself, and calls only names from outside and known methods. */
  readonly isContained: boolean;
  /** Memory that `+=` or the like may change in place, if it is a list: `Private.x` or `Public.x`. */
  readonly updates: readonly string[];
  readonly reads: readonly string[];
  /** Assigned, changed in place, or passed to a module's function that may change it. */
  readonly changes: readonly string[];
  /** Given another name, in whole or in part. */
  readonly lends: readonly string[];
  /** Whether it may change what a parameter or a local has borrowed. */
  readonly changesBorrowed: boolean;
  readonly mayExit: boolean;
  /** The names under which its calls give arguments. */
  readonly keywords: readonly string[];
}

const ONLY_LOOKING = words('comparison comparison_operator interpolation unary not_operator');
const NUMBERS = words('number integer float');
const NEW_VALUES = words(`number integer float string format_string list tuple dict dictionary set list_comprehension
  dictionary_comprehension binary_operator`);

export function conductOf({ func, uses, locals, operations }: Reading): Conduct {
  const useAt = new Map<SyntaxNode | undefined, Use>();
  /** For each local, whether it only ever holds what this code has made, so that changing it changes nothing else. */
  const holdsNew = new Map<string | undefined, boolean>();
  const loopItems = new Set<string | undefined>();
  for (const [name, { parent }] of locals) if (parent?.type === 'parameter') holdsNew.set(name, false);
  for (const use of uses) {
    const { origin, path, value } = use;
    useAt.set(value, use);
    if (origin !== 'local' && origin !== 'inner') continue;
    if (rebinds(use)) holdsNew.set(path, holdsNew.get(path) !== false && isNewValue(valueGivenTo(value)));
    if (assigns(use) && !value.ancestor('assignment', 'augmented_assignment')) loopItems.add(path);
  }
  const isOuter = (node: SyntaxNode | undefined): boolean => useAt.get(node)?.origin === 'outer';
  const isNew = (node: SyntaxNode): boolean => !isOuter(node) && holdsNew.get(useAt.get(node)?.path) === true;
  /** The use that `Public.Worker[i].jobs.get(k)` starts with, unless it starts with something else. */
  const rootOf = (node: SyntaxNode | undefined): Use | undefined =>
    node && (useAt.get(node) ?? rootOf(holderOf(node) ?? calleeNodeOf(node) ?? node.get('inner')));

  const variables = uses.filter(({ origin }) => origin === 'variable');
  const changed = variables.filter(assigns);
  const flags = { isContained: !func || !funcBodyOf(func).isMisread, changesBorrowed: false };
  const suspect = (value: SyntaxNode): void => {
    const root = rootOf(value);
    if (root?.origin === 'variable') changed.push(root);
    else flags.changesBorrowed ||= root?.origin !== 'memory' && !isNew(value) && !isNewValue(value);
  };
  const change = (value: SyntaxNode): void => {
    flags.isContained &&= isNew(value);
    suspect(value);
  };

  const noteCall = (callee: SyntaxNode): void => {
    const name = lastNameOf(callee)?.text ?? '';
    const receiver = callee.type === 'attribute' && !useAt.has(callee) ? holderOf(callee) : undefined;
    // Whether such a name is a Func, a built-in or a module takes other files to tell.
    const isFromOutside = isOuter(receiver ?? callee);
    const isMethod = receiver && !isFromOutside;
    if (isFromOutside ? !receiver || receiver.text === 'clones' : isMethod && READING_METHODS.has(name)) return;
    // A parameter that is not written out looks like a name from outside.
    if (receiver && (isMethod || CHANGING_METHODS.has(name) || name.startsWith('pop'))) change(receiver);
    if (isMethod && CHANGING_METHODS.has(name)) return;
    flags.isContained &&= isFromOutside;
    if (READING_VERB.test(name)) return;
    for (const argument of argumentsAfter(callee) ?? []) {
      const value = argument.type === 'keyword_argument' ? argument.get('value') : argument;
      if (value && lastNameOf(value) && !loopItems.has(useAt.get(value)?.path)) suspect(value);
    }
  };

  const updated = uses.filter(({ role, value }) => role === 'update' && mayUpdateInPlace(value));
  for (const { origin, value } of updated) if (origin !== 'variable') change(value);
  const keywords: string[] = [];
  let mayExit = uses.some(({ name }) => EXITS.has(name));
  for (const node of operations) {
    const [callee, holder] = [calleeNodeOf(node), holderOf(node)];
    const label = normalizeName((node.get('name') ?? node.get('attribute'))?.text ?? '');
    mayExit ||= EXITS.has(label);
    if (callee) noteCall(callee);
    else if (UNFOLLOWED.has(node.type)) flags.isContained = false;
    else if (node.type === 'keyword_argument') {
      keywords.push(label);
      const value = node.get('value');
      flags.isContained &&= !CALLED_KEYWORDS.has(label) || value?.type === 'lambda' || isOuter(value);
    } else if (holder && !useAt.has(node) && isAssigned(node)) {
      change(holder);
      if (updateOperatorOf(node) && mayUpdateInPlace(node)) change(node);
    }
  }
  return {
    updates: distinct(updated.filter(({ origin }) => origin === 'variable').map(({ path }) => path)),
    reads: namesIn(variables),
    changes: namesIn(changed),
    lends: namesIn(variables.filter(({ value }) => isLent(value))),
    mayExit,
    keywords,
    ...flags,
  };
}

/** `Public.Worker[i].made` has two, since only another file can tell whether `Worker` is an agent. */
function namesIn(variables: readonly Use[]): string[] {
  const names: string[] = [];
  for (const { name, path, value } of variables) {
    const inner = path.startsWith('Public.') ? variableAfter(value) : undefined;
    names.push(name);
    if (inner && !argumentsAfter(inner.parent)) names.push(normalizeName(inner.text));
  }
  return distinct(names);
}

function isLent(value: SyntaxNode): boolean {
  const { field, parent } = value;
  if (!parent || field === 'condition' || ONLY_LOOKING.has(parent.type)) return false;
  if (holderOf(parent) === value) return isLent(parent);
  return !/^(len|log|print|str)$/.test(calleeNodeOf(callTaking(value))?.text ?? '');
}

/** Adding a number changes no list, but multiplying by one does. */
function mayUpdateInPlace(target: SyntaxNode): boolean {
  return !NUMBERS.has(valueGivenTo(target)?.type ?? '') || updateOperatorOf(target) === '*=';
}

function valueGivenTo({ parent }: SyntaxNode): SyntaxNode | undefined {
  if (parent?.type !== 'assignment' && parent?.type !== 'augmented_assignment') return undefined;
  const isSingle = parent.getAll('targets').length === 1 && parent.getAll('values').length === 1;
  return parent.get('right') ?? (isSingle ? parent.get('values') : undefined);
}

function isNewValue(value: SyntaxNode | undefined): boolean {
  if (value?.type === 'call') return /^(dict|float|int|len|list|set|sorted|str)$/.test(calleeNodeOf(value)?.text ?? '');
  if (value?.type === 'binary') return !/^(AND|OR)$/.test(value.get('operator')?.type ?? '');
  return NEW_VALUES.has(value?.type ?? '');
}
