import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { isMemory, type MemorySymbol, targetOf } from '../names/symbols.ts';
import { lastNameOf } from '../names/usage.ts';
import type { ComparisonNode, ExpressionNode } from '../nodes.generated.ts';
import { withoutParentheses } from '../nodes.ts';
import { operandsOf } from '../types/comparisons.ts';
import { isNull } from '../types/expression-types.ts';
import { constantOf } from './constants.ts';
import { mayCompare, mayCountAs, type ValueSet, valueSetOf } from './value-set.ts';
import type { Holdings } from './variables.ts';

export interface Knowledge {
  readonly file: ResolvedFile;
  readonly holdingsOf: (variable: MemorySymbol) => Holdings | undefined;
  /** Comparisons that already have a warning. */
  readonly isExplained: (node: SyntaxNode) => boolean;
}

/** The variables because of which a condition never comes out as `wanted`, or `undefined` if it may. */
export function obstaclesTo(
  wanted: boolean,
  written: ExpressionNode,
  knowledge: Knowledge,
): MemorySymbol[] | undefined {
  const node = withoutParentheses(written);
  if (node.type === 'comparison') return obstaclesToChain(wanted, node, knowledge);
  if (node.type === 'unary' && node.get('operator').type === 'NOT')
    return obstaclesTo(!wanted, node.get('operand'), knowledge);
  const operator = node.get('operator')?.type;
  if (node.type === 'binary' && (operator === 'AND' || operator === 'OR')) {
    const sides = [obstaclesTo(wanted, node.get('left'), knowledge), obstaclesTo(wanted, node.get('right'), knowledge)];
    return combine(sides, (operator === 'AND') === wanted);
  }
  const operand = operandOf(node, knowledge);
  const may =
    !operand || (operand.values === 'empty' ? !wanted : operand.values.some((set) => mayCountAs(set, wanted)));
  return may ? undefined : operand.variables;
}

/** `needsAll` is whether each of the parts has to come out as wanted, or any one. */
function combine(parts: readonly (MemorySymbol[] | undefined)[], needsAll: boolean): MemorySymbol[] | undefined {
  if (needsAll) return parts.find((part) => part !== undefined);
  return parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((part) => part ?? []))];
}

function obstaclesToChain(wanted: boolean, last: ComparisonNode, knowledge: Knowledge): MemorySymbol[] | undefined {
  if (last.get('left').type !== 'comparison') return obstaclesToLink(wanted, last, knowledge);
  const links: (MemorySymbol[] | undefined)[] = [];
  for (let link: ExpressionNode = last; link.type === 'comparison'; link = link.get('left'))
    links.push(obstaclesToLink(wanted, link, knowledge));
  return combine(links, wanted);
}

function obstaclesToLink(wanted: boolean, link: ComparisonNode, knowledge: Knowledge): MemorySymbol[] | undefined {
  const operands = operandsOf(link);
  const operator = link.get('operator').type;
  if (!operands || knowledge.isExplained(link) || (operator === 'IS' && !isNull(operands.right))) return undefined;
  const outcome = wanted === (link.get('negation') === undefined);
  const left = operandOf(operands.left, knowledge);
  const right = left || operator === 'IN' ? operandOf(operands.right, knowledge) : undefined;
  if (operator === 'IN' && right?.values === 'empty') return outcome ? right.variables : undefined;
  if (!left || left.values === 'empty') return undefined;

  if (operator === 'IN') return mayBeAmong(left.values, operands.right, outcome) ? undefined : left.variables;
  if (!right || right.values === 'empty') return undefined;
  for (const one of left.values) {
    for (const other of right.values)
      if (mayCompare(one, operator === 'IS' ? '==' : operator, other, outcome)) return undefined;
  }
  return [...new Set([...left.variables, ...right.variables])];
}

function mayBeAmong(values: readonly ValueSet[], list: ExpressionNode, outcome: boolean): boolean {
  const items = itemsOf(withoutParentheses(list));
  if (!items) return true;
  if (outcome) return values.some((set) => mayCompare(set, '==', items, true));
  return values.some(({ keys }) => keys.size > items.keys.size || [...keys].some((key) => !items.keys.has(key)));
}

function itemsOf(node: ExpressionNode): ValueSet | undefined {
  if (node.type !== 'list' && node.type !== 'tuple') return undefined;
  const items = node.getAll('items').map(constantOf);
  return items.every((item) => item !== undefined) ? valueSetOf(items) : undefined;
}

interface Operand {
  readonly values: Holdings['values'];
  readonly variables: MemorySymbol[];
}

function operandOf(written: ExpressionNode, knowledge: Knowledge): Operand | undefined {
  const node = withoutParentheses(written);
  const constant = constantOf(node);
  if (constant !== undefined) return { values: [valueSetOf([constant])], variables: [] };
  if (node.type === 'call') {
    const [callee, [argument]] = [targetOf(knowledge.file, node.get('callee')), node.getAll('arguments')];
    const isLength =
      callee?.kind === 'built-in' && callee.name === 'len' && argument && argument.type !== 'keyword_argument';
    const measured = isLength ? operandOf(argument, knowledge) : undefined;
    return measured?.values === 'empty' ? { ...measured, values: [valueSetOf([0])] } : undefined;
  }
  const variable = targetOf(knowledge.file, lastNameOf(node));
  if (!isMemory(variable)) return undefined;
  const holdings = knowledge.holdingsOf(variable);
  return holdings && { values: holdings.values, variables: [variable] };
}
