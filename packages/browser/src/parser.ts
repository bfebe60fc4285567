import { createParserRuntime, type ParserRuntime } from '@orchlang/language';
import highlights from '../generated/highlights.js';
import { GRAMMARS } from './grammars.ts';

/** Bytes, or a URL. A relative one is read as `fetch` would read it. */
export type WasmSource = Uint8Array | URL | string;

/**
 * The files `@orchlang/browser/tree-sitter.wasm`, `orch.wasm` and `python.wasm`. A bundler that follows
 * `new URL(…, import.meta.url)`, as Vite does, finds them by itself.
 */
export type Wasm = Readonly<Partial<Record<'treeSitter' | keyof typeof GRAMMARS, WasmSource>>>;

export function createBrowserParser(wasm: Wasm = {}): ParserRuntime {
  const parser = createParserRuntime({
    wasm: locate(wasm.treeSitter) ?? new URL('../generated/tree-sitter.wasm', import.meta.url),
    read: download,
  });
  const forPage = new Map(
    (['orch', 'python'] as const).map((name) => {
      const grammar = GRAMMARS[name];
      return [
        grammar,
        grammar && { ...grammar, wasm: locate(wasm[name]) ?? grammar.wasm, highlights: highlights[name] },
      ];
    }),
  );
  return { load: (grammar) => parser.load(forPage.get(grammar) ?? grammar) };
}

function locate(source: WasmSource | undefined): Uint8Array | URL | undefined {
  return typeof source === 'string' ? new URL(new Request(source).url) : source;
}

async function download(url: URL): Promise<Uint8Array> {
  const response = await fetch(url);
  // A single-page site answers every unknown path with its page.
  if (!response.ok || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new Error(`${url.href} is not there: give its bytes or its URL in the \`wasm\` option`);
  }
  return new Uint8Array(await response.arrayBuffer());
}
