import { type CompiledOutput, withWalk } from './output.ts';

/** Collects indented lines of output, and remembers where in one source file each comes from. */
export class CodeWriter {
  readonly #uri: string;
  readonly #indentUnit: string;
  readonly #lines: string[] = [];
  /** A line of the output, then the offset that it comes from, and so on. */
  readonly #origins: number[] = [];
  #indent = '';

  constructor(uri: string, indentUnit = '    ') {
    this.#uri = uri;
    this.#indentUnit = indentUnit;
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  /** `text` has no line break. */
  line(text = '', origin?: { readonly start: number }): void {
    this.verbatimLine(text && this.#indent + text, origin);
  }

  /** A line that is not indented: one inside a string, say. */
  verbatimLine(text: string, origin?: { readonly start: number }): void {
    if (origin) this.#origins.push(this.#lines.length, origin.start);
    this.#lines.push(text);
  }

  /** Indents the lines that `write` adds. */
  indented(write: () => void): void {
    const outer = this.#indent;
    this.#indent += this.#indentUnit;
    write();
    this.#indent = outer;
  }

  finish(): CompiledOutput {
    const [uri, origins] = [this.#uri, this.#origins.slice()];
    return withWalk({ text: this.#lines.length > 0 ? this.#lines.concat('').join('\n') : '' }, (visit, shift) => {
      for (let at = 0; at < origins.length; at += 2) visit((origins[at] ?? 0) + shift, uri, origins[at + 1] ?? 0);
    });
  }
}
