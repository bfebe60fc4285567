import { expect, test } from 'vitest';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { compatibleFixes } from './compatible-fixes.ts';

function fixable(title: string, certain: boolean, ...spans: [uri: string, start: number, end: number][]): Diagnostic {
  const edits = spans.map(([uri, start, end]) => ({ uri, start, end, text: '' }));
  return { code: 'c', severity: 'error', message: 'm', fixes: [{ title, certain, edits }] };
}

test('a fix is taken whole, when it is certain and touches no earlier one', () => {
  const fixes = compatibleFixes([
    fixable('first', true, ['a', 0, 4], ['a', 9, 9]),
    fixable('guess', false, ['a', 20, 21]),
    fixable('half overlaps', true, ['a', 30, 31], ['a', 2, 6]),
    fixable('same insertion', true, ['a', 9, 9]),
    fixable('other file', true, ['b', 0, 4]),
  ]);
  expect(fixes.map(({ title }) => title)).toEqual(['first', 'other file']);
});
