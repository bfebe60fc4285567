import { fail } from '../problem.ts';
import { assign, evaluate } from '../scopes/evaluate.ts';
import { Scope } from '../scopes/scope.ts';
import type { Context } from './context.ts';
import { readTypeScope } from './definitions.ts';
import type { Expression } from './expression.ts';
import { readFromImport, readImport } from './imports.ts';
import { readExpression, readStarOrExpression, readTarget, readTuple, readValue, seesExpression } from './operators.ts';

const AUGMENTED = /^([-+*/%@&|^]|\*\*|\/\/|<<|>>)=$/;

/** Reads the statements that share a line, through its end. */
export function readSimpleStatements(context: Context): void {
  const { cursor } = context;
  do readSimpleStatement(context);
  while (cursor.take(';') && cursor.token.kind !== 'newline');
  if (!cursor.takeKind('newline')) cursor.unexpected('the end of the line');
}

function readSimpleStatement(context: Context): void {
  const { cursor, scope } = context;
  const keyword = cursor.token;
  if (cursor.take('pass')) return;
  if (cursor.take('import')) return readImport(context);
  if (cursor.take('from')) return readFromImport(context);
  if (cursor.take('return')) return readReturn(context);
  if (cursor.take('del')) return assign(readTuple(cursor, readTarget), scope, 'delete');
  if (cursor.take('assert')) return readOneOrTwo(context, ',');
  if (cursor.take('raise')) return seesExpression(cursor) ? readOneOrTwo(context, 'from') : undefined;
  if (cursor.peek(1).kind === 'name' && cursor.take('type')) return readTypeAlias(context);
  if (cursor.take('break') ?? cursor.take('continue')) {
    const where = context.inExceptStar ? 'cannot leave an `except*` block' : 'is not inside a loop';
    return context.inLoop ? undefined : fail(keyword, `\`${keyword.text}\` ${where}`);
  }
  if (keyword.text === 'global' || keyword.text === 'nonlocal') {
    cursor.next();
    do scope.declare(cursor.expectName(), keyword.text);
    while (cursor.take(','));
    return;
  }
  if (!seesExpression(cursor) && !cursor.sees('yield')) cursor.unexpected('a statement');
  readAssignment(context);
}

function readOneOrTwo({ cursor, scope }: Context, separator: string): void {
  evaluate(readExpression(cursor), scope);
  if (cursor.take(separator)) evaluate(readExpression(cursor), scope);
}

function readReturn({ cursor, scope, inExceptStar }: Context): void {
  const keyword = cursor.peek(-1);
  if (scope.kind === 'class') fail(keyword, '`return` cannot stand directly in a class');
  if (inExceptStar) fail(keyword, '`return` cannot leave an `except*` block');
  if (!seesExpression(cursor)) return;
  evaluate(readTuple(cursor, readStarOrExpression), scope);
  scope.uses['return value'] ??= keyword;
}

function readTypeAlias(context: Context): void {
  const { cursor, scope } = context;
  scope.record(cursor.expectName(), 'assigned');
  const typeScope = new Scope('type', [], readTypeScope(context));
  cursor.expect('=');
  evaluate(readExpression(cursor), typeScope);
}

/** An assignment of any kind, or an expression by itself. */
function readAssignment({ cursor, scope }: Context): void {
  let value: Expression | undefined = readValue(cursor);
  if (cursor.sees(':') || AUGMENTED.test(cursor.token.text)) {
    const operator = cursor.next();
    if (value.kind === 'sequence') fail(value, `\`${operator.text}\` takes a single target`);
    if (operator.text === ':') annotate(value, readExpression(cursor), scope, cursor.sees('='));
    else assign(value, scope);
    value = operator.text !== ':' || cursor.take('=') ? readValue(cursor) : undefined;
  } else {
    for (; cursor.take('='); value = readValue(cursor)) assign(value, scope);
  }
  if (value) evaluate(value, scope);
}

function annotate(target: Expression, annotation: Expression, scope: Scope, hasValue: boolean): void {
  if (target.kind === 'name' && target.name && !target.parenthesized) scope.record(target.name, 'annotated');
  else if (target.kind !== 'name' || hasValue) assign(target, scope);
  evaluate(annotation, scope);
}
