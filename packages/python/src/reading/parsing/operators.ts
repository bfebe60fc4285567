import { FRAMES } from '../limits.ts';
import { fail } from '../problem.ts';
import type { Cursor } from './cursor.ts';
import type { Expression } from './expression.ts';

// Which operator binds tighter does not change whether code is valid, so each of these groups is one flat level.
const ARITHMETIC = new Set(['+', '-', '*', '/', '//', '%', '@', '&', '|', '^', '<<', '>>']);
const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=', 'in']);
const SIGNS = new Set(['-', '+', '~']);
const OPENERS = new Set(['(', '[', '{', '+', '-', '~', '*', '...', 'not', 'lambda', 'await', 'None', 'True', 'False']);

export function seesExpression({ token }: Cursor): boolean {
  return token.kind === 'name' || token.kind === 'number' || token.kind === 'string' || OPENERS.has(token.text);
}

/** What may stand to the right of `=`. */
export function readValue(cursor: Cursor): Expression {
  const keyword = cursor.take('yield');
  if (!keyword) return readTuple(cursor, readStarOrExpression);
  if (cursor.take('from')) return cursor.expression('yield from', keyword, [readExpression(cursor)]);
  return cursor.expression('yield', keyword, seesExpression(cursor) ? [readTuple(cursor, readStarOrExpression)] : []);
}

/** One item, or several with commas and no brackets. */
export function readTuple(cursor: Cursor, readItem: (cursor: Cursor) => Expression): Expression {
  const first = readItem(cursor);
  if (!cursor.sees(',')) return unstarred(first);
  const items = [first];
  while (cursor.take(',') && seesExpression(cursor)) items.push(readItem(cursor));
  return cursor.expression('sequence', first, items);
}

export function unstarred(expression: Expression): Expression {
  if (expression.kind === 'starred') fail(expression, '`*` unpacks only within a tuple, a list, a set or a call');
  return expression;
}

export const readStarOrExpression = (cursor: Cursor): Expression => readStarred(cursor) ?? readExpression(cursor);
export const readStarOrNamed = (cursor: Cursor): Expression => readStarred(cursor) ?? readNamed(cursor);
export const readTarget = (cursor: Cursor): Expression => readStarred(cursor) ?? readArithmetic(cursor);

export function readStarred(cursor: Cursor, readOperand = readArithmetic): Expression | undefined {
  const star = cursor.take('*');
  return star && cursor.expression('starred', star, [readOperand(cursor)]);
}

/** An expression, or `name := expression`. */
export function readNamed(cursor: Cursor): Expression {
  if (cursor.token.kind !== 'name' || cursor.peek(1).text !== ':=') return readExpression(cursor);
  const name = cursor.next();
  cursor.next();
  return { ...cursor.expression('walrus', name, [readExpression(cursor)]), name };
}

export function readExpression(cursor: Cursor): Expression {
  const first = cursor.token;
  if (cursor.take('lambda')) {
    return cursor.nested(FRAMES.prefix * 2, () => {
      const parameters = cursor.operands.readParameters(cursor, ':');
      return { ...cursor.expression('lambda', first, [readExpression(cursor)]), parameters };
    });
  }
  const value = readCondition(cursor);
  if (!cursor.take('if')) return value;
  const condition = readCondition(cursor);
  cursor.expect('else');
  const otherwise = cursor.nested(FRAMES.prefix, () => readExpression(cursor));
  return cursor.expression('operation', first, [condition, value, otherwise]);
}

/** An expression that is neither a lambda nor `a if b else c`. */
export function readCondition(cursor: Cursor): Expression {
  return readChain(cursor, readNegation, takeLogical, 2);
}

function takeLogical(cursor: Cursor): unknown {
  return cursor.take('and') ?? cursor.take('or');
}

function readNegation(cursor: Cursor): Expression {
  const not = cursor.take('not');
  if (!not) return readChain(cursor, readArithmetic, takeComparison, 1);
  return cursor.expression('operation', not, [cursor.nested(FRAMES.prefix, () => readNegation(cursor))]);
}

function takeComparison(cursor: Cursor): unknown {
  if (cursor.take('is')) return cursor.take('not') ?? true;
  if (cursor.take('not')) return cursor.expect('in');
  return COMPARISONS.has(cursor.token.text) && cursor.next();
}

export function readArithmetic(cursor: Cursor): Expression {
  return readChain(cursor, readFactor, takeArithmetic);
}

function takeArithmetic(cursor: Cursor): unknown {
  return ARITHMETIC.has(cursor.token.text) && cursor.next();
}

function readFactor(cursor: Cursor): Expression {
  const first = cursor.token;
  if (SIGNS.has(first.text)) return cursor.expression('operation', cursor.next(), [readInnerFactor(cursor)]);
  const { readPrimary } = cursor.operands;
  const base = cursor.take('await') ? cursor.expression('await', first, [readPrimary(cursor)]) : readPrimary(cursor);
  return cursor.take('**') ? cursor.expression('operation', first, [base, readInnerFactor(cursor)]) : base;
}

function readInnerFactor(cursor: Cursor): Expression {
  return cursor.nested(FRAMES.prefix, () => readFactor(cursor));
}

function readChain(
  cursor: Cursor,
  readOperand: (cursor: Cursor) => Expression,
  takeOperator: (cursor: Cursor) => unknown,
  links?: number,
): Expression {
  const first = readOperand(cursor);
  if (!takeOperator(cursor)) return first;
  const operands = [first];
  do operands.push(readOperand(cursor));
  while (takeOperator(cursor));
  return cursor.expression('operation', first, operands, links ?? operands.length);
}
