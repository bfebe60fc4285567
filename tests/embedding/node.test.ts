import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { check, compile, format, run, type RunEvent, stream } from '../../packages/cli/src/index.ts';
import { filesIn, folderWith, oneTask, REPOSITORY } from '../harness/folders.ts';
import { orch, PYTHON } from '../harness/orch.ts';

beforeEach(() => void vi.stubEnv('ORCH_PYTHON', PYTHON));

const withHost = (statements: string, blocks = '') => oneTask(statements, `Include host\n${blocks}`);
const running = (body: string) => oneTask('f()', `Func f() {\n${body}\n}`);

describe('check, compile and format', () => {
  test('a diagnostic has its place, its fix and its report, from memory as from a folder', async () => {
    const files = oneTask('log(totl)', 'Private { int total }');
    const { ok, diagnostics } = await check(files);
    expect(ok).toBe(false);
    const place = { file: 'A.aeon', line: 1, column: 14, endColumn: 18 };
    expect(diagnostics[0]).toMatchObject({ code: 'undefined-name', ...place, fixes: [{ edits: [{ text: 'total' }] }] });
    expect(diagnostics[0]?.report).toContain('┌─ A.aeon:1:14');
    expect(await check(pathToFileURL(folderWith(files)))).toEqual({ ok, diagnostics });
    expect(await run(files)).toMatchObject({ ok: false, status: 1, error: { code: 'undefined-name' }, diagnostics });
  });

  test('compile gives Python, a source map and an outline, also with errors outside the program', async () => {
    const { program } = await compile({ ...oneTask('log("hi")'), 'Unused.aeon': 'Task {' });
    expect(program?.python).toContain('def task_t(self)');
    expect(JSON.parse(program!.sourceMap).sources).toContain('A.aeon');
    expect(program?.outline.agents).toEqual([{ name: 'A', count: 1 }]);
  });

  test('format gives what changes, says what it cannot read, and writes nothing', async () => {
    const files = { 'main.orch': 'Include   A\n', 'A.aeon': 'Task {', 'B.aeon': '\0\0\0\x01' };
    const folder = folderWith(files);
    const { changed, diagnostics } = await format(folder);
    expect(changed).toEqual({ 'main.orch': 'Include A\n' });
    expect(new Set(diagnostics.map(({ file }) => file))).toEqual(new Set(['A.aeon', 'B.aeon']));
    expect(filesIn(folder)).toEqual(files);
  });

  test('format finds no fault in an empty file, as `orch fmt` does not', async () => {
    expect(await format({ 'main.orch': '' })).toEqual({ ok: true, diagnostics: [], changed: {} });
  });

  test('a formatter that throws gives a diagnostic, and the other files are formatted', async () => {
    const config = `import machine from ${JSON.stringify(new URL('../../examples/state-machine/src/index.ts', import.meta.url).href)};
      export default { dialects: [{ ...machine, format() { throw new Error('oops'); } }] };`;
    const folder = folderWith({ 'orch.config.mjs': config, 'a.machine': 'event e\n', 'main.orch': 'Include   A\n' });
    expect(await format(folder, { loadPlugins: true })).toMatchObject({
      diagnostics: [{ code: 'internal-error', file: 'a.machine', message: expect.stringContaining('failed: oops') }],
      changed: { 'main.orch': 'Include A\n' },
    });
  });

  test("a folder's JavaScript runs only when asked", async () => {
    const config = 'export default { rules: { "type-mismatch": "error" } };';
    const folder = folderWith({ ...oneTask('log(n)', 'Private { int n = "a" }'), 'orch.config.mjs': config });
    expect(await check(folder)).toMatchObject({ ok: true, diagnostics: [{ code: 'config' }, {}] });
    expect(await check(folder, { loadPlugins: true })).toMatchObject({ ok: false });
  });

  test.each(['../a.py', '/a.py', 'a//b', 'C:a', 'a\\b', ''])('the path %j is refused', async (path) => {
    await expect(run({ ...oneTask(''), [path]: '' })).rejects.toThrow('is not a path inside a project');
  });
});

describe('run', () => {
  test('a folder prints what it does on the command line', async () => {
    const folder = join(REPOSITORY, 'examples/traffic');
    const { stdout, memory } = await run(folder);
    expect(stdout).toBe((await orch(['run', folder])).stdout);
    expect(memory).toMatchObject({ minute: 10, Emergency_1: { arrived: true } });
  });

  test('runs side by side have their own memory and env, and env wins over .env', async () => {
    const files = {
      'main.orch': 'Include env\nInclude A {2}\nint n = 1\nfloat rate\nRoute { on_start : A }',
      'A.aeon': `Include os Private { tuple pair } Route { on_start : t }
        Task t { Public.n *= 2  log(Public.WHO, os.getenv("WHO"), Public.rate, pair) }`,
      '.env': 'WHO=file',
    };
    const results = await Promise.all(
      [1, 2, 3].map((n) => run(files, { memory: { n, rate: 1, A_2: { pair: [n] } }, env: { WHO: `w${n}` } })),
    );
    expect(results.map(({ memory }) => memory.n)).toEqual([4, 8, 12]);
    expect(results[2]?.stdout).toBe('w3 w3 1.0 ()\nw3 w3 1.0 (3,)\n');
    expect(process.env.WHO).toBeUndefined();
  });

  test('files in memory may be modules and data, and are gone afterwards', async () => {
    const body = 'import os, kit.tool\nprint(kit.tool.N, open("data/a.txt").read(), os.getcwd())';
    const { stdout } = await run({ ...running(body), 'kit/tool.py': 'N = 7', 'data/a.txt': Buffer.from('ab') });
    expect(stdout).toMatch(/^7 ab /);
    expect(existsSync(stdout.slice(5, -1))).toBe(false);
  });

  test('a failure has its place, and the memory so far', async () => {
    const result = await run(oneTask('n = 5\nlog(1 / 0)', 'Private { int n }'));
    const error = { code: 'exception', instance: 'A_1', task: 't', frames: [{ file: 'A.aeon', line: 2 }, {}, {}] };
    expect(result).toMatchObject({ ok: false, status: 1, error, memory: { A_1: { n: 5 } } });
  });

  test.each([
    ['import sys; sys.exit(0)', 0, undefined],
    ['import sys; sys.exit(4)', 4, 'exit'],
    ['import os; os._exit(5)', 5, 'crash'],
    ['import asyncio; raise asyncio.CancelledError', 1, 'exception'],
    ['input("Name? ")', 1, 'exception'],
  ])('%s ends with status %i', async (body, status, code) => {
    const result = await run(running(body));
    expect([result.ok, result.status, result.error?.code]).toEqual([status === 0, status, code]);
  });

  test('wrong options are refused by name', async () => {
    await expect(run(oneTask(''), { jobs: 0 })).rejects.toThrow('jobs must be');
    await expect(run(oneTask(''), { env: { 'A=': '' } })).rejects.toThrow('env cannot hold "A="');
    await expect(run(oneTask(''), { python: 'no-such-python' })).rejects.toThrow('no such command');
    await expect(run(join(folderWith(), 'absent'))).rejects.toThrow('cannot open');
    await expect(run(join(folderWith(oneTask('')), 'A.aeon'))).rejects.toThrow('only a part');
    await expect(run(new Map() as never)).rejects.toThrow('are an object');
    expect((await run(oneTask(''), { memory: { nothing: 1 } })).error?.code).toBe('starting-memory');
  });

  test.each([
    ['a loop that catches everything', 'while True:\n  try:\n    print("up")\n    while True: pass\n  except: pass'],
    ['endless output', 'while True: print("up")'],
    ['a long call into C', 'print("up")\nsum(range(10 ** 15))'],
  ])('a signal stops %s', async (_what, body) => {
    const controller = new AbortController();
    const reason = new Error('enough');
    const logger = { log: () => controller.abort(reason) };
    await expect(run(running(body), { logger, signal: controller.signal })).rejects.toBe(reason);
  });

  test('output that imitates the channel is only output', async () => {
    const message = '{"type": "end", "status": 9}';
    const body = `import os, subprocess, sys
print('${message}')
sys.stdout.buffer.write(b"\\xff\\0\\n")
os.write(2, b'${message}\\n')
subprocess.run([sys.executable, "-c", "print('child')"], stdout=sys.stdout)`;
    const { status, stdout, stderr } = await run(running(body));
    expect([status, stdout.split('\n').sort(), stderr]).toEqual([
      0,
      ['', 'child', message, '\uFFFD\0'],
      `${message}\n`,
    ]);
  });
});

describe('delegates', () => {
  test('output, host calls and questions come in order', async () => {
    const seen: string[] = [];
    const result = await run(withHost('log("a")  host.note("b")  print("c", end = "")  log(input("d"), end = "!")'), {
      logger: { log: (line) => seen.push(line) },
      host: { note: (text: string) => seen.push(text) },
      input: (prompt) => Promise.resolve(`${seen.push(prompt)}`),
    });
    expect([seen, result.stdout]).toEqual([['a', 'b', 'c', 'd', '4!'], 'a\nc4!']);
  });

  test('a delegate that throws or rejects leaves the run alone', async () => {
    const logger = { log: () => JSON.parse('{') as unknown };
    const result = await run(oneTask('log(1) log(2)'), { logger, onOutput: () => Promise.reject(new Error('no')) });
    expect(result).toMatchObject({ ok: true, stdout: '1\n2\n', stderr: expect.stringMatching(/^warning: .* threw/) });
  });

  test('events come while the program runs', async () => {
    const seen: RunEvent[] = [];
    const host = {
      wait: () => vi.waitUntil(() => seen.some((event) => 'name' in event && event.name === 'wait'), 30_000),
    };
    const { events, result } = stream(withHost('log("hi") host.wait()'), { host });
    for await (const event of events) seen.push(event);
    expect([seen[0]?.type, seen.at(-1)?.type]).toEqual(['run-start', 'run-end']);
    expect(seen).toContainEqual(expect.objectContaining({ type: 'log', text: 'hi', instance: 'A_1' }));
    expect((await result).ok).toBe(true);
  });

  test('a reader may leave, or never come', async () => {
    const files = oneTask('FOR n IN range(2000) { log(n) }');
    const [left, unread] = [stream(files), stream(files)];
    for await (const { type } of left.events) if (type === 'log') break;
    for (const { result } of [left, unread]) expect((await result).stdout).toMatch(/\n1999\n$/);
  });
});

describe('host functions', () => {
  const host = { greet: (name: string, mark = '!') => `Hello, ${name}${mark}` };

  test.each([
    ['host.gret("a")', 'undefined-name'],
    ['host.greet()', 'argument-count'],
    ['greet("a", end = 1)', 'argument-count'],
  ])('the checker refuses %s', async (call, code) => {
    expect((await check(withHost(call), { host })).diagnostics).toMatchObject([{ code, file: 'A.aeon' }]);
  });

  test("they take defaults and keywords, in Tasks and Funcs, in place of the project's host.lib", async () => {
    const files = {
      ...withHost('log(greet("a"), f())', 'Func f() { return host.greet(mark="?", name="b") }'),
      'host.lib': 'Func greet(name, mark = "") { return "stand-in" }',
    };
    expect((await run(files, { host })).stdout).toBe('Hello, a! Hello, b?\n');
    expect((await run(files)).stdout).toBe('stand-in stand-in\n');
  });

  test('a program that needs a host and has none is told so', async () => {
    expect((await run(withHost('host.greet(1)'))).error?.report).toContain('or write a host.lib');
  });

  test('values go there and back', async () => {
    const value = [
      null,
      true,
      -1.5,
      NaN,
      -Infinity,
      2n ** 80n,
      '😀\n\u2028\ud800',
      new Uint8Array([0, 255]),
      { int: '1' },
    ];
    const files = withHost('kept = host.get()  log(kept[5] + 1, kept[7])', 'Private { list kept }');
    const { stdout, memory } = await run(files, { host: { get: () => [...value, 'x'.repeat(3_000_000)] } });
    expect(stdout).toBe("1208925819614629174706177 b'\\x00\\xff'\n");
    expect(memory).toEqual({ A_1: { kept: [...value, 'x'.repeat(3_000_000)] } });
  });

  test('one that throws is an error at its call, with its cause', async () => {
    const cause = new RangeError('out of stock');
    const { error } = await run(withHost('\nhost.order()'), { host: { order: () => Promise.reject(cause) } });
    expect(error).toMatchObject({ code: 'host-error', cause, frames: [{ file: 'A.aeon', line: 2 }, {}, {}] });
    expect(error?.message).toBe('the host function `order` failed: RangeError: out of stock');
  });

  test('the calls of clones overlap with jobs', async () => {
    const files = { ...withHost('log(host.meet())'), 'main.orch': 'Include A {3}\nRoute { on_start : A }' };
    let arrived = 0;
    const meet = async () => {
      arrived++;
      await vi.waitFor(() => expect(arrived).toBe(3), 30_000);
      return arrived;
    };
    expect((await run(files, { host: { meet }, jobs: 3 })).stdout).toBe('3\n3\n3\n');
  });

  test.each([
    [{ 'a b': () => 1 }, '"a b" is not a name'],
    [{ fine: () => 1, Task: () => 1 }, '`Task` cannot be offered'],
    [{ f: { parameters: ['a', 'a'], call: () => 1 } }, '`f` cannot be offered'],
    [{ f: 1 as never }, 'neither a function'],
  ])('an unusable host is refused (%#)', async (unusable, reason) => {
    await expect(check(withHost(''), { host: unusable })).rejects.toThrow(reason);
  });
});
