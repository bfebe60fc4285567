import { FRAMES } from '../limits.ts';
import { fail, problemOf } from '../problem.ts';
import { assign, evaluate, useAwait } from '../scopes/evaluate.ts';
import type { Context } from './context.ts';
import type { Cursor } from './cursor.ts';
import { readDefinition } from './definitions.ts';
import { expectIndent } from './expect-indent.ts';
import { readMatch, seesMatch } from './match-statement.ts';
import { readExpression, readNamed, readStarOrExpression, readTarget, readTuple, unstarred } from './operators.ts';
import { readSimpleStatements } from './simple-statements.ts';
import { skipLine } from './skip-line.ts';
import { readTry } from './try-statement.ts';

/** Text with more mistakes is no Python, and each costs as much as many sound lines. */
const MOST_SKIPPED = 100;

/** Reads statements through the end of their block, or of the body. */
export function readStatements(context: Context): void {
  const { cursor } = context;
  const { frames } = cursor;
  while (!cursor.takeKind('dedent') && cursor.token.kind !== 'end') {
    const problem = problemOf(() => readStatement(context));
    if (!problem) continue;
    if (cursor.skipped.length >= MOST_SKIPPED) throw problem;
    cursor.skipped.push(problem);
    cursor.frames = frames;
    skipLine(context);
    if (cursor.takeKind('indent')) readStatements(context);
  }
}

function readBlock(context: Context): void {
  const { cursor } = context;
  cursor.expect(':');
  if (cursor.token.kind !== 'newline') {
    readSimpleStatements(context);
    return;
  }
  expectIndent(cursor);
  cursor.nested(FRAMES.block, () => readStatements(context));
}

function readStatement(context: Context): void {
  const { cursor, scope } = context;
  if (cursor.token.kind === 'indent') fail(cursor.peek(1), 'this line is indented, but no block starts here');
  if (cursor.sees('async') && ['for', 'with'].includes(cursor.peek(1).text)) useAwait(cursor.next(), scope);

  if (cursor.sees('@', 'def', 'class', 'async')) readDefinition(context, readBlock);
  else if (cursor.take('if')) readIf(context);
  else if (cursor.sees('for', 'while')) readLoop(context);
  else if (cursor.take('with')) readWith(context);
  else if (cursor.sees('try')) readTry(context, readBlock);
  else if (seesMatch(cursor)) readMatch(context, readBlock);
  else readSimpleStatements(context);
}

function readIf(context: Context): void {
  const { cursor, scope } = context;
  const { frames } = cursor;
  do {
    // To CPython each `elif` is inside the one before.
    cursor.frames += FRAMES.link;
    evaluate(readNamed(cursor), scope);
    readBlock(context);
  } while (cursor.take('elif'));
  if (cursor.take('else')) readBlock(context);
  cursor.frames = frames;
}

function readLoop(context: Context): void {
  const { cursor, scope } = context;
  const keyword = cursor.next();
  const target = keyword.text === 'for' && readTuple(cursor, readTarget);
  if (target) cursor.expect('in');
  evaluate(target ? readTuple(cursor, readStarOrExpression) : readNamed(cursor), scope);
  if (target) assign(target, scope);
  scope.withinBlocks(1, keyword, () => readBlock({ ...context, inLoop: true }));
  if (cursor.take('else')) readBlock(context);
}

function readWith(context: Context): void {
  const { cursor, scope } = context;
  const keyword = cursor.peek(-1);
  const isParenthesized = seesParenthesizedItems(cursor) && cursor.take('(');
  let items = 0;
  do {
    items++;
    evaluate(readExpression(cursor), scope);
    if (cursor.take('as')) assign(unstarred(readTarget(cursor)), scope);
  } while (cursor.take(',') && !(isParenthesized && cursor.sees(')')));
  if (isParenthesized) cursor.expect(')', '`,` or `)`');
  scope.withinBlocks(items, keyword, () => readBlock(context));
}

/** Without an `as` in them, the parentheses read just as well as a tuple. */
function seesParenthesizedItems(cursor: Cursor): boolean {
  if (!cursor.sees('(')) return false;
  for (let offset = 1, depth = 1; depth > 0 && cursor.peek(offset).kind !== 'end'; offset++) {
    const { text } = cursor.peek(offset);
    if (text === 'as') return true;
    depth += Number(text === '(') - Number(text === ')');
  }
  return false;
}
