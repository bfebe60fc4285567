import type { Language } from 'web-tree-sitter';
import { QUICK_PARSER_BASE64 } from './quick-parser.generated.ts';
import { MAX_TREE_DEPTH, type NodeNames } from './read-tree.ts';
import { SyntaxNode } from './syntax-node.ts';

/** These are private to web-tree-sitter, whose version is therefore pinned. docs/parsing.md has what they save. */
export interface Emscripten {
  /** Both are replaced when the memory grows. */
  readonly HEAPU16: Uint16Array;
  readonly HEAP32: Int32Array;
  _malloc(bytes: number): number;
  _free(address: number): void;
  loadWebAssemblyModule(
    wasm: Uint8Array,
    options: { loadAsync: true },
  ): Promise<{ quick_parse: (language: number, text: number, length: number, maxHeight: number) => number }>;
}

/** Gives the tree that tree-sitter would, or none. `text` stands at the start of `fileText`, or else in `host`. */
export type QuickParse = (text: string, fileText: string, host?: SyntaxNode) => SyntaxNode | undefined;
export type QuickParser = (language: Language, names: NodeNames) => QuickParse;

/** The words of a `Node` in quick-parser/parser.c. */
const [TYPE, FIELD, START, END, FIRST_CHILD, NEXT_SIBLING, WORDS] = [0, 1, 2, 3, 4, 5, 6] as const;

export function canLinkTo(module: Partial<Emscripten>): module is Emscripten {
  return [module.HEAPU16, module.HEAP32, module._malloc, module._free, module.loadWebAssemblyModule].every(Boolean);
}

export async function linkQuickParser(module: Emscripten): Promise<QuickParser> {
  const bytes = atob(QUICK_PARSER_BASE64);
  const wasm = new Uint8Array(bytes.length);
  write(bytes, wasm);
  const { quick_parse: parse } = await module.loadWebAssemblyModule(wasm, { loadAsync: true });

  return (language, names) => (text, fileText, host) => {
    const units = module._malloc(2 * text.length);
    if (units === 0) return undefined;
    write(text, module.HEAPU16.subarray(units >>> 1));
    const nodes = parse((language as unknown as readonly [number])[0], units, text.length, MAX_TREE_DEPTH);
    const root = nodes === 0 ? undefined : readNodes(module.HEAP32.subarray(nodes >>> 2), names, fileText, host);
    module._free(nodes);
    module._free(units);
    return root;
  };
}

function write(text: string, units: Uint8Array | Uint16Array): void {
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
}

function readNodes(words: Int32Array, names: NodeNames, fileText: string, host: SyntaxNode | undefined): SyntaxNode {
  const shift = host?.start ?? 0;
  // Children gather here and are then copied, since an array that grows by itself keeps room for many more.
  const pending: SyntaxNode[] = [];

  const readNode = (at: number, parent: SyntaxNode | undefined, first: number): SyntaxNode => {
    const type = words[at + TYPE] ?? 0;
    const field = words[at + FIELD] ?? 0;
    const node = new SyntaxNode(
      names.types[type] ?? 'ERROR',
      names.named[type] ?? true,
      field < names.fields.length ? (names.fields[field] ?? undefined) : undefined,
      (words[at + START] ?? 0) + shift,
      (words[at + END] ?? 0) + shift,
      parent,
      fileText,
    );
    let end = first;
    for (let child = words[at + FIRST_CHILD]; child; child = words[child * WORDS + NEXT_SIBLING]) {
      pending[end] = readNode(child * WORDS, node, end);
      end++;
    }
    if (end > first) node.children = pending.slice(first, end);
    return node;
  };
  return readNode(0, host, 0);
}
