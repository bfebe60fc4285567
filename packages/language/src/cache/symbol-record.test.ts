import { expect, test } from 'vitest';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { recordSymbol, restoreSymbol } from './symbol-record.ts';

const symbolOf = (name: string, members: SymbolInfo[] = [], data: unknown = 'two\nlines'): SymbolInfo => ({
  id: `#${name}`,
  kind: 'thing',
  name,
  data,
  members,
});

test.each([0, 2, 200])('a symbol with %i members comes back as plain data', (length) => {
  const symbol = symbolOf(
    'a',
    Array.from({ length }, (_, index) => symbolOf(`m${index}`)),
  );
  const restored = restoreSymbol(recordSymbol(symbol)!);
  expect({ ...restored }).toStrictEqual(symbol);
  expect(structuredClone(restored)).toEqual(symbol);
  expect(restored.members).toBe(restored.members);
});

test('one whose member holds other data is not recorded', () => {
  expect(recordSymbol(symbolOf('a', [symbolOf('m', [], new Map())]))).toBeUndefined();
});
