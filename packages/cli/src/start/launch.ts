/**
 * Runs the bundled command from V8's bytecode, which bundling keeps beside the chunks. Node's own loaders would parse
 * and compile the source again on every run, and that takes longer than all the rest of a small one.
 */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

/** A chunk's file holds one such function, in ASCII. scripts/bundling/bundle-command.js writes them. */
type Chunk = (
  module: { exports: object },
  require: (specifier: string) => unknown,
  importModule: (specifier: string) => Promise<unknown>,
  moduleUrl: string,
) => void;

/** V8 refuses the bytecode of its other versions, but does not tell one kind of machine from another. */
const BYTECODE = `.${process.version}-${process.platform}-${process.arch}`;
const MODULE_URL = pathToFileURL(__filename).href;

/** To open a file takes longer than to load a small chunk, so those are kept together, each with its bytecode. */
const SMALL_SOURCE = 8 * 1024;
const SMALL_CHUNKS = join(__dirname, `small-chunks${BYTECODE}`);

interface Code {
  readonly source: Buffer;
  readonly bytecode: Buffer | undefined;
}

const loaded = new Map<string, Code & { readonly script: Script; readonly exports: object }>();
const smallChunks = readSmallChunks();

export function launch(): void {
  load('./main.cjs');
}

/** V8 compiles a function when it is first called, so this keeps the most at the end of a run. What is kept stays. */
export function keepBytecode(): void {
  for (const [specifier, { source, bytecode, script }] of loaded) {
    if (bytecode) continue;
    const kept = script.createCachedData();
    if (source.length > SMALL_SOURCE) writeFileSync(join(__dirname, specifier + BYTECODE), kept);
    else {
      const header = Buffer.from(`${specifier} ${source.length} ${kept.length}\n`);
      appendFileSync(SMALL_CHUNKS, Buffer.concat([header, source, kept]));
    }
  }
}

function readSmallChunks(): Map<string, Code> {
  const chunks = new Map<string, Code>();
  let rest = readIfThere(SMALL_CHUNKS) ?? Buffer.of();
  for (let start; (start = rest.indexOf('\n') + 1) > 0;) {
    const [specifier = '', sourceLength, bytecodeLength] = rest.toString('latin1', 0, start).split(' ');
    const middle = start + Number(sourceLength);
    const end = middle + Number(bytecodeLength);
    // Bundling may have been stopped while it wrote.
    if (!(end <= rest.length)) break;
    chunks.set(specifier, { source: rest.subarray(start, middle), bytecode: rest.subarray(middle, end) });
    rest = rest.subarray(end);
  }
  return chunks;
}

function readIfThere(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

function load(specifier: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!isChunk(specifier)) return require(specifier);
  const chunk = loaded.get(specifier) ?? runChunk(specifier);
  loaded.set(specifier, chunk);
  return chunk.exports;
}

function runChunk(specifier: string) {
  const path = join(__dirname, specifier);
  const { source, bytecode } = smallChunks.get(specifier) ?? {
    source: readFileSync(path),
    bytecode: readIfThere(path + BYTECODE),
  };
  const script = new Script(source.toString('latin1'), { filename: path, cachedData: bytecode });
  const module = { exports: {} };
  (script.runInThisContext() as Chunk)(module, load, importModule, MODULE_URL);
  return { source, bytecode, script, exports: module.exports };
}

/** A script that comes from bytecode cannot use `import()` itself. */
async function importModule(specifier: string): Promise<unknown> {
  return isChunk(specifier) || isBuiltin(specifier) ? load(specifier) : await import(specifier);
}

function isChunk(specifier: string): boolean {
  return specifier.startsWith('./');
}
