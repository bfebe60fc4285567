export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The first character from `offset` on that is not white space. */
export function skipSpace(text: string, offset: number): number {
  const space = /[\s\u200B]*/y;
  space.lastIndex = offset;
  return offset + (space.exec(text)?.[0].length ?? 0);
}

export function indentationAt(text: string, offset: number): number {
  const start = lineStart(text, offset);
  return text.slice(start, Math.min(skipSpace(text, start), offset)).replaceAll('\t', '    ').length;
}

export function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (at >= 0 && /[^\S\n]/.test(text.charAt(at))) at--;
  return at < 0 || text[at] === '\n';
}
