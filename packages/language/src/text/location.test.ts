import { expect, test } from 'vitest';
import { applyEdits } from './location.ts';

test('edits apply in any order, and the later of two that overlap is left out', () => {
  const edits = [
    { start: 4, end: 5, text: 'E' },
    { start: 1, end: 3, text: 'lost' },
    { start: 0, end: 2, text: 'AB' },
  ];
  expect(applyEdits('abcde', edits)).toBe('ABcdE');
});

test('an insertion just before a replacement is kept, whichever comes first', () => {
  const edits = [
    { start: 1, end: 2, text: 'B' },
    { start: 1, end: 1, text: '+' },
  ];
  expect(applyEdits('abc', edits)).toBe('a+Bc');
});
