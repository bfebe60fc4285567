import type { Document } from '../dialect/dialect-config.ts';
import type { Fact } from '../symbols/fact.ts';
import { fingerprintOfLink, type Link, LINK, linksOf } from '../symbols/links.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { refinable } from './refined-exports.ts';
import type { SourceFile } from './source-file.ts';

export type Question = 'export' | 'fact' | 'lost' | 'damaged' | 'text' | 'resource' | 'rival';

/** One answer that a file gives to the rest of its project. Only exports and facts have a `kind`. */
export interface Entry {
  readonly uri: string;
  readonly question: Question;
  readonly kind: string;
  readonly name: string;
  readonly value: unknown;
  /** What is compared in place of the value. */
  readonly basis?: string;
}

const MOST_LOST_WORDS = 10_000;

export function entryOf(uri: string, question: Question, kind: string, name: string, value: unknown): Entry {
  return { uri, question, kind, name, value };
}

/** All that a file publishes. It is plain data, unless a dialect has put something else into it. */
export function entriesOfFile(file: SourceFile): Entry[] {
  const { document, declarations, facts, isReadable } = file;
  const { uri, text, dialect, syntax } = document;
  const entries = declarations.exports.map((symbol) =>
    entryOf(uri, 'export', symbol.kind, symbol.qualifiedName ?? symbol.name, symbol),
  );
  for (const fact of [...facts, ...linksOf(file)])
    entries.push(entryOf(uri, 'fact', fact.kind.name, fact.subject, fact));

  const words = isReadable ? lostWords(document) : undefined;
  // A stray file that is not in the language at all must not keep the others from being judged.
  const isDamaged = words ? syntax.damaged.length > 0 : !dialect.isSpare;
  for (const word of words ?? (isDamaged ? ['*'] : [])) entries.push(entryOf(uri, 'lost', '', word, uri));
  if (isDamaged) entries.push(entryOf(uri, 'damaged', '', '', uri));
  entries.push(entryOf(uri, 'text', '', uri, text));
  return entries;
}

/** Has the exports go through their dialect's `refineExport` when they are read. */
export function withRefinement(document: Document, entries: readonly Entry[]): readonly Entry[] {
  const { uri, text, dialect } = document;
  if (!dialect.schemaInfo.refineExport) return entries;
  // The hook may read any part of its file.
  const refined = ({ kind, name, value }: Entry): Entry => ({
    basis: text,
    ...entryOf(uri, 'export', kind, name, refinable(value as SymbolInfo, document)),
  });
  return entries.map((entry) => (entry.question === 'export' ? refined(entry) : entry));
}

/** Whether no reader could tell them apart. Positions do not count, so that an edit which only moves things wakes nobody. */
export function areAlike(before: readonly Entry[], after: readonly Entry[]): boolean {
  return before.length === after.length && before.every((entry, at) => fingerprint(entry) === fingerprint(after[at]));
}

function fingerprint(entry: Entry | undefined): unknown {
  if (entry?.question === 'export') return entry.basis ?? JSON.stringify(withoutPositions(entry.value as SymbolInfo));
  if (entry?.question !== 'fact') return entry?.value;
  const { value } = entry.value as Fact;
  if (entry.kind === LINK.name) return fingerprintOfLink(value as Link);
  return typeof value === 'number' || typeof value === 'boolean' ? value : JSON.stringify(value);
}

function withoutPositions({ id, detail, doc, data, members }: SymbolInfo): unknown {
  return [id, detail, doc, data, members.map(withoutPositions)];
}

/** Names whose declarations a syntax error may have swallowed, unless there are too many to list. */
function lostWords(document: Document): string[] | undefined {
  const words = new Set<string>();
  for (const span of [...document.syntax.lost, ...document.misplaced.map((block) => block.get('name') ?? block)]) {
    for (const [word] of document.nameOf(span).matchAll(/\p{ID_Continue}+/gu))
      if (words.add(word).size > MOST_LOST_WORDS) return undefined;
  }
  return [...words];
}
