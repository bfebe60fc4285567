import type { Place } from '../problem.ts';

export type TokenKind = 'name' | 'keyword' | 'operator' | 'number' | 'string' | 'newline' | 'indent' | 'dedent' | 'end';

export interface Token extends Place {
  readonly kind: TokenKind;
  readonly text: string;
  /** The tokens of each `{expression}` in an f-string. */
  readonly fields?: readonly (readonly Token[])[];
}

/** A body's text and how far it has been read. */
export class Source {
  readonly text: string;
  at = 0;
  /** How many replacement fields are open. */
  fieldDepth = 0;

  constructor(text: string) {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.at;
    return sticky.test(this.text);
  }

  take(sticky: RegExp): string | undefined {
    if (!this.sees(sticky)) return undefined;
    return this.text.slice(this.at, (this.at = sticky.lastIndex));
  }

  next(length = 1): Place {
    return { start: this.at, end: Math.min(this.at + length, this.text.length) };
  }

  token(kind: TokenKind, start = this.at): Token {
    return { kind, start, end: this.at, text: this.text.slice(start, this.at) };
  }
}

/** The spaces that word processors and web pages put into pasted code. They count as plain ones. */
export const UNUSUAL_SPACE = /[\u00A0\u2000-\u200A\u202F\u205F\u3000]/g;
export const BLANKS = new RegExp(`[ \\t\\f${UNUSUAL_SPACE.source.slice(1, -1)}]+`, 'y');
export const LINE_END = /\r\n?|\n/y;
/** What may stand between two tokens of a line, or after its last. */
export const GAP = new RegExp(`(?:${BLANKS.source})?(?:#[^\\r\\n]*)?`, 'y');
