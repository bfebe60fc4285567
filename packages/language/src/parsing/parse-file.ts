import { Parser, type Tree } from 'web-tree-sitter';
import { editBetween } from './edit-between.ts';
import type { Grammar } from './grammar.ts';
import type { NeedingGrammars } from './needing-grammars.ts';
import type { LoadedGrammar } from './parser-runtime.ts';
import { parseToMistake, type TreeOfPrefix } from './parse-to-mistake.ts';
import { readTree, type TreeReading } from './read-tree.ts';
import type { SyntaxNode } from './syntax-node.ts';

export interface WasmTree {
  readonly tree: Tree;
  readonly grammar: LoadedGrammar;
  /** The text that the parser saw. */
  readonly text: string;
  /** Where that text starts in the file. */
  readonly offset: number;
  /** The start of that text, if the parser was stopped soon after a mistake. */
  readonly seen?: string;
}

/** A shorter text is parsed to its end, mistakes and all, since an editor does best with that tree. */
export const LONG_TEXT = 64 * 1024;

export interface ParsedFile extends TreeReading {
  /** The file's tree, then its embedded ones. Whoever holds them owns them, and calls `deleteTrees`. */
  readonly trees: readonly [WasmTree, ...WasmTree[]];
}

export function deleteTrees(trees: readonly WasmTree[]): void {
  for (const { tree } of trees) tree.delete();
}

/**
 * Parses a file and the code that is embedded in it. `previous` is an earlier version's tree, and is left as it is.
 * `textToParse` is the file's text, perhaps with parts blanked.
 */
export function* parseFile(
  source: Grammar,
  fileText: string,
  previous?: WasmTree,
  textToParse = fileText,
): NeedingGrammars<ParsedFile> {
  const grammar = yield source;
  // Grammars know only LF as a line break. A lone CR becomes one, which moves no offset.
  const text = textToParse.replace(/\r(?!\n)/g, '\n');
  const { tree, seen } = (previous?.grammar === grammar ? reparse(previous, text) : undefined) ?? parse(grammar, text);
  const trees: [WasmTree, ...WasmTree[]] = [{ tree, grammar, text, offset: 0, seen }];
  try {
    let reading = readTree(tree, grammar.names, fileText);
    const disguises = source.disguise?.(reading.root);
    if (disguises?.size) {
      const disguised = text.replace(/[^]/g, (unit, offset: number) => disguises.get(offset) ?? unit);
      trees[0] = { ...parse(grammar, disguised), grammar, text: disguised, offset: 0 };
      tree.delete();
      reading = readTree(trees[0].tree, grammar.names, fileText);
    }
    let { tooDeep } = reading;
    // Embedded text is parsed past its mistakes too, but in one file only as far as a short text could be.
    let allowance = LONG_TEXT;
    for (const [host, hostedSource] of findHosts(reading.root, source)) {
      const hosted = yield hostedSource;
      const soundEnd = (text.length < LONG_TEXT ? undefined : source.syntaxHints?.embeddedMistake?.(host)) ?? host.end;
      const end = Math.min(host.end, soundEnd + allowance);
      allowance -= end - soundEnd;
      const hostedText = text.slice(host.start, end);
      const hostedTree = hosted.parse(hostedText);
      trees.push({ tree: hostedTree, grammar: hosted, text: hostedText, offset: host.start });
      const hostedReading = readTree(hostedTree, hosted.names, fileText, host);
      host.embedded = hostedReading.root;
      tooDeep ??= hostedReading.tooDeep;
    }
    return { root: reading.root, tooDeep, trees };
  } catch (error) {
    deleteTrees(trees);
    throw error;
  }
}

function parse(grammar: LoadedGrammar, text: string, editedTree?: Tree): TreeOfPrefix {
  if (text.length < LONG_TEXT) return { tree: grammar.parse(text, editedTree), seen: text };
  const parser = new Parser().setLanguage(grammar.language);
  try {
    return parseToMistake(parser, text, editedTree);
  } finally {
    parser.delete();
  }
}

/** Error recovery depends on the old tree, so only a clean result is kept: diagnostics must not depend on history. */
function reparse(previous: WasmTree, text: string): TreeOfPrefix | undefined {
  if (previous.tree.rootNode.hasError) return undefined;
  const edited = previous.tree.copy();
  edited.edit(editBetween(previous.text, text));
  const parsed = parse(previous.grammar, text, edited);
  edited.delete();
  if (!parsed.tree.rootNode.hasError) return parsed;
  parsed.tree.delete();
  return undefined;
}

function findHosts(root: SyntaxNode, { embedded }: Grammar): [SyntaxNode, Grammar][] {
  const hosts: [SyntaxNode, Grammar][] = [];
  if (!embedded) return hosts;
  const grammars = new Map(Object.entries(embedded));
  const search = (node: SyntaxNode): void => {
    const grammar = grammars.get(node.type);
    if (grammar) hosts.push([node, grammar]);
    for (const child of node.children) if (child.named) search(child);
  };
  search(root);
  return hosts;
}
