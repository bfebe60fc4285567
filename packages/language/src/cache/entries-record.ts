import type { Fact } from '../symbols/fact.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { type Entry, entryOf, type Question } from '../workspace/entries.ts';
import { hashOfKey, type PackedEntries } from '../workspace/packed-entries.ts';
import { fromJson, toJson } from './json.ts';
import { recordSymbol, restoreSymbol } from './symbol-record.ts';

type Key = readonly [question: Question, kind: string, name: string];

/** What a file publishes, in a form that is quick to store and to search. */
export interface EntriesRecord {
  /** For each entry, a line with its key, then its value, and a `\0`, which JSON never holds. */
  readonly text: string;
  /** The hashes of the keys, and then for each of those where its entry starts in `text`. */
  readonly directory: Int32Array;
}

export function recordEntries(entries: readonly Entry[]): EntriesRecord | undefined {
  const hashes: number[] = [];
  const starts: number[] = [];
  let text = '';
  for (const entry of entries) {
    const { question, kind, name } = entry;
    const value = recordValue(entry);
    if (value === undefined) return undefined;
    for (const each of question === 'export' ? [name, undefined] : [name]) {
      hashes.push(hashOfKey(question, kind, each));
      starts.push(text.length);
    }
    text += `${JSON.stringify([question, kind, name] satisfies Key)}\n${value}\0`;
  }
  return { text, directory: new Int32Array(hashes.concat(starts)) };
}

function recordValue({ question, value }: Entry): string | undefined {
  if (question === 'text') return '';
  if (question === 'export') return recordSymbol(value as SymbolInfo);
  // A fact's kind may hold a function, but only those who ask for a fact call that.
  return toJson(question === 'fact' ? { value: (value as Fact).value, location: (value as Fact).location } : value);
}

export function restoreEntries(uri: string, fileText: string, { text, directory }: EntriesRecord): PackedEntries {
  const count = directory.length / 2;
  let decoded: Map<number, Entry> | undefined;
  const decodeAt = (start: number): Entry => {
    const keyEnd = text.indexOf('\n', start);
    const key = fromJson<Key>(text.slice(start, keyEnd));
    if (key[0] === 'text') return entryOf(uri, ...key, fileText);
    return new RecalledEntry(uri, key, text.slice(keyEnd + 1, text.indexOf('\0', keyEnd)));
  };
  return {
    hashes: directory.subarray(0, count),
    entryAt(index) {
      const start = directory[count + index] ?? 0;
      let entry = (decoded ??= new Map<number, Entry>()).get(start);
      if (!entry) decoded.set(start, (entry = decodeAt(start)));
      return entry;
    },
  };
}

/** Its value is decoded on demand. A file that wakes has all its entries replaced, and few of them are looked at. */
class RecalledEntry implements Entry {
  declare readonly uri: string;
  declare readonly question: Question;
  declare readonly kind: string;
  declare readonly name: string;
  readonly #json: string;
  #value: unknown;

  constructor(uri: string, key: Key, json: string) {
    this.uri = uri;
    this.question = key[0];
    this.kind = key[1];
    this.name = key[2];
    this.#json = json;
  }

  get value(): unknown {
    return (this.#value ??= this.#decode());
  }

  #decode(): unknown {
    if (this.question === 'export') return restoreSymbol(this.#json);
    if (this.question !== 'fact') return fromJson(this.#json);
    const { value, location } = fromJson<Fact>(this.#json);
    return { kind: { name: this.kind }, subject: this.name, value, location } satisfies Fact;
  }
}
