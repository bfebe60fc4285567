import { type Document, type Fact, type FactKind, stemOf } from '@orchlang/language';
import { LazyFact } from '../lazy-fact.ts';
import { assigns, type Use } from '../names/reading.ts';
import { type FileSymbol, normalizeName, type TypeName } from '../names/symbols.ts';
import type { DeclarationNode } from '../nodes.generated.ts';
import { nodesOf } from '../nodes.ts';
import { type Provenance, provenanceOfUses } from '../results/origins.ts';
import { valueAssignedTo } from '../types/expression-types.ts';
import { type Constant, constantOf, inOrder } from './constants.ts';
import { isParsedWhole } from './intact.ts';
import { findMemoryUses, GLOBAL, type MemoryUses, subjectOf } from './memory-uses.ts';

// A file has one fact of a kind for each subject, which says no more than a check needs. Most edits then change none.

/** The variable's starting value. `empty` is a list, tuple or dict with nothing in it. */
export const STARTS_AT: FactKind<readonly [Constant] | 'empty' | 'anything'> = { name: 'starts-at' };

/** What the file assigns to the variable. */
export const ASSIGNS: FactKind<readonly Constant[] | 'anything'> = { name: 'assigns' };

/** The file does not assign the variable, but uses it in a way that could change a list or a dict in place. */
export const LENDS: FactKind<true> = { name: 'lends' };

/** Where the values come from that the file puts into the variable. `null` is anywhere. */
export const RECEIVES: FactKind<Provenance | null> = { name: 'receives' };

/** The file uses the variable in any way. The subject `clones` is the built-in library. */
export const MENTIONS: FactKind<true> = { name: 'mentions' };

/** The names that the file has after `Public.`. Its one subject is `Public`. */
export const PUBLIC_NAMES: FactKind<readonly string[]> = { name: 'public-names' };

const DEFAULTS: Partial<Record<TypeName, Constant>> = { int: 0, float: 0, char: '', string: '', bool: false };
const TESTS = new Set<string | undefined>(['comparison', 'unary', 'interpolation']);
const ONLY_LOOKING = new Set(['len', 'log', 'print', 'str']);

export function flowFacts(document: Document, kind: FileSymbol['kind']): Fact[] {
  if (!isParsedWhole(document)) return [];
  const facts: Fact[] = [];
  // Those who ask need to know only which file has said it.
  const location = document.locate(document.root);
  const state = <Value>(kind: FactKind<Value>, subject: string, value: Value): void =>
    void facts.push({ kind, subject, value, location });

  const owner = kind === 'graph' ? GLOBAL : normalizeName(stemOf(document.uri));
  for (const node of nodesOf(document, 'declaration'))
    state(STARTS_AT, subjectOf(owner, document.nameOf(node.get('name'))), startOf(node));

  const { bySubject, publicNames } = findMemoryUses(document, kind);
  bySubject.forEach(({ shown, isHandedOn }, subject) => {
    state(MENTIONS, subject, true);
    if (isHandedOn || shown.some(assigns)) state(ASSIGNS, subject, isHandedOn ? 'anything' : constantsOf(shown));
    else if (shown.some(isLent)) state(LENDS, subject, true);
    else return;
    const received = (): Provenance | null => (isHandedOn ? null : (provenanceOfUses(document, shown) ?? null));
    facts.push(new LazyFact(RECEIVES, subject, location, received));
  });
  if (publicNames.length > 0) state(PUBLIC_NAMES, GLOBAL, publicNames.sort());
  return facts;
}

function startOf(declaration: DeclarationNode): readonly [Constant] | 'empty' | 'anything' {
  const value = declaration.get('value');
  const constant = value ? constantOf(value) : DEFAULTS[declaration.get('type').text as TypeName];
  if (constant !== undefined) return [constant];
  return !value || /^[[({]\s*[\])}]$/.test(value.text) ? 'empty' : 'anything';
}

function constantsOf(uses: MemoryUses['shown']): Constant[] | 'anything' {
  const constants = new Set<Constant>();
  for (const { value: node, role } of uses) {
    if (role === 'update') return 'anything';
    if (role !== 'assign') continue;
    const inPython = node.field === 'left' && node.parent?.type === 'assignment' ? node.parent.get('right') : undefined;
    const constant = constantOf(inPython ?? valueAssignedTo(node));
    if (constant === undefined) return 'anything';
    constants.add(constant);
  }
  return inOrder(constants);
}

function isLent({ value: { field, parent } }: Pick<Use, 'value'>): boolean {
  if (field === 'arguments') return !ONLY_LOOKING.has(parent?.get('callee')?.text ?? '');
  const isTested = field === 'condition' || TESTS.has(parent?.type);
  return !isTested && field !== 'iterable';
}
