import { Parser, type Tree } from 'web-tree-sitter';
import { editBetween } from './edit-between.ts';
import type { LoadedGrammar } from './parser-runtime.ts';
import { parseToMistake, type TreeOfPrefix } from './parse-to-mistake.ts';
import { readTree, type TreeReading } from './read-tree.ts';
import type { SyntaxNode } from './syntax-node.ts';

/** A shorter text is parsed to its end, mistakes and all, since an editor does best with that tree. */
export const LONG_TEXT = 64 * 1024;

/** tree-sitter's own tree of a text. It is made only if the quick parser gives up, or if something asks for it. */
export class WasmTree {
  readonly grammar: LoadedGrammar;
  /** The text that the parser sees. */
  readonly text: string;
  /** The node in which that text is embedded. */
  readonly host: SyntaxNode | undefined;
  #parsed: TreeOfPrefix | undefined;

  constructor(grammar: LoadedGrammar, text: string, host?: SyntaxNode) {
    this.grammar = grammar;
    this.text = text;
    this.host = host;
  }

  get tree(): Tree {
    return (this.#parsed ??= this.#parse()).tree;
  }

  /** The text, or the start of it if the parser was stopped soon after a mistake. */
  get seen(): string {
    return (this.#parsed ??= this.#parse()).seen;
  }

  /** Gives its plain nodes. `previous` is an earlier version's tree, and is left as it is. */
  read(fileText: string, previous?: WasmTree): TreeReading {
    const root = this.grammar.parseQuickly?.(this.text, fileText, this.host);
    if (root) return { root, tooDeep: undefined };
    if (previous?.grammar === this.grammar) this.#parsed ??= this.#reparse(previous);
    return readTree(this.tree, this.grammar.names, fileText, this.host);
  }

  delete(): void {
    this.#parsed?.tree.delete();
    this.#parsed = undefined;
  }

  #parse(editedTree?: Tree): TreeOfPrefix {
    const { grammar, text } = this;
    // A grammar may stumble on embedded text that is valid.
    if (text.length < LONG_TEXT || this.host) return { tree: grammar.parse(text, editedTree), seen: text };
    const parser = new Parser().setLanguage(grammar.language);
    try {
      return parseToMistake(parser, text, editedTree);
    } finally {
      parser.delete();
    }
  }

  /** Error recovery depends on the old tree, so only a clean result is kept: diagnostics must not depend on history. */
  #reparse(previous: WasmTree): TreeOfPrefix | undefined {
    if (!previous.#parsed || previous.tree.rootNode.hasError) return undefined;
    const edited = previous.tree.copy();
    edited.edit(editBetween(previous.text, this.text));
    const parsed = this.#parse(edited);
    edited.delete();
    if (!parsed.tree.rootNode.hasError) return parsed;
    parsed.tree.delete();
    return undefined;
  }
}

export function deleteTrees(trees: readonly WasmTree[]): void {
  for (const tree of trees) tree.delete();
}
