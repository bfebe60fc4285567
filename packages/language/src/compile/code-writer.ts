import type { CompiledOutput, Mapping } from './output.ts';

/** Collects indented lines of output, and remembers where in one source file each comes from. */
export class CodeWriter {
  readonly #uri: string;
  readonly #indentUnit: string;
  readonly #lines: string[] = [];
  readonly #mappings: Mapping[] = [];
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
    if (origin) this.#mappings.push({ line: this.#lines.length, uri: this.#uri, offset: origin.start });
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
    return { text: this.#lines.length > 0 ? `${this.#lines.join('\n')}\n` : '', mappings: this.#mappings };
  }
}
