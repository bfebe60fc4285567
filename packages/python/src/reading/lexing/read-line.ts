import { LIMITS } from '../limits.ts';
import { exceed, fail } from '../problem.ts';
import { readString } from './read-string.ts';
import { readWord } from './read-word.ts';
import { GAP, LINE_END, type Source, type Token } from './source.ts';

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const END_OF_FIELD = /[:}]|!(?!=)/y;

/** Reads a logical line's tokens into `tokens`, up to the line end that no bracket or backslash carries it over. */
export function readLine(source: Source, tokens: Token[]): void {
  readUntil(LINE_END, source, tokens);
}

function readField(source: Source): Token[] {
  const tokens: Token[] = [];
  readUntil(END_OF_FIELD, source, tokens);
  return tokens;
}

function readUntil(terminator: RegExp, source: Source, tokens: Token[]): void {
  const open: Token[] = [];
  for (source.take(GAP); !source.atEnd && (open.length > 0 || !source.sees(terminator)); source.take(GAP)) {
    if (takeLineBreak(source)) continue;
    const token = readString(source, readField) ?? readWord(source);
    if (token.kind === 'operator') matchBracket(token, open);
    tokens.push(token);
  }
  const unclosed = open.at(-1);
  if (unclosed) fail(unclosed, `this \`${unclosed.text}\` is never closed`);
}

function takeLineBreak(source: Source): string | undefined {
  const next = source.text[source.at];
  if (next === '\n' || next === '\r') return source.take(LINE_END);
  if (next !== '\\') return undefined;
  return (
    source.take(/\\(\r\n?|\n)/y) ?? fail(source.next(), 'a `\\` that continues a line must be the last thing on it')
  );
}

function matchBracket(token: Token, open: Token[]): void {
  if (CLOSERS.has(token.text)) {
    if (open.push(token) > LIMITS.brackets) exceed(token, 'brackets nest too deeply for Python');
  } else if (')]}'.includes(token.text)) {
    const opener = open.pop() ?? fail(token, `this \`${token.text}\` closes nothing`);
    if (CLOSERS.get(opener.text) !== token.text) {
      fail(opener, `this \`${opener.text}\` is closed by \`${token.text}\``);
    }
  }
}
