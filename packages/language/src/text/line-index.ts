import type { Span } from './location.ts';

/** Both count from 0; the column is in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and lines. LF, CRLF and CR each end a line. */
export class LineIndex {
  readonly text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  get lineCount(): number {
    return this.#lineStarts().length;
  }

  positionAt(offset: number): Position {
    const starts = this.#lineStarts();
    let line = 0;
    for (let after = starts.length; after - line > 1;) {
      const middle = (line + after) >>> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else after = middle;
    }
    return { line, column: offset - (starts[line] ?? 0) };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetAt({ line, column }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + column, end);
  }

  /** The line without its line break. */
  lineSpan(line: number): Span {
    const starts = this.#lineStarts();
    const start = starts[line] ?? this.text.length;
    const next = starts[line + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) };
  }

  lineText(line: number): string {
    const { start, end } = this.lineSpan(line);
    return this.text.slice(start, end);
  }

  #lineStarts(): number[] {
    if (this.#starts) return this.#starts;
    const starts = [0];
    const { text } = this;
    if (text.includes('\r'))
      for (const lineBreak = /\r\n?|\n/g; lineBreak.test(text);) starts.push(lineBreak.lastIndex);
    else for (let start = 0; (start = text.indexOf('\n', start) + 1) > 0;) starts.push(start);
    return (this.#starts = starts);
  }
}
