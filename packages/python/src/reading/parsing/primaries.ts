import { prefixOf } from '../lexing/read-string.ts';
import type { Token } from '../lexing/source.ts';
import { FRAMES } from '../limits.ts';
import { fail } from '../problem.ts';
import { readArguments } from './arguments.ts';
import { Cursor } from './cursor.ts';
import { readDisplay } from './displays.ts';
import type { Expression, ExpressionKind } from './expression.ts';
import { readExpression, readNamed, readStarred, readValue, seesExpression } from './operators.ts';

const TRAILERS = new Set(['.', '(', '[']);

/** An atom with the calls, subscripts and attributes after it, as one flat expression of the last one's kind. */
export function readPrimary(cursor: Cursor): Expression {
  const atom = readAtom(cursor);
  if (!TRAILERS.has(cursor.token.text)) return atom;
  const parts = [[atom]];
  let kind: ExpressionKind;
  do {
    const { text } = cursor.next();
    kind = text === '.' ? 'attribute' : text === '(' ? 'call' : 'subscript';
    if (kind === 'attribute') cursor.expectName();
    const read = kind === 'call' ? readArguments : readSlices;
    parts.push(kind === 'attribute' ? [] : cursor.nested(FRAMES.bracket, () => read(cursor)));
  } while (TRAILERS.has(cursor.token.text));
  return { name: cursor.peek(-1), ...cursor.expression(kind, atom, parts.flat(), parts.length) };
}

function readAtom(cursor: Cursor): Expression {
  const { token } = cursor;
  if (cursor.takeKind('name')) return { name: token, ...cursor.expression('name', token) };
  if (token.kind === 'string') return readStrings(cursor);
  if (cursor.sees('(', '[', '{')) return cursor.nested(FRAMES.bracket, () => readDisplay(cursor));
  if (token.kind !== 'number' && !cursor.sees('None', 'True', 'False', '...')) cursor.unexpected('an expression');
  return cursor.expression('literal', cursor.next());
}

/** Strings that follow each other are one. */
export function readStrings(cursor: Cursor): Expression {
  const first = cursor.token;
  const familyOf = ({ text }: Token) => prefixOf(text).replace(/[fru]/g, '');
  const fields: Expression[] = [];
  for (let token = cursor.takeKind('string'); token; token = cursor.takeKind('string')) {
    if (familyOf(token) !== familyOf(first)) fail(token, 'this string is of another kind than the one before it');
    for (const tokens of token.fields ?? []) {
      const field = new Cursor({ tokens }, cursor.operands, cursor.frames + FRAMES.bracket);
      fields.push(readValue(field));
      if (field.token.kind !== 'end') field.unexpected('`}`');
    }
  }
  return cursor.expression('literal', first, fields, 2);
}

function readSlices(cursor: Cursor): Expression[] {
  if (cursor.sees(']')) cursor.unexpected('an index');
  return cursor.list(']', () => readSlice(cursor)).flat();
}

function readSlice(cursor: Cursor): Expression[] {
  const first = cursor.sees(':') ? undefined : (readStarred(cursor, readExpression) ?? readNamed(cursor));
  if (first && (first.kind === 'starred' || (first.kind === 'walrus' && !first.parenthesized))) return [first];
  const bounds = first ? [first] : [];
  for (let colons = 0; colons < 2 && cursor.take(':'); colons++) {
    if (seesExpression(cursor)) bounds.push(readExpression(cursor));
  }
  return bounds;
}
