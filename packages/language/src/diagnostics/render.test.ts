import { expect, test } from 'vitest';
import { type Diagnostic, LineIndex, renderDiagnostic } from '../index.ts';

const at = (text: string, word: string) => ({
  uri: 'file:///a%20b.txt',
  start: text.indexOf(word),
  end: text.indexOf(word) + word.length,
});
const render = (text: string, parts: Partial<Diagnostic>) =>
  renderDiagnostic(
    { code: 'code', severity: 'error', message: 'message', ...parts },
    { linesOf: () => new LineIndex(text) },
  );
const excerptOf = (text: string, word: string) =>
  render(text, { location: at(text, word) })
    .split('\n')
    .slice(3)
    .map((row) => row.slice(4));

test('labels stand in source order, with a gap between distant lines', () => {
  const text = `first\r\n${'\r\n'.repeat(8)}then second`;
  const related = [{ location: at(text, 'first'), label: 'because' }];
  expect(render(text, { location: at(text, 'second'), label: 'here', related, help: 'try' })).toMatchInlineSnapshot(`
    "error[code]: message
       ┌─ a b.txt:10:6
       │
     1 │ first
       │ ----- because
       ·
    10 │ then second
       │      ^^^^^^ here
       │
       = help: try"
  `);
});

test('a finding about a whole project has no frame', () => {
  expect(render('', { help: 'try' })).toBe('error[code]: message\n  = help: try');
});

test.each([
  ['a tab', '\tx', ['    x', '    ^']],
  ['wide characters', '日本🙂x', ['日本🙂x', '      ^']],
  ['a combining accent', 'e\u0301x', ['e\u0301x', ' ^']],
  ['a control character', '\x1b[x', ['\\u{1b}[x', '       ^']],
])('the caret stands under its word after %s', (_, text, rows) => {
  expect(excerptOf(text, 'x')).toEqual(rows);
});

test('a span over several lines is underlined to the end of its first', () => {
  expect(excerptOf('a bc\nd', 'bc\nd')).toEqual(['a bc', '  ^^']);
});

test('a very long line is cut around the mark, between whole characters', () => {
  const [source, carets] = excerptOf(`${'🙂'.repeat(5000)} x${'🙂'.repeat(5000)}`, 'x');
  expect(source).toMatch(/^…🙂+ x🙂+…$/u);
  expect(source!.length).toBeLessThan(250);
  expect(carets!.indexOf('^')).toBe(source!.indexOf('x'));
});

test('control characters in a message, a label and a help never reach the terminal', () => {
  const bell = '\x07\u202E';
  const rendered = render('x', { location: at('x', 'x'), message: bell, label: bell, help: bell });
  expect(rendered.split('\\u{7}\\u{202e}')).toHaveLength(4);
});
