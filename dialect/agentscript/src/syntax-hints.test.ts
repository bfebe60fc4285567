import { readFileSync } from 'node:fs';
import { createParserRuntime, Workspace } from '@orchlang/language';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { agentScriptDialect } from './index.ts';

const SAMPLE = readFileSync(new URL('../sample/library.agent', import.meta.url), 'utf8');
const URI = 'file:///sample/library.agent';
const parser = createParserRuntime();

async function analyze(text: string, workspace = new Workspace({ dialects: [agentScriptDialect], parser })) {
  await workspace.setFile(URI, text, { open: true });
  return workspace.analysis(URI)!;
}

test.each([
  ['start_agent desk:', 'start_agent desk', 'expected `:` after `desk`'],
  ['variables:', 'variables', 'expected `:` after `variables`'],
  ['< 5:', '< 5', 'expected `:` after `5`'],
  ['source: @', 'source @', 'expected `:`, found `@`'],
  ['title: mutable', 'title: mtable', '`mtable` is not a keyword'],
  ['  transition to', '  transition', 'expected `to`, found `@`'],
  ['= @outputs.loans', '=', 'expected a value after `=`'],
  ['"Library"', '"Library', 'this string is never closed'],
  ['"Library"', "'Library'", 'a string goes in double quotes'],
  ['note_title}', 'note_title', 'this `{!` is never closed'],
  ['loans) <', 'loans <', 'this `(` is never closed'],
])('`%s` written as `%s` is one error, on that line', async (right, wrong, message) => {
  const { diagnostics, document } = await analyze(SAMPLE.replace(right, wrong));
  expect(diagnostics).toMatchObject([{ code: 'syntax', message }]);
  const lineOf = (offset: number) => document.lines.positionAt(offset).line;
  expect(lineOf(diagnostics[0]!.location!.start)).toBe(lineOf(SAMPLE.indexOf(right)));
});

test('no edit makes a hook fail, and parsing it as an edit gives what a fresh start does', async () => {
  const piece = fc.constantFrom(
    '',
    '\n',
    '\n  ',
    '\t',
    ' ',
    ':',
    '|',
    '"',
    '{!',
    '}',
    '(',
    '#',
    '@',
    '- ',
    'if ',
    '🙂',
  );
  const edit = fc.tuple(fc.integer({ min: 0, max: SAMPLE.length }), fc.nat(12), piece);
  await fc.assert(
    fc.asyncProperty(edit, async ([at, removed, inserted]) => {
      const text = SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + removed);
      const workspace = new Workspace({ dialects: [agentScriptDialect], parser });
      await analyze(SAMPLE, workspace);
      const [edited, fresh] = [await analyze(text, workspace), await analyze(text)];
      expect([edited.diagnostics, edited.output]).toEqual([fresh.diagnostics, fresh.output]);
      expect(fresh.diagnostics.map(({ code }) => code)).not.toContain('internal-error');
      expect(fresh.output === undefined).toBe(fresh.diagnostics.some(({ severity }) => severity === 'error'));
    }),
    { seed: 7, numRuns: 100 },
  );
});
