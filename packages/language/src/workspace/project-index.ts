import { areAlike, type Entry, type Question } from './entries.ts';
import { type PackedEntries, PackedIndex } from './packed-entries.ts';

/** The parts are looked up one by one, which is much quicker than joining them. No name stands for all exports of the kind. */
export type Read = (question: Question, kind: string, name: string | undefined) => readonly unknown[];

interface Slot {
  readonly question: Question;
  readonly kind: string;
  readonly name: string | undefined;
  /** In order of URI. */
  entries: Entry[];
  /** Whether those of packed files are among them, as they are once it has been read. */
  isWhole: boolean;
  values: readonly unknown[] | undefined;
  readerCount: number;
}

/** What the files of one project publish, and who has read it. This is what keeps an edit from costing a whole check. */
export class ProjectIndex {
  readonly #slots = new Map<Question, Map<string, Map<string | undefined, Slot>>>();
  readonly #published = new Map<string, readonly Entry[]>();
  readonly #reads = new Map<string, Set<Slot>>();
  readonly #packed = new PackedIndex();

  /** Takes a new file's entries as they are, if nothing has been read yet. Otherwise they must be published. */
  publishPacked(uri: string, entries: PackedEntries): boolean {
    return !this.#published.has(uri) && this.#packed.add(uri, entries);
  }

  /** Replaces what a file publishes, and gives the files that read something which is now different. */
  publish(uri: string, entries: readonly Entry[]): Set<string> {
    this.#unpack(uri);
    const withdrawn = new Map<Slot, readonly Entry[]>();
    this.#forEachSlot(this.#published.get(uri) ?? [], (slot) => {
      if (withdrawn.has(slot)) return;
      const [start, end] = shareOf(uri, slot);
      withdrawn.set(slot, slot.entries.splice(start, end - start));
      slot.values = undefined;
    });
    this.#forEachSlot(entries, (slot, entry) => {
      if (slot.readerCount > 0 && !withdrawn.has(slot)) withdrawn.set(slot, []);
      insert(entry, slot);
    });
    if (entries.length > 0) this.#published.set(uri, entries);
    else this.#published.delete(uri);

    const changed = new Set<Slot>();
    withdrawn.forEach((before, slot) => {
      if (slot.readerCount === 0) this.#dropIfUnused(slot);
      else if (!areAlike(before, slot.entries.slice(...shareOf(uri, slot)))) changed.add(slot);
    });
    return this.#readersOf(changed);
  }

  /** Reads for the file `reader`. With no reader, nothing is remembered. */
  readingFor(reader?: string): Read {
    if (reader === undefined) return (question, kind, name) => this.#valuesOf(this.#peek(question, kind, name));
    return (question, kind, name) => {
      const slot = this.#slot(question, kind, name);
      let reads = this.#reads.get(reader);
      if (!reads) this.#reads.set(reader, (reads = new Set<Slot>()));
      const before = reads.size;
      slot.readerCount += reads.add(slot).size - before;
      return this.#valuesOf(slot);
    };
  }

  /** Reads the index as it would be if these files published these entries, and leaves it as it is. */
  preview(entriesByFile: ReadonlyMap<string, readonly Entry[]>): Read {
    const changed = new ProjectIndex();
    for (const [uri, entries] of entriesByFile) changed.publish(uri, entries);
    return (question, kind, name) => {
      const slot = changed.#slot(question, kind, name);
      if (slot.values) return slot.values;
      for (const entry of this.#peek(question, kind, name).entries)
        if (!entriesByFile.has(entry.uri)) insert(entry, slot);
      return changed.#valuesOf(slot);
    };
  }

  keysRead(reader: string): string[] {
    return Array.from(this.#reads.get(reader) ?? [], ({ question, kind, name }) => keyOf(question, kind, name));
  }

  forgetReads(reader: string): void {
    this.#reads.get(reader)?.forEach((slot) => {
      slot.readerCount--;
      this.#dropIfUnused(slot);
    });
    this.#reads.delete(reader);
  }

  #unpack(uri: string): void {
    const entries = this.#packed.take(uri);
    if (!entries) return;
    this.#forEachSlot(entries, (slot, entry) => {
      if (!slot.isWhole) insert(entry, slot);
    });
    this.#published.set(uri, entries);
  }

  #readersOf(changed: ReadonlySet<Slot>): Set<string> {
    const readers = new Set<string>();
    if (changed.size === 0) return readers;
    for (const [reader, reads] of this.#reads) if (overlap(reads, changed)) readers.add(reader);
    return readers;
  }

  #forEachSlot(entries: readonly Entry[], visit: (slot: Slot, entry: Entry) => void): void {
    for (const entry of entries) {
      visit(this.#slot(entry.question, entry.kind, entry.name), entry);
      if (entry.question === 'export') visit(this.#slot('export', entry.kind, undefined), entry);
    }
  }

  #valuesOf(slot: Slot): readonly unknown[] {
    return (slot.values ??= this.#entriesOf(slot).map(({ value }) => value));
  }

  #entriesOf(slot: Slot): readonly Entry[] {
    const packed = slot.isWhole ? [] : this.#packed.find(slot.question, slot.kind, slot.name);
    slot.isWhole = true;
    if (packed.length > 0) slot.entries = slot.entries.concat(packed).sort(byUri);
    return slot.entries;
  }

  /** The slot. One that has nothing in it is not kept, as no reader would drop it. */
  #peek(question: Question, kind: string, name: string | undefined): Slot {
    const slot = this.#slot(question, kind, name);
    this.#entriesOf(slot);
    this.#dropIfUnused(slot);
    return slot;
  }

  #slot(question: Question, kind: string, name: string | undefined): Slot {
    const byName = innerMap(innerMap(this.#slots, question), kind);
    let slot = byName.get(name);
    if (!slot)
      byName.set(
        name,
        (slot = { question, kind, name, entries: [], isWhole: false, values: undefined, readerCount: 0 }),
      );
    return slot;
  }

  #dropIfUnused({ question, kind, name, entries, readerCount }: Slot): void {
    if (entries.length === 0 && readerCount === 0) this.#slots.get(question)?.get(kind)?.delete(name);
  }
}

/** The keys under which a file's entries differ between two of its versions, as `keysRead` writes them. */
export function keysThatDiffer(uri: string, before: readonly Entry[], after: readonly Entry[]): string[] {
  const index = new ProjectIndex();
  index.publish(uri, before);
  for (const { question, kind, name } of [...before, ...after]) {
    for (const each of [name, undefined]) index.readingFor(keyOf(question, kind, each))(question, kind, each);
  }
  return [...index.publish(uri, after)];
}

function keyOf(question: Question, kind: string, name: string | undefined): string {
  return name === undefined ? `${question} ${kind}` : `${question} ${kind} ${name}`;
}

function innerMap<Key, InnerKey, Value>(maps: Map<Key, Map<InnerKey, Value>>, key: Key): Map<InnerKey, Value> {
  let inner = maps.get(key);
  if (!inner) maps.set(key, (inner = new Map<InnerKey, Value>()));
  return inner;
}

function byUri(a: Entry, b: Entry): number {
  return a.uri === b.uri ? 0 : a.uri < b.uri ? -1 : 1;
}

function insert(entry: Entry, slot: Slot): void {
  // Most slots never get a second entry, and an empty array would grow to have room for seventeen.
  if (slot.entries.length === 0) slot.entries = [entry];
  else slot.entries.splice(endOfShare(entry.uri, slot.entries), 0, entry);
  slot.values = undefined;
}

/** Where a file's entries are among those of a slot. */
function shareOf(uri: string, { entries }: Slot): [start: number, end: number] {
  const end = endOfShare(uri, entries);
  let start = end;
  while (start > 0 && entries[start - 1]?.uri === uri) start--;
  return [start, end];
}

function endOfShare(uri: string, entries: readonly Entry[]): number {
  let low = 0;
  // Files mostly come in order, so the search starts at the last.
  for (let high = entries.length, probe = high - 1; low < high; probe = (low + high) >>> 1) {
    if ((entries[probe]?.uri ?? uri) <= uri) low = probe + 1;
    else high = probe;
  }
  return low;
}

function overlap(one: ReadonlySet<Slot>, other: ReadonlySet<Slot>): boolean {
  if (one.size > other.size) return overlap(other, one);
  for (const slot of one) if (other.has(slot)) return true;
  return false;
}
