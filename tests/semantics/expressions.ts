import fc from 'fast-check';

/** Generated expressions, each with its ORCH text and a direct evaluation that owes nothing to the compiler. */
export type Value = bigint | boolean;
export type Memory = Readonly<Record<string, bigint>>;

export interface Expression {
  readonly text: string;
  /** How tightly its outermost operator binds, by the order on the language page. */
  readonly level: number;
  readonly reads: readonly string[];
  readonly evaluate: (memory: Memory) => Value;
}

const [OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export const isTrue = (value: Value) => BigInt(value) !== 0n;
export const printed = (value: Value) => (typeof value === 'bigint' ? String(value) : value ? 'True' : 'False');

/** Brackets only where the language needs them, so that precedence is put to the test. */
const operand = ({ text, level }: Expression, needed: number) => (level < needed ? `(${text})` : text);

function combine(
  text: string,
  level: number,
  parts: readonly Expression[],
  evaluate: Expression['evaluate'],
): Expression {
  return { text, level, reads: parts.flatMap(({ reads }) => reads), evaluate };
}

const ARITHMETIC = [
  ['+', SUM, (a: bigint, b: bigint) => a + b],
  ['-', SUM, (a: bigint, b: bigint) => a - b],
  ['*', PRODUCT, (a: bigint, b: bigint) => a * b],
] as const;

const COMPARISONS = [
  ['==', (a: bigint, b: bigint) => a === b],
  ['!=', (a: bigint, b: bigint) => a !== b],
  ['<', (a: bigint, b: bigint) => a < b],
  ['<=', (a: bigint, b: bigint) => a <= b],
  ['>', (a: bigint, b: bigint) => a > b],
  ['>=', (a: bigint, b: bigint) => a >= b],
] as const;

/** `spell` gives the way to write a variable at the place where the expression will stand. */
export function expressions(
  variables: readonly string[],
  maxDepth: number,
  spell = (name: string) => name,
): fc.Arbitrary<Expression> {
  const variable = fc.constantFrom(...variables).map((name): Expression => ({
    text: spell(name),
    level: ATOM,
    reads: [name],
    evaluate: (memory) => memory[name]!,
  }));
  const constant = fc
    .oneof(fc.bigInt(0n, 4n), fc.boolean())
    .map((value) => combine(String(value), ATOM, [], () => value));
  const leaf = fc.oneof({ arbitrary: variable, weight: 2 }, constant);
  if (maxDepth === 0) return leaf;

  const part = fc.oneof(leaf, { arbitrary: expressions(variables, maxDepth - 1, spell), weight: 2 });
  const number = (each: Expression, memory: Memory) => BigInt(each.evaluate(memory));
  return fc.oneof(
    fc
      .tuple(part, fc.constantFrom(...ARITHMETIC), part)
      .map(([a, [sign, level, apply], b]) =>
        combine(`${operand(a, level)} ${sign} ${operand(b, level + 1)}`, level, [a, b], (m) =>
          apply(number(a, m), number(b, m)),
        ),
      ),
    fc
      .tuple(part, fc.constantFrom(2n, 3n, -3n))
      .map(([a, by]) =>
        combine(`${operand(a, PRODUCT)} % ${by}`, PRODUCT, [a], (m) => ((number(a, m) % by) + by) % by),
      ),
    fc
      .tuple(part, fc.bigInt(0n, 3n))
      .map(([a, power]) => combine(`${operand(a, ATOM)} ** ${power}`, POWER, [a], (m) => number(a, m) ** power)),
    part.map((a) => combine(`-${operand(a, SIGN)}`, SIGN, [a], (m) => -number(a, m))),
    part.map((a) => combine(`NOT ${operand(a, NOT)}`, NOT, [a], (m) => !isTrue(a.evaluate(m)))),
    fc.tuple(part, fc.constantFrom('AND', 'and', 'OR', 'Or'), part).map(([a, word, b]) => {
      const level = word.length === 3 ? AND : OR;
      return combine(`${operand(a, level)} ${word} ${operand(b, level + 1)}`, level, [a, b], (m) =>
        (isTrue(a.evaluate(m)) === (level === AND) ? b : a).evaluate(m),
      );
    }),
    fc
      .tuple(part, fc.array(fc.tuple(fc.constantFrom(...COMPARISONS), part), { minLength: 1, maxLength: 2 }))
      .map(([first, links]) => {
        const parts = [first, ...links.map(([, each]) => each)];
        const text = operand(first, SUM) + links.map(([[sign], each]) => ` ${sign} ${operand(each, SUM)}`).join('');
        return combine(text, COMPARISON, parts, (m) =>
          links.every(([[, holds], each], index) => holds(number(parts[index]!, m), number(each, m))),
        );
      }),
    fc
      .tuple(part, fc.boolean(), fc.array(part, { maxLength: 2 }))
      .map(([a, isNegated, items]) =>
        combine(
          `${operand(a, SUM)} ${isNegated ? 'NOT IN' : 'IN'} [${items.map(({ text }) => text).join(', ')}]`,
          COMPARISON,
          [a, ...items],
          (m) => items.some((item) => number(item, m) === number(a, m)) !== isNegated,
        ),
      ),
    fc
      .tuple(part, fc.boolean(), fc.constantFrom('int', 'bool'))
      .map(([a, isNegated, type]) =>
        combine(
          `${operand(a, SUM)} IS ${isNegated ? 'NOT ' : ''}${type}`,
          COMPARISON,
          [a],
          (m) => ((typeof a.evaluate(m) === 'bigint') === (type === 'int')) !== isNegated,
        ),
      ),
  );
}
