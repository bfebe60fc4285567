const TAB_WIDTH = 4;
/** Of each line after the first that is not blank. */
const MARGIN = /(?<=[\r\n])[ \t\u00A0]*(?=[^ \t\u00A0\r\n])/g;

export function widthOf(margin: string): number {
  return margin.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** The indentation of the line that holds this offset. */
export function marginAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start--;
  return /^[ \t\u00A0]*/.exec(text.slice(start, offset))?.[0] ?? '';
}

/** Moves the later lines as the first moves `from` one margin `to` another. A tab past that margin may be text, and stays. */
export function shifted(text: string, from: string, to: string): string {
  return text.replace(MARGIN, (margin) =>
    margin.startsWith(from)
      ? to + margin.slice(from.length)
      : ' '.repeat(Math.max(0, widthOf(margin) + widthOf(to) - widthOf(from))),
  );
}
