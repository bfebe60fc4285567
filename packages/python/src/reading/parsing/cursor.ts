import type { Token } from '../lexing/source.ts';
import type { Tokens } from '../lexing/tokenize.ts';
import { FRAMES, LIMITS } from '../limits.ts';
import { exceed, fail, type Place, type PythonProblem } from '../problem.ts';
import type { Expression, ExpressionKind, Parameters } from './expression.ts';
import { helpFor } from './slips.ts';

const NOTHING: Token = { kind: 'end', text: '', start: 0, end: 0 };

/** The forms that stand between operators. They hold operators in turn, so those reach them through the cursor. */
export interface Operands {
  readonly readPrimary: (cursor: Cursor) => Expression;
  readonly readParameters: (cursor: Cursor, closer: ':') => Parameters;
}

/** A position in a list of tokens. Layout tokens have no text, so they are matched by their kind. */
export class Cursor {
  readonly operands: Operands;
  private readonly input: Tokens;
  private index = 0;
  /** How much of CPython's stack the enclosing constructs take. */
  frames: number;
  /** The mistakes that reading went on after. */
  readonly skipped: PythonProblem[] = [];

  constructor(input: Tokens, operands: Operands, frames = 0) {
    this.operands = operands;
    this.input = input;
    this.frames = frames;
  }

  get token(): Token {
    const token = this.peek(0);
    if (token.kind === 'end' && this.input.problem) throw this.input.problem;
    return token;
  }

  peek(offset: number): Token {
    return this.input.tokens[this.index + offset] ?? NOTHING;
  }

  next(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.token.text);
  }

  take(text: string): Token | undefined {
    return this.token.text === text ? this.next() : undefined;
  }

  takeKind(kind: Token['kind']): Token | undefined {
    return this.token.kind === kind ? this.next() : undefined;
  }

  /** Takes the whole of the current line, with the part that has been read. */
  takeLine(): Token[] {
    while (this.peek(-1).text !== '') this.index--;
    const start = this.index;
    while (this.peek(0).text !== '') this.index++;
    if (this.peek(0).kind === 'newline') this.index++;
    return this.input.tokens.slice(start, this.index);
  }

  expect(text: string, wanted = `\`${text}\``): Token {
    return this.take(text) ?? this.unexpected(wanted);
  }

  expectName(): Token {
    return this.takeKind('name') ?? this.unexpected('a name');
  }

  unexpected(wanted: string): never {
    const [before, found] = [this.peek(-1), this.token];
    const help = helpFor(before, found, this.peek(1));
    if (found.text === '') return fail(before, `expected ${wanted} after ${describe(before)}`, help);
    return fail(found, `expected ${wanted}, found ${describe(found)}`, help);
  }

  /** Reads `item`s with commas between them, and perhaps after them, through `closer`. */
  list<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.sees(closer)) {
      items.push(item());
      if (!this.take(',')) break;
    }
    this.expect(closer, `\`,\` or \`${closer}\``);
    return items;
  }

  nested<Result>(frames: number, read: () => Result): Result {
    this.frames += frames;
    this.checkDepth(this.token, 0);
    const result = read();
    this.frames -= frames;
    return result;
  }

  /** An expression from `start` to the last token read. `links` is how many levels CPython's own tree has for it. */
  expression(kind: ExpressionKind, { start }: Place, children: readonly Expression[] = [], links = 1): Expression {
    const height = children.reduce((highest, child) => Math.max(highest, child.height), 0) + links;
    const expression = { kind, start, end: this.peek(-1).end, children, height };
    this.checkDepth(this.peek(-1), height);
    return expression;
  }

  private checkDepth(place: Place, height: number): void {
    if (this.frames + height * FRAMES.link > LIMITS.frames) exceed(place, 'this nests too deeply for Python');
  }
}

function describe({ kind, text }: Token): string {
  return kind === 'string' ? 'a string' : `\`${text}\``;
}
