import { describeCharacter } from '@orchlang/language';
import { LIMITS } from '../limits.ts';
import { exceed, fail } from '../problem.ts';
import type { Source, Token } from './source.ts';

export const KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global
   if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** The pattern for all names is slow to compile, and few programs need it. */
const ASCII_NAME = /[A-Za-z_]\w*(?![\w\x80-\uFFFF])/y;
const LEAVES_ASCII = /\w*[\x80-\uFFFF]/y;
// Unicode 15.1 let these four into names, and Python follows only from 3.13.
const anyName = (): RegExp => /[_\p{XID_Start}][^\P{XID_Continue}\p{Join_Control}\u30FB\uFF65]*/uy;
const OPERATOR = /(\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=|\*\*|\/\/|<<|>>|->|!=|\.\.\.|[-+*/%@&|^<>=:~()[\]{},;!]|\.(?!\d)/y;
const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMBER = new RegExp(
  String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?j?`,
  'iy',
);
// Python still reads `1if x else 2`.
const GLUED_KEYWORD = /(and|else|for|if|in|is|not|or)\b/y;

/** Reads a name, keyword, number or operator. */
export function readWord(source: Source): Token {
  const start = source.at;
  if (source.take(OPERATOR)) return source.token('operator', start);
  const name = source.take(ASCII_NAME) ?? (source.sees(LEAVES_ASCII) ? source.take(anyName()) : undefined);
  if (name) return source.token(KEYWORDS.has(name) ? 'keyword' : 'name', start);
  if (source.take(NUMBER)) return finishNumber(source, start);

  const character = String.fromCodePoint(source.text.codePointAt(start) ?? 0);
  const help = /[‘’‚“”„]/.test(character) ? 'write a straight quote: `"` or `\'`' : undefined;
  return fail(source.next(character.length), `${describeCharacter(character)} is not part of Python`, help);
}

function finishNumber(source: Source, start: number): Token {
  const isOctalPrefix = source.text.startsWith('0o', start) && source.at === start + 1;
  const isGlued = (isOctalPrefix || !source.sees(GLUED_KEYWORD)) && source.take(/\p{XID_Continue}+/uy);
  const token = source.token('number', start);
  if (isGlued) fail(token, `\`${token.text}\` is not a number`);
  if (/^[\d_]+$/.test(token.text) && /[1-9]/.test(token.text)) {
    if (token.text.startsWith('0')) fail(token, 'an integer cannot start with `0`', 'an octal one starts with `0o`');
    if (token.text.replaceAll('_', '').length > LIMITS.digits) {
      exceed(token, `Python reads at most ${LIMITS.digits} digits in an integer`, 'write it in hexadecimal');
    }
  }
  return token;
}
