import type { SyntaxHints } from './syntax-errors/hints.ts';

/** A tree-sitter grammar. It is loaded when the first file needs it. */
export interface Grammar {
  readonly wasm: Uint8Array | URL;
  /** The highlight query, or where it is. */
  readonly highlights?: string | URL;
  /** Node types whose text is in another language, with the grammar of that language. */
  readonly embedded?: Readonly<Record<string, Grammar>>;
  readonly syntaxHints?: SyntaxHints;
}
