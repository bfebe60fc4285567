import type { Attempt } from '../diagnostics/guard.ts';
import type { Grammar } from './grammar.ts';
import type { NeedingGrammars } from './needing-grammars.ts';
import { type NodesByType, nodesByType, nodesOfTypes } from './nodes-by-type.ts';
import type { TreeReading } from './read-tree.ts';
import type { SyntaxNode } from './syntax-node.ts';
import { deleteTrees, LONG_TEXT, WasmTree } from './wasm-tree.ts';

export interface ParsedFile extends TreeReading {
  readonly byType: NodesByType;
  /** The file's tree, then its embedded ones. Whoever holds them owns them, and calls `deleteTrees`. */
  readonly trees: readonly [WasmTree, ...WasmTree[]];
}

/**
 * Parses a file and the code that is embedded in it. `previous` is an earlier version's tree, and is left as it is.
 * `textToParse` is the file's text, perhaps with parts blanked.
 */
export function* parseFile(
  source: Grammar,
  fileText: string,
  attempt: Attempt,
  previous?: WasmTree,
  textToParse = fileText,
): NeedingGrammars<ParsedFile> {
  const grammar = yield source;
  // Grammars know only LF as a line break. A lone CR becomes one, which moves no offset.
  const text = textToParse.replace(/\r(?!\n)/g, '\n');
  const trees: [WasmTree, ...WasmTree[]] = [new WasmTree(grammar, text)];
  try {
    let reading = trees[0].read(fileText, previous);
    const { root } = reading;
    const disguises = attempt('disguising text', () => source.disguise?.(root));
    if (disguises?.size) {
      const disguised = text.replace(/[^]/g, (unit, offset: number) => disguises.get(offset) ?? unit);
      trees[0].delete();
      trees[0] = new WasmTree(grammar, disguised);
      reading = trees[0].read(fileText);
    }
    let { tooDeep } = reading;
    // Embedded text is parsed past its mistakes too, but in one file only as far as a short text could be.
    let allowance = LONG_TEXT;
    const byType = nodesByType(reading.root);
    const hosts = hostsAmong(byType, source);
    const findMistakes = () => hosts.map(([host]) => source.syntaxHints?.embeddedMistake?.(host));
    const mistakes = text.length < LONG_TEXT ? undefined : attempt('checking embedded text', findMistakes);
    for (const [index, [host, hostedSource]] of hosts.entries()) {
      const hosted = yield hostedSource;
      const soundEnd = mistakes?.[index] ?? host.end;
      const end = Math.min(host.end, soundEnd + allowance);
      allowance -= end - soundEnd;
      const hostedTree = new WasmTree(hosted, text.slice(host.start, end), host);
      trees.push(hostedTree);
      const hostedReading = hostedTree.read(fileText);
      host.embedded = hostedReading.root;
      tooDeep ??= hostedReading.tooDeep;
    }
    return { root: reading.root, byType, tooDeep, trees };
  } catch (error) {
    deleteTrees(trees);
    throw error;
  }
}

function hostsAmong(byType: NodesByType, { embedded }: Grammar): [SyntaxNode, Grammar][] {
  if (!embedded) return [];
  return nodesOfTypes(byType, Object.keys(embedded)).flatMap((host): [SyntaxNode, Grammar][] => {
    const grammar = embedded[host.type];
    return grammar ? [[host, grammar]] : [];
  });
}
