import { Parser } from 'web-tree-sitter';
import { DialectError } from '../dialect/dialect-error.ts';
import { canLinkTo, type Emscripten, linkQuickParser, type QuickParser } from './quick-parser.ts';

/** V8 reserves that much around a WASM memory, so that the hardware can check its bounds. */
const NO_ADDRESS_SPACE =
  'the parser cannot reserve 10 GB of address space: raise `ulimit -v`, or set NODE_OPTIONS=--disable-wasm-trap-handler';

/** web-tree-sitter is one instance for the whole realm, and starting it twice at once would make a second. */
let started: Promise<QuickParser | undefined> | undefined;

/** Gives no quick parser if other code has started tree-sitter before us. */
export function startTreeSitter(wasm: Uint8Array | URL | undefined): Promise<QuickParser | undefined> {
  // Emscripten adds the module's exports to the object that it is first started with.
  const module: Partial<Emscripten> & Record<string, unknown> =
    wasm instanceof URL ? { locateFile: () => wasm.href } : { wasmBinary: wasm };
  return (started ??= Parser.init(module).then(
    () => (canLinkTo(module) ? linkQuickParser(module) : undefined),
    (error: unknown) => {
      started = undefined;
      throw error instanceof RangeError ? new DialectError(NO_ADDRESS_SPACE, { cause: error }) : error;
    },
  ));
}
