/** Says that a line of output, counted from 0, comes from this offset of this file. */
export interface Mapping {
  readonly line: number;
  readonly uri: string;
  readonly offset: number;
}

export interface CompiledOutput {
  /** Relative to the output folder. Output with no path is only a part, for a `link` hook to use. */
  readonly path?: string;
  readonly text: string;
  /** In order of line. */
  readonly mappings?: readonly Mapping[];
}

/** A dialect may have made its output with another copy of the core. */
const DEFERRED = Symbol.for('@orchlang/language deferred');

/**
 * Output that is written only when it is read, which checking never does. `write` must report nothing, and must map
 * lines only to its own file.
 */
export function deferredOutput(write: () => Omit<CompiledOutput, 'path'>): CompiledOutput {
  let written: CompiledOutput | undefined;
  const output: CompiledOutput = {
    get text() {
      return (written ??= write()).text;
    },
    get mappings() {
      return (written ??= write()).mappings ?? [];
    },
  };
  return Object.defineProperty(output, DEFERRED, { value: true });
}

/** None for deferred output, which this leaves unwritten. */
export function mappingsAtHand(output: CompiledOutput | undefined): readonly Mapping[] {
  return (output && !(DEFERRED in output) && output.mappings) || [];
}

/** Joins parts that each end in a line break, and moves their mappings along. */
export function joinOutputs(path: string, parts: readonly CompiledOutput[]): CompiledOutput {
  const texts = parts.map((part) => part.text);
  const walks = parts.map((part) => walkOf(part));
  return withWalk({ path, text: texts.join('') }, (visit, shift) => {
    let firstLine = shift;
    texts.forEach((text, index) => {
      walks[index]?.(visit, firstLine);
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) firstLine++;
    });
  });
}

/** Goes through an output's mappings, with `shift` added to their lines. */
export type MappingWalk = (visit: (line: number, uri: string, offset: number) => void, shift: number) => void;

/** By the getter of `mappings`, so that a walk is not used once a hook has replaced or deleted those. */
const knownWalks = new WeakMap<object, MappingWalk>();

export function walkOf(output: CompiledOutput): MappingWalk | undefined {
  const { get } = (Object.getOwnPropertyDescriptor(output, 'mappings') ?? {}) as { get?: object };
  const known = get && knownWalks.get(get);
  const mappings = known ? undefined : output.mappings;
  if (!mappings) return known;
  return (visit, shift) => {
    for (const { line, uri, offset } of inOrder(mappings)) visit(line + shift, uri, offset);
  };
}

/** They should be already, but no dialect is refused if they are not. */
function inOrder(mappings: readonly Mapping[]): readonly Mapping[] {
  const isInOrder = mappings.every(({ line }, index) => index === 0 || line >= (mappings[index - 1]?.line ?? 0));
  return isInOrder ? mappings : mappings.toSorted((a, b) => a.line - b.line);
}

/** A large program has many mappings, and a source map needs no object for each. So they are listed only if that is asked. */
export function withWalk(rest: Omit<CompiledOutput, 'mappings'>, walk: MappingWalk): CompiledOutput {
  let listed: Mapping[] | undefined;
  const set = (mappings: Mapping[] | undefined): void => {
    knownWalks.delete(get);
    listed = mappings;
  };
  const get = (): Mapping[] | undefined => {
    // A hook in JavaScript may change the list that it has read.
    if (knownWalks.delete(get)) {
      const mappings: Mapping[] = (listed = []);
      walk((line, uri, offset) => mappings.push({ line, uri, offset }), 0);
    }
    return listed;
  };
  knownWalks.set(get, walk);
  return Object.defineProperty({ ...rest }, 'mappings', { get, set, enumerable: true, configurable: true });
}
