import { describe, expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { applyEdits, Workspace } from '../index.ts';
import { selectDialect } from './select-dialect.ts';

const plain = { ...machine, name: 'plain', version: '2.3.1', extensions: ['.m'] };
const strict = { ...machine, name: 'strict', extensions: ['.strict.m'] };
const select = (name: string, text = '', defaultDialect?: string) =>
  selectDialect(`file:///${name}`, text, { dialects: [plain, strict], defaultDialect });

test.each([
  ['its extension', 'a.m', '', 'plain'],
  ['its extension in capitals', 'A.M', '', 'plain'],
  ['its longest extension', 'a.strict.m', '', 'strict'],
  ['its annotation', 'a.m', '# @dialect: strict', 'strict'],
  ['an annotation after a byte order mark', 'a.m', '\uFEFF# @dialect: strict', 'strict'],
  ['an annotation on line 10', 'a.m', `${'\r\n'.repeat(9)}#@dialect:STRICT`, 'strict'],
  ['its extension, not an annotation on line 11', 'a.m', `${'\r'.repeat(10)}# @dialect: strict`, 'plain'],
  ['nothing', 'a.txt', '', undefined],
])('a dialect is chosen by %s', (_, name, text, expected) => {
  const { dialect, diagnostics } = select(name, text);
  expect([dialect?.name, diagnostics]).toEqual([expected, []]);
});

test('the default dialect is the last resort', () => {
  expect(['a.txt', 'a.m'].map((name) => select(name, '', 'strict').dialect?.name)).toEqual(['strict', 'plain']);
});

test('an unknown name is an error with a fix, and the extension decides', () => {
  const text = '# @dialect: strcit=1';
  const { dialect, diagnostics } = select('a.m', text);
  expect([dialect, diagnostics[0]?.code]).toEqual([plain, 'unknown-dialect']);
  expect(applyEdits(text, diagnostics[0]!.fixes![0]!.edits)).toBe('# @dialect: strict=1');
});

test.each([
  ['2', undefined],
  ['2.0', undefined],
  ['2.3', undefined],
  ['2.10', 'warning'],
  ['1', 'error'],
  ['3.0', 'error'],
  ['two', 'error'],
  ['', 'error'],
])('asking for version "%s" of 2.3.1 gives: %s', (version, severity) => {
  expect(select('a.m', `# @dialect: plain=${version}`).diagnostics[0]?.severity).toBe(severity);
});

describe('a workspace refuses', () => {
  test('two dialects for one extension', () => {
    expect(() => new Workspace({ dialects: [plain, { ...strict, extensions: ['.M'] }] })).toThrow(
      'the dialects `plain` and `strict` both claim the extension `.m`',
    );
  });

  test('two dialects of one name', () => {
    expect(() => new Workspace({ dialects: [plain, { ...strict, name: 'Plain' }] })).toThrow('named `Plain`');
  });
});
