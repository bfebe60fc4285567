import { type Expression, parseExpressionAt, type Pattern } from 'acorn';
import type { Callable } from './host-functions.ts';

/** A Func has no rest parameter, so one stands for this many optional ones. */
const REST_LENGTH = 8;

/** A function's parameters, in the form of `HostFunction.parameters`. One with no usable name is named by its place. */
export function readParameters(callable: Callable): string[] {
  const byPlace = (index: number) => `arg${index + 1}`;
  const patterns = patternsOf(Function.prototype.toString.call(callable));
  // A bound or built-in function has no source.
  if (!patterns) return Array.from({ length: callable.length }, (_, index) => byPlace(index));

  return patterns.flatMap((pattern, index) => {
    if (pattern.type === 'RestElement') {
      return Array.from({ length: REST_LENGTH }, (_, more) => `${byPlace(index + more)}?`);
    }
    const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
    const name = target.type === 'Identifier' && !target.name.includes('$') ? target.name : byPlace(index);
    return target === pattern ? name : `${name}?`;
  });
}

function patternsOf(source: string): Pattern[] | undefined {
  const alone = parse(source);
  if (alone?.type === 'FunctionExpression' || alone?.type === 'ArrowFunctionExpression') return alone.params;
  // The source of a method is an expression only inside an object.
  const holder = parse(`{${source}}`);
  const method = holder?.type === 'ObjectExpression' ? holder.properties[0] : undefined;
  return method?.type === 'Property' && method.value.type === 'FunctionExpression' ? method.value.params : undefined;
}

function parse(source: string): Expression | undefined {
  const outOfContext = { allowImportExportEverywhere: true, allowSuperOutsideMethod: true, checkPrivateFields: false };
  try {
    return parseExpressionAt(source, 0, { ecmaVersion: 'latest', ...outOfContext });
  } catch {
    return undefined;
  }
}
