import type { Location, Span } from '../text/location.ts';

/** Something that has a name. It is plain data with no syntax node, and all that one file sees of another. */
export interface SymbolInfo<Kind extends string = string, Data = unknown> {
  /** Unique in the workspace, and the same after an edit that leaves the declaration in place. */
  readonly id: string;
  readonly kind: Kind;
  readonly name: string;
  /** Of its name. A file's symbol has an empty one at the file's start, and a built-in has none. */
  readonly location?: Location | undefined;
  /** Of the whole declaration. */
  readonly range?: Span | undefined;
  readonly detail?: string | undefined;
  /** Markdown, for a symbol that has no declaration to show. */
  readonly doc?: string | undefined;
  readonly data: Data;
  readonly members: readonly SymbolInfo[];
}

const NONE: readonly SymbolInfo[] = [];
/** Most lists are this short, and are searched in less time than it takes to index them. */
const SHORT_LIST = 24;
const indexes = new WeakMap<readonly SymbolInfo[], Map<string, SymbolInfo[]>>();

/** Those of `symbols` that have this name. The list is indexed on first use, so it must not change afterwards. */
export function symbolsNamed(symbols: readonly SymbolInfo[], name: string): readonly SymbolInfo[] {
  if (symbols.length <= SHORT_LIST) {
    let found = NONE;
    for (const symbol of symbols) if (symbol.name === name) found = found === NONE ? [symbol] : [...found, symbol];
    return found;
  }
  let index = indexes.get(symbols);
  if (!index) {
    indexes.set(symbols, (index = new Map<string, SymbolInfo[]>()));
    for (const symbol of symbols) {
      const namesakes = index.get(symbol.name);
      if (namesakes) namesakes.push(symbol);
      else index.set(symbol.name, [symbol]);
    }
  }
  return index.get(name) ?? NONE;
}
