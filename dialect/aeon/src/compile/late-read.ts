import type { ResolvedFile } from '@orchlang/language';
import {
  emitExpression,
  type ExpressionNode,
  fileSymbolOf,
  hasCall,
  lastNameOf,
  runsBesideOthers,
  type StatementNode,
  targetOf,
  writesOfFuncs,
} from '@orchlang/syntax-internal';

const RESULT = '_result';

/** A statement that adds a value to a variable, and its line once the value is in `RESULT`. */
interface Addition {
  readonly variable: ExpressionNode;
  readonly value: ExpressionNode;
  readonly line: (variable: string) => string;
}

/**
 * Python reads `total` in `total += ask()` before it calls `ask`. Under --jobs that read waits for the clone's turn, so
 * the calls would run one at a time. Where no Func can assign the global, these two lines make the call first.
 */
export function linesWithLateRead(file: ResolvedFile, statement: StatementNode): string[] | undefined {
  const changed =
    statement.type === 'call_statement' ? statement.get('call').get('callee').get('object') : statement.get('targets');
  // In an agent, a global always follows `Public.`.
  const global = changed?.type === 'attribute' ? targetOf(file, lastNameOf(changed)) : undefined;
  if (global?.kind !== 'global') return undefined;
  const agent = fileSymbolOf(file);
  const addition = additionIn(file, statement);
  if (!addition || agent.kind !== 'agent' || !hasCall(addition.value)) return undefined;
  if (!runsBesideOthers(file.project, agent.name)) return undefined;
  const { ids, isOpen } = writesOfFuncs(file.project, agent);
  if (isOpen || ids.has(global.id)) return undefined;
  return [
    `${RESULT} = ${emitExpression(file, addition.value)}`,
    addition.line(emitExpression(file, addition.variable)),
  ];
}

function additionIn(file: ResolvedFile, statement: StatementNode): Addition | undefined {
  if (statement.type === 'call_statement') {
    const call = statement.get('call');
    const [callee, value] = [call.get('callee'), only(call.getAll('arguments'))];
    if (callee.type !== 'attribute' || !value || value.type === 'keyword_argument') return undefined;
    const method = callee.get('name').text;
    if (method !== 'append' && method !== 'extend') return undefined;
    return { variable: callee.get('object'), value, line: (variable) => `${variable}.${method}(${RESULT})` };
  }
  if (statement.type !== 'assignment') return undefined;
  const [target, value] = [only(statement.getAll('targets')), only(statement.getAll('values'))];
  const operator = statement.get('operator').type;
  if (!target || !value) return undefined;
  if (operator !== '=') return { variable: target, value, line: (variable) => `${variable} ${operator} ${RESULT}` };
  if (value.type !== 'binary') return undefined;
  const sign = value.get('operator').type;
  const isUpdate = targetOf(file, lastNameOf(value.get('left'))) === targetOf(file, lastNameOf(target));
  if (!isUpdate || (sign !== '+' && sign !== '-')) return undefined;
  return { variable: target, value: value.get('right'), line: (name) => `${name} = ${name} ${sign} ${RESULT}` };
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
