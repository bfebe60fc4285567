import { closestName, type Location } from '@orchlang/language';
import { isAlias, isMap, isNode, isScalar, isSeq, type Node } from 'yaml';
import type { YamlFile } from './yaml-file.ts';

/** Aliases of aliases can stand for more values than there is memory. */
const MOST_ALIASES = 20_000;
const DEEPEST = 120;
const MOST_NAMES_LISTED = 12;

export interface Entry {
  readonly key: YamlPart;
  readonly name: string;
  readonly value: YamlPart;
}

/** A node that is asked for a shape. If it has another, that is reported at the node and the answer is empty. */
export class YamlPart {
  readonly file: YamlFile;
  readonly node: Node | undefined;
  readonly at: Location;
  /** How messages name it. */
  readonly title: string;
  readonly #depth: number;

  constructor(file: YamlFile, written: unknown, title: string, depth = 0, place?: Location) {
    const node = isNode(written) ? written : undefined;
    const own = file.locate(node);
    this.file = file;
    this.at = place && own.start === own.end ? place : own;
    this.title = title;
    this.#depth = depth;
    this.node = this.#follow(node);
  }

  get isMapping(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isEmpty(): boolean {
    return !this.node || (isScalar(this.node) && this.node.value === null);
  }

  /** Whether it is empty, or `{}`. */
  get isBlank(): boolean {
    return this.isEmpty || (this.isMapping && this.pairs().length === 0);
  }

  /** Whether it is empty, or `[]`. */
  get hasNoItems(): boolean {
    return this.isEmpty || (this.isList && this.items().length === 0);
  }

  error(code: string, message: string, help?: string): void {
    this.file.error(code, message, this.at, help);
  }

  mustBe(what: string, help?: string): void {
    this.error('invalid-value', `${this.title} must be ${what}`, help);
  }

  /** Reports that this names none of `known`. */
  unknown(code: string, message: string, known: Iterable<string>, name = this.text() ?? '', hint?: string): void {
    const names = [...new Set(known)];
    const closest = closestName(name, names);
    const listed = names.length > 0 && names.length <= MOST_NAMES_LISTED;
    const choices = listed ? `choose from ${names.map((each) => `\`${each}\``).join(', ')}` : undefined;
    this.error(code, message, closest ? `did you mean \`${closest}\`?` : (hint ?? choices));
  }

  /** A scalar as it is written, so that `1.10` and `true` can be texts without quotes. */
  text(): string | undefined {
    if (!isScalar(this.node) || this.isEmpty) {
      this.mustBe('a text', this.isEmpty ? undefined : 'a text with `: `, `[` or `{` in it needs quotes');
    } else if (this.node.tag && this.node.tag !== 'tag:yaml.org,2002:str') {
      this.error('unknown-tag', `\`${this.node.tag}\` has no meaning here`, helpForTag(this.node.tag));
    } else return typeof this.node.value === 'string' ? this.node.value : this.node.source;
    return undefined;
  }

  number(): number | undefined {
    const value = isScalar(this.node) ? this.node.value : undefined;
    return typeof value === 'bigint' || typeof value === 'number' ? Number(value) : undefined;
  }

  wholeNumber(): number | undefined {
    const number = this.number();
    if (number !== undefined && Number.isSafeInteger(number) && number >= 0) return number;
    this.mustBe('a whole number');
    return undefined;
  }

  items(): YamlPart[] {
    if (isSeq(this.node)) return this.node.items.map((item) => this.#child(item, `an item of ${this.title}`));
    if (!this.isEmpty) this.mustBe('a list');
    return [];
  }

  /** One item needs no list around it. */
  oneOrMore(): YamlPart[] {
    return this.isList ? this.items() : [this];
  }

  /** With those that `<<` merges in, which the mapping's own override. */
  pairs(): (readonly [YamlPart, YamlPart])[] {
    if (!isMap(this.node)) {
      if (!this.isEmpty) this.mustBe('a mapping of `key: value`');
      return [];
    }
    const pairs = this.node.items.map(({ key, value }) => {
      const keyPart = this.#child(key, 'a key');
      const title = isScalar(keyPart.node) ? `\`${keyPart.node.toString()}\`` : 'a value';
      return [keyPart, this.#child(value, title, keyPart.at)] as const;
    });
    const isMerge = ({ node }: YamlPart) => isScalar(node) && node.type === 'PLAIN' && node.value === '<<';
    const merged = pairs.filter(([key]) => isMerge(key)).flatMap(([, from]) => from.oneOrMore().reverse());
    const all = [...merged.flatMap((from) => from.pairs()), ...pairs.filter(([key]) => !isMerge(key))];
    return [...new Map(all.map((pair) => [isScalar(pair[0].node) ? pair[0].node.value : pair, pair])).values()];
  }

  entries(): Entry[] {
    return this.pairs().flatMap(([key, value]) => {
      const name = key.text();
      return name === undefined ? [] : [{ key, name, value }];
    });
  }

  fields<Key extends string>(keys: readonly Key[], hint?: string): Partial<Record<Key, YamlPart>> {
    const fields: Partial<Record<Key, YamlPart>> = {};
    for (const { key, name, value } of this.entries()) {
      const known = keys.find((each) => each === name);
      if (known) fields[known] = value;
      else key.unknown('unknown-key', `${this.title} has no key \`${name}\``, keys, name, hint);
    }
    return fields;
  }

  /** The same node, under another name in messages. */
  called(title: string): YamlPart {
    return new YamlPart(this.file, this.node, title, this.#depth, this.at);
  }

  #child(node: unknown, title: string, place = this.at): YamlPart {
    return new YamlPart(this.file, node, title, this.#depth + 1, place);
  }

  #follow(node: Node | undefined): Node | undefined {
    if (this.#depth > DEEPEST || (isAlias(node) && ++this.file.aliasesFollowed > MOST_ALIASES)) {
      throw new TooLargeError(this.at);
    }
    if (!isAlias(node)) return node;
    const target = node.resolve(this.file.document);
    if (!target) this.error('yaml-syntax', `no \`&${node.source}\` stands before this`, 'or put the text in quotes');
    return target;
  }
}

class TooLargeError extends Error {
  readonly at: Location;

  constructor(at: Location) {
    super('this is nested too deeply, holds itself, or is repeated too often');
    this.at = at;
  }
}

/** Reads a file from its top, unless it is not YAML. */
export function readYaml<Result>(file: YamlFile, read: (top: YamlPart) => Result): Result | undefined {
  try {
    return file.document.errors.length > 0 ? undefined : read(new YamlPart(file, file.document.contents, 'the file'));
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    file.error('limit-exceeded', error.message, error.at);
    return undefined;
  }
}

function helpForTag(tag: string): string {
  return tag === '!contains' ? 'for `output`, write `{ contains: TEXT }`' : 'a text that starts with `!` needs quotes';
}
