import type { LineIndex } from '../text/line-index.ts';
import type { MappingWalk } from './output.ts';

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEMICOLON = ';'.charCodeAt(0);

/** A version 3 source map that holds its sources, which it names by their paths in the project. */
export function encodeSourceMap(
  file: string,
  walk: MappingWalk,
  linesOf: (uri: string) => LineIndex,
  pathOf: (uri: string) => string,
): string {
  const sources = new Map<string, { readonly index: number; readonly lines: LineIndex }>();
  const codes: number[] = [];
  const last = { written: -1, source: 0, line: 0, column: 0 };
  walk((written, uri, offset) => {
    let source = sources.get(uri);
    if (!source) sources.set(uri, (source = { index: sources.size, lines: linesOf(uri) }));
    if (written <= last.written) return;
    const { line, column } = source.lines.positionAt(offset);
    for (let ended = Math.max(last.written, 0); ended < written; ended++) codes.push(SEMICOLON);
    pushNumber(codes, 0);
    pushNumber(codes, source.index - last.source);
    pushNumber(codes, line - last.line);
    pushNumber(codes, column - last.column);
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
    mappings: new TextDecoder().decode(new Uint8Array(codes)),
  });
}

/** Five bits to a digit, the lowest first, after the sign. The sixth bit says that more follow. */
function pushNumber(codes: number[], value: number): void {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest >= 32; rest >>>= 5) codes.push(BASE_64.charCodeAt(32 | (rest & 31)));
  codes.push(BASE_64.charCodeAt(rest));
}
