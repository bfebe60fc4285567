import type { ResolvedFile } from '@orchlang/language';
import { isKind, targetOf } from '../names/symbols.ts';
import { lastNameOf } from '../names/usage.ts';
import type { ExpressionNode } from '../nodes.generated.ts';
import { withoutParentheses } from '../nodes.ts';
import { constantOf, holds, isOrder, type Order } from './constants.ts';

/** A condition, taken apart so that two can be compared. */
export type Formula =
  | { readonly form: 'AND' | 'OR'; readonly parts: readonly Formula[] }
  | { readonly form: 'bound'; readonly subject: string; readonly operator: Order | '==' | '!='; readonly limit: number }
  | { readonly form: 'other'; readonly subject: string }
  | { readonly form: 'true' };

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' } as const;

export function formulaOf(file: ResolvedFile, written: ExpressionNode): Formula {
  const node = withoutParentheses(written);
  if (constantOf(node)) return { form: 'true' };
  const operator = node.get('operator')?.type ?? '';
  if (node.type === 'binary' && (operator === 'AND' || operator === 'OR')) {
    const sides = [formulaOf(file, node.get('left')), formulaOf(file, node.get('right'))];
    return { form: operator, parts: sides.flatMap((side) => (side.form === operator ? side.parts : side)) };
  }
  if (node.type === 'comparison' && (isOrder(operator) || operator === '==' || operator === '!=')) {
    const [left, right] = [node.get('left'), node.get('right')];
    const [first, second] = [constantOf(left), constantOf(right)];
    if (left.type !== 'comparison' && right.type !== 'type_name') {
      if (typeof second === 'number') return { form: 'bound', subject: spell(file, left), operator, limit: second };
      if (typeof first === 'number')
        return { form: 'bound', subject: spell(file, right), operator: MIRRORED[operator], limit: first };
    }
  }
  return { form: 'other', subject: spell(file, node) };
}

/** The same text for `x`, `Private.x` and `( x )`. */
function spell(file: ResolvedFile, expression: ExpressionNode): string {
  const words: string[] = [];
  withoutParentheses(expression).walk((node) => {
    const variable = targetOf(file, lastNameOf(node));
    const isPlainPath = node.type === 'identifier' || targetOf(file, node.get('object'))?.kind === 'memory';
    if (isPlainPath && isKind(variable, 'variable', 'global')) words.push(variable.id);
    else if (node.children.length > 0) return true;
    else if (node.type !== 'comment') words.push(node.named ? node.text : node.type);
    return false;
  });
  return JSON.stringify(words);
}

/** True only if `conclusion` is certain to hold whenever `premise` does. */
export function implies(premise: Formula, conclusion: Formula): boolean {
  if (conclusion.form === 'true') return true;
  if (premise.form === 'OR') return premise.parts.every((part) => implies(part, conclusion));
  if (conclusion.form === 'AND') return conclusion.parts.every((part) => implies(premise, part));
  if (conclusion.form === 'OR') return conclusion.parts.some((part) => implies(premise, part));
  if (premise.form === 'AND') return premise.parts.some((part) => implies(part, conclusion));
  if (premise.form === 'other') return conclusion.form === 'other' && premise.subject === conclusion.subject;
  if (premise.form !== 'bound' || conclusion.form !== 'bound' || premise.subject !== conclusion.subject) return false;

  // Only the order of the two limits matters, so small whole numbers stand in for them and for all around them.
  const limit = 2 * Math.sign(conclusion.limit - premise.limit);
  return [-3, -2, -1, 0, 1, 2, 3].every(
    (value) => !holds(value, premise.operator, 0) || holds(value, conclusion.operator, limit),
  );
}
