import type { Span } from '../text/location.ts';

/** Not frozen: V8 would then see two kinds of array in every loop over children, and make none of them fast. */
const NO_CHILDREN: readonly SyntaxNode[] = [];

/** What is the same for nearly all nodes of a file. They share one of these, which makes a tree a fifth smaller. */
interface Rarities {
  readonly fileText: string;
  readonly embedded: SyntaxNode | undefined;
  readonly isMissing: boolean;
  readonly hasError: boolean;
}

/** A node of a syntax tree, as plain data that outlives the WASM tree it was read from. */
export class SyntaxNode implements Span {
  // A project has millions of nodes. With `declare`, each field is set once, and not first to `undefined`.
  /** The grammar's name for it, which for a keyword or a punctuation mark is its text. `ERROR` is text that did not parse. */
  declare readonly type: string;
  /** False for keywords and punctuation. */
  declare readonly named: boolean;
  /** The field of its parent that it fills. */
  declare readonly field: string | undefined;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly parent: SyntaxNode | undefined;
  declare children: readonly SyntaxNode[];
  #rarities: Rarities;

  constructor(
    type: string,
    named: boolean,
    field: string | undefined,
    start: number,
    end: number,
    parent: SyntaxNode | undefined,
    fileText: string,
  ) {
    this.type = type;
    this.named = named;
    this.field = field;
    this.start = start;
    this.end = end;
    this.parent = parent;
    this.children = NO_CHILDREN;
    const inherited = parent && parent.#rarities;
    const isShared =
      inherited?.fileText === fileText && !(inherited.embedded ?? (inherited.isMissing || inherited.hasError));
    this.#rarities = isShared ? inherited : { fileText, embedded: undefined, isMissing: false, hasError: false };
  }

  get text(): string {
    return this.#rarities.fileText.slice(this.start, this.end);
  }

  /** The tree of its text in another language, with offsets into the same file. */
  get embedded(): SyntaxNode | undefined {
    return this.#rarities.embedded;
  }

  set embedded(embedded) {
    this.#rarities = { ...this.#rarities, embedded };
  }

  /** Whether the parser made it up to get past a mistake. */
  get isMissing(): boolean {
    return this.#rarities.isMissing;
  }

  set isMissing(isMissing) {
    if (isMissing !== this.isMissing) this.#rarities = { ...this.#rarities, isMissing };
  }

  /** Whether it is, or holds, an `ERROR` or a missing node. */
  get hasError(): boolean {
    return this.#rarities.hasError;
  }

  set hasError(hasError) {
    if (hasError !== this.hasError) this.#rarities = { ...this.#rarities, hasError };
  }

  get(field: string): SyntaxNode | undefined {
    // V8 compares two names by their addresses only where it has never seen `undefined` compared.
    for (const child of this.children) if (child.field !== undefined && child.field === field) return child;
    return undefined;
  }

  getAll(field: string): SyntaxNode[] {
    // Most fields hold one node, and an empty array would grow to have room for seventeen.
    let nodes: SyntaxNode[] | undefined;
    for (const child of this.children) {
      if (child.field === undefined || child.field !== field) continue;
      if (nodes) nodes.push(child);
      else nodes = [child];
    }
    return nodes ?? [];
  }

  /** The nearest node above it that has one of these types. */
  ancestor(...types: readonly string[]): SyntaxNode | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** The smallest node that holds the character at `offset`, embedded trees included. */
  nodeAt(offset: number): SyntaxNode {
    const children = this.embedded ? this.embedded.children : this.children;
    return children.find((child) => child.start <= offset && offset < child.end)?.nodeAt(offset) ?? this;
  }

  /** Visits it and all below it in source order, but not embedded trees. Return `false` to skip what is below a node. */
  walk(visit: (node: SyntaxNode) => unknown): void {
    if (visit(this) === false || this.children.length === 0) return;
    for (const child of this.children) child.walk(visit);
  }
}

type SingleFields<Fields> = {
  [Field in keyof Fields]-?: NonNullable<Fields[Field]> extends readonly unknown[] ? never : Field;
}[keyof Fields];
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** A node whose type and fields are known. These types are generated from a grammar's `node-types.json`. */
export type TypedNode<Type extends string, Fields = unknown> = {
  readonly type: Type;
  get<Field extends SingleFields<Fields>>(field: Field): Fields[Field];
  getAll<Field extends keyof Fields>(field: Field): ItemOf<Fields[Field]>[];
} & SyntaxNode;
