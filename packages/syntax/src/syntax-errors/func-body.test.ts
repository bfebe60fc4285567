import { readPythonBody } from '@orchlang/python';
import { expect, test } from 'vitest';
import { build, load } from '../../test/kit.ts';

const JUNK = 'what ? words $ these, never any Python\n'.repeat(5000);
const PADDING = `    text = "${'long '.repeat(20)}"\n`.repeat(1400);
/** tree-sitter-python takes the second line for the end of the block. */
const STUMBLING_BLOCK = '    if True:\n        word = ("a".\nupper())\n';

const projectWith = (library: string) =>
  `-- main.orch --\nInclude A\nRoute { on_start : A }\n-- A.aeon --\nInclude tools\nTask go { log(f()) }\nRoute { on_start : go }\n-- tools.lib --\n${library}`;

async function read(library: string) {
  const { diagnostics, workspace } = await load(projectWith(library));
  const document = workspace.documents().find(({ path }) => path === 'tools.lib')!;
  const errors = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ code, location }) => `${code} at ${document.lines.positionAt(location!.start).line + 1}`);
  return { errors, hosts: document.nodesOfType('python_body', 'annotation') };
}

test.each([
  ['a body', `Func f {\n${JUNK}}\n`, ['python-syntax at 2', 'undefined-name at 5003']],
  ['an annotation', `Func f(a: [\n${JUNK}] = 1) { return a }\n`, ['python-syntax at 2', 'undefined-name at 5003']],
  [
    'several bodies',
    ['f', 'h', 'i', 'j'].map((name) => `Func ${name} {\n${JUNK.slice(0, 39 * 1250)}}\n`).join(''),
    [2, 1254, 2506, 3758].map((line) => `python-syntax at ${line}`).concat('undefined-name at 5009'),
  ],
])('junk in %s is not parsed to its end, and the Funcs after it are still checked', async (_, funcs, expected) => {
  const { errors, hosts } = await read(`${funcs}Func g() { return missing }\n`);
  expect(errors).toEqual(expected);
  const parsed = hosts.reduce((sum, { start, embedded }) => sum + embedded!.end - start, 0);
  expect(parsed).toBeLessThan(JUNK.length / 2);
});

test('a long body is parsed as far as its mistake, and somewhat further', async () => {
  const { errors, hosts } = await read(`Func f() {\n${PADDING}    a = 1 +\n    return last\n}\n`);
  expect(errors).toEqual(['python-syntax at 1402']);
  expect(hosts[0]?.embedded?.text).toContain('return last');
});

test('a long valid body on which tree-sitter-python stumbles is read to its end', async () => {
  const library = `Func f() {\n${STUMBLING_BLOCK}${PADDING}    return other(word)\n}\nFunc other(a) { return a }\n`;
  const { errors, hosts } = await read(library);
  expect(errors).toEqual([]);
  expect(hosts[0]?.embedded?.hasError).toBe(true);
  const built = JSON.stringify(await build(projectWith(library)));
  expect(built).toMatch(/\bother = /);
});

test('a long line whose braces take the end of the Func gets one error', async () => {
  const { errors } = await read(`Func f {\n{ ${'{} '.repeat(30_000)}\n}\n`);
  expect(errors).toEqual(['python-syntax at 2']);
});

test('a body with a mistake on every line gets the first, and is not read to its end', () => {
  const { problem, names } = readPythonBody(`if a:\n${'  b c\n'.repeat(500)}last\n`);
  expect(problem).toMatchObject({ start: 10, message: 'expected the end of the line, found `c`' });
  expect(names.map(({ name }) => name)).not.toContain('last');
});
