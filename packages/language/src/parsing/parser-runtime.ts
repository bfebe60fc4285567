import { type Language, Parser, Query, type Tree } from 'web-tree-sitter';
import { startTreeSitter } from './binding.ts';
import type { Grammar } from './grammar.ts';
import { loadLanguage } from './load-language.ts';
import type { QuickParse, QuickParser } from './quick-parser.ts';
import type { NodeNames } from './read-tree.ts';

declare global {
  /** web-tree-sitter's types name this without declaring it, which fails a user's check unless it has `skipLibCheck`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface EmscriptenModule {}
}

export interface ParserRuntimeOptions {
  /** `web-tree-sitter.wasm`. By default it is looked for beside the web-tree-sitter module. */
  readonly wasm?: Uint8Array | URL;
  /** Gets the content of the URLs that grammars name. By default they are read from the disk, or fetched. */
  readonly read?: (url: URL) => Promise<Uint8Array>;
}

/** Starts tree-sitter and keeps the grammars that it has loaded. Workspaces can share one. */
export interface ParserRuntime {
  load(grammar: Grammar): Promise<LoadedGrammar>;
}

export interface LoadedGrammar {
  readonly language: Language;
  readonly names: NodeNames;
  /** The caller owns the tree, and deletes it. */
  parse(text: string, editedTree?: Tree): Tree;
  /** @internal Absent if other code started tree-sitter first. */
  readonly parseQuickly?: QuickParse | undefined;
  highlightQuery(): Promise<Query | undefined>;
}

/** A parser is WASM memory too, which the garbage collector is slow to give back. */
const parsers = new Map<Language, Parser>();

export function createParserRuntime({ wasm, read }: ParserRuntimeOptions = {}): ParserRuntime {
  const loaded = new WeakMap<Grammar, Promise<LoadedGrammar>>();
  let started: Promise<QuickParser | undefined> | undefined;

  const start = async (): Promise<QuickParser | undefined> =>
    startTreeSitter(wasm instanceof URL && read ? await read(wasm) : wasm);

  const readText = async (source: string | URL): Promise<string> =>
    typeof source === 'string' ? source : new TextDecoder().decode(await (read ?? readByPlatform)(source));

  const load = async ({ wasm, highlights }: Grammar): Promise<LoadedGrammar> => {
    const quickParser = await (started ??= start());
    const language = await loadLanguage(wasm, read ?? readByPlatform);
    const parser = parsers.get(language) ?? new Parser().setLanguage(language);
    parsers.set(language, parser);
    let query: Promise<Query> | undefined;
    const names = {
      types: language.types.map(interned),
      named: language.types.map((_, id) => language.nodeTypeIsNamed(id)),
      fields: language.fields.map((field) => field && interned(field)),
    };
    return {
      language,
      names,
      parseQuickly: quickParser?.(language, names),
      parse(text, editedTree) {
        const tree = parser.parse(text, editedTree);
        if (!tree) throw new Error('the parser gave no tree');
        return tree;
      },
      async highlightQuery() {
        if (highlights === undefined) return undefined;
        return (query ??= readText(highlights).then((text) => new Query(language, text)));
      },
    };
  };

  return {
    load(grammar) {
      const loading = loaded.get(grammar) ?? load(grammar);
      loaded.set(grammar, loading);
      return loading;
    },
  };
}

interface NodeGlobals {
  readonly process?: { getBuiltinModule?(id: string): { readFile(url: URL): Promise<Uint8Array> } };
}

/** Node's `fetch` does not take files. */
async function readByPlatform(url: URL): Promise<Uint8Array> {
  const files = url.protocol === 'file:' && (globalThis as NodeGlobals).process?.getBuiltinModule?.('fs/promises');
  if (files) return files.readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.href} answers with status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** The engine keeps one copy of a property's name, and compares it with a literal by its address alone. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
