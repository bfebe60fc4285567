import type { LineIndex } from '../text/line-index.ts';
import type { MappingWalk } from './output.ts';

const BASE_64 = new TextEncoder().encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const SEMICOLON = ';'.charCodeAt(0);
/** Four numbers of 32 bits. */
const LONGEST_SEGMENT = 28;

/** A version 3 source map that holds its sources, which it names by their paths in the project. */
export function encodeSourceMap(
  file: string,
  walk: MappingWalk,
  linesOf: (uri: string) => LineIndex,
  pathOf: (uri: string) => string,
): string {
  const sources = new Map<string, { readonly index: number; readonly lines: LineIndex }>();
  let codes = new Uint8Array(0);
  let length = 0;
  const last = { written: -1, source: 0, line: 0, column: 0 };
  walk((written, uri, offset) => {
    let source = sources.get(uri);
    if (!source) sources.set(uri, (source = { index: sources.size, lines: linesOf(uri) }));
    if (written <= last.written) return;
    const { line, column } = source.lines.positionAt(offset);
    const start = length + written - Math.max(last.written, 0);
    if (start + LONGEST_SEGMENT > codes.length) codes = grown(codes, 2 * (start + LONGEST_SEGMENT));
    while (length < start) codes[length++] = SEMICOLON;
    length = writeNumber(codes, length, 0);
    length = writeNumber(codes, length, source.index - last.source);
    length = writeNumber(codes, length, line - last.line);
    length = writeNumber(codes, length, column - last.column);
    last.written = written;
    last.source = source.index;
    last.line = line;
    last.column = column;
  }, 0);
  return JSON.stringify({
    version: 3,
    file,
    sources: [...sources.keys()].map(pathOf),
    sourcesContent: [...sources.values()].map(({ lines }) => lines.text),
    names: [],
    mappings: new TextDecoder().decode(codes.subarray(0, length)),
  });
}

function grown(codes: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  const longer = new Uint8Array(length);
  longer.set(codes);
  return longer;
}

/** Five bits to a digit, the lowest first, after the sign. The sixth bit says that more follow. Gives where it ends. */
function writeNumber(codes: Uint8Array, start: number, value: number): number {
  let end = start;
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest >= 32; rest >>>= 5) codes[end++] = BASE_64[32 | (rest & 31)] ?? 0;
  codes[end] = BASE_64[rest] ?? 0;
  return end + 1;
}
