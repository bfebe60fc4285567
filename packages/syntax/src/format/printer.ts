const LEVEL = '    ';

/** The lines of the output. */
export class Printer {
  readonly lines: string[] = [];
  /** The indentation of the last line. */
  level = 0;

  startLine(level: number, afterBlankLine = false): void {
    if (afterBlankLine && this.lines.length > 0) this.lines.push('');
    this.lines.push(LEVEL.repeat(level));
    this.level = level;
  }

  write(text: string): void {
    this.lines.push((this.lines.pop() ?? '') + text);
  }
}
