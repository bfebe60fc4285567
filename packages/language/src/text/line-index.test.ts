import { expect, test } from 'vitest';
import { LineIndex } from './line-index.ts';

const lines = new LineIndex('a\r\n🙂b\rc\n\nd');

test('LF, CRLF and CR each end a line', () => {
  expect(Array.from({ length: lines.lineCount }, (_, line) => lines.lineText(line))).toEqual([
    'a',
    '🙂b',
    'c',
    '',
    'd',
  ]);
});

test('columns are UTF-16 units', () => {
  expect(lines.positionAt(5)).toEqual({ line: 1, column: 2 });
  expect(lines.offsetAt({ line: 1, column: 2 })).toBe(5);
});

test('a position past an end gives that end', () => {
  expect(lines.offsetAt({ line: 0, column: 9 })).toBe(1);
  expect(lines.offsetAt({ line: 9, column: 0 })).toBe(lines.text.length);
});
