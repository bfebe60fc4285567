import { comparable, type Constant, holds, inOrder, isOrder } from './constants.ts';

/** Some constants, arranged so that a comparison with one more takes constant time. */
export interface ValueSet {
  /** Each once, and in order. */
  readonly constants: readonly Constant[];
  readonly keys: ReadonlySet<ReturnType<typeof comparable>>;
  /** The least and the greatest, if all are numbers. */
  readonly bounds: readonly [number, number] | undefined;
}

export function valueSetOf(constants: readonly Constant[]): ValueSet {
  const keys = new Set(constants.map(comparable));
  const only = constants.length === 1 ? constants[0] : undefined;
  if (typeof only === 'number') return { constants, keys, bounds: [only, only] };
  // Ordering `null` fails, so it makes a comparison neither true nor false.
  const ordered = [...keys].filter((key) => key !== null);
  const numbers = ordered.filter((key) => typeof key === 'number').sort((a, b) => a - b);
  const [least, greatest] = [numbers[0], numbers.at(-1)];
  const hasBounds = least !== undefined && greatest !== undefined && numbers.length === ordered.length;
  return { constants: inOrder(new Set(constants)), keys, bounds: hasBounds ? [least, greatest] : undefined };
}

/** Whether some value of `left` and some value of `right` may make the comparison come out as `wanted`. */
export function mayCompare(left: ValueSet, operator: string, right: ValueSet, wanted: boolean): boolean {
  if (isOrder(operator)) {
    if (!left.bounds || !right.bounds) return true;
    for (const a of left.bounds) for (const b of right.bounds) if (holds(a, operator, b) === wanted) return true;
    return false;
  }
  if (left.keys.size > right.keys.size) return mayCompare(right, operator, left, wanted);
  let mayBeEqual = false;
  for (const key of left.keys) mayBeEqual ||= right.keys.has(key);
  return (operator === '==') === wanted ? mayBeEqual : !mayBeEqual || right.keys.size > 1;
}

export function mayCountAs({ keys }: ValueSet, wanted: boolean): boolean {
  const falsy = [0, '', null].filter((key) => keys.has(key)).length;
  return wanted ? keys.size > falsy : falsy > 0;
}
