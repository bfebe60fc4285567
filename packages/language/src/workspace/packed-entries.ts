import type { Entry, Question } from './entries.ts';

/** A file's entries as an earlier process stored them. Each is decoded only when it is asked for. */
export interface PackedEntries {
  /** The `hashOfKey` of each key under which an entry is found. An export has two. */
  readonly hashes: Int32Array;
  /** Gives the same entry each time. */
  entryAt(index: number): Entry;
}

/** FNV-1a. No name stands for all exports of the kind. */
export function hashOfKey(question: Question, kind: string, name: string | undefined): number {
  return mix(mix(mix(0x811c9dc5 | 0, question), kind), name ?? '\0');
}

function mix(start: number, text: string): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

interface PackedFile {
  readonly entries: PackedEntries;
  /** The number of its first hash among those of all files. */
  readonly first: number;
  isTaken: boolean;
}

/** A hash table with no object for an entry. Numbers count from 1, and 0 ends a chain. */
interface Chains {
  readonly heads: Int32Array;
  readonly next: Int32Array;
  readonly fileOf: readonly PackedFile[];
}

/** Finds the entries of files that have not changed. An edit needs a few of them, and a project has tens of thousands. */
export class PackedIndex {
  readonly #files = new Map<string, PackedFile>();
  #count = 1;
  #chains: Chains | undefined;

  /** Refuses once it has been asked something, since its answers may have been kept. */
  add(uri: string, entries: PackedEntries): boolean {
    if (this.#chains || this.#files.has(uri)) return false;
    this.#files.set(uri, { entries, first: this.#count, isTaken: false });
    this.#count += entries.hashes.length;
    return true;
  }

  /** Gives all of a file's entries, which are no longer found here. */
  take(uri: string): Entry[] | undefined {
    const file = this.#files.get(uri);
    if (!file || file.isTaken) return undefined;
    file.isTaken = true;
    return unpack(file.entries);
  }

  /** Those of one file are in its own order. */
  find(question: Question, kind: string, name: string | undefined): Entry[] {
    const { heads, next, fileOf } = (this.#chains ??= this.#link());
    const found: Entry[] = [];
    if (this.#files.size === 0) return found;
    const hash = hashOfKey(question, kind, name);
    for (let number = heads[(hash >>> 0) % heads.length]; number; number = next[number]) {
      const file = fileOf[number];
      if (!file || file.isTaken || file.entries.hashes[number - file.first] !== hash) continue;
      const entry = file.entries.entryAt(number - file.first);
      const isMeant = entry.question === question && entry.kind === kind && (name === undefined || entry.name === name);
      if (isMeant && entry !== found.at(-1)) found.push(entry);
    }
    return found.reverse();
  }

  #link(): Chains {
    const [heads, next] = [new Int32Array(this.#count), new Int32Array(this.#count)];
    const fileOf = new Array<PackedFile>(this.#count);
    for (const file of this.#files.values()) {
      const { hashes } = file.entries;
      for (let index = 0, number = file.first; index < hashes.length; index++, number++) {
        const head = ((hashes[index] ?? 0) >>> 0) % heads.length;
        next[number] = heads[head] ?? 0;
        heads[head] = number;
        fileOf[number] = file;
      }
    }
    return { heads, next, fileOf };
  }
}

export function unpack(entries: PackedEntries): Entry[] {
  return [...new Set(Array.from(entries.hashes, (_, index) => entries.entryAt(index)))];
}
