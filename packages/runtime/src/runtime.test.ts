import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { builtFiles, type CompiledProgram, type Files, standaloneScript } from './index.ts';
import { readRuntimeFiles, startPython } from './node/index.ts';
import { pythonBlock } from './python-text.ts';

const PYTHON = process.env.ORCH_PYTHON ?? (process.platform === 'win32' ? 'python' : 'python3');

/** The least that the runtime accepts as generated code: one global, and a route that runs `body`. */
function programThat(...body: string[]): CompiledProgram {
  const python = `class _Graph(_orch.Graph):
    __slots__ = ("n",)
    _variables = {"n": _orch.Variable("int")}
    def initialize(self):
        self.n = 1
    def route(self):
        ${body.join('\n        ')}
_shared = _orch.graph(_Graph)
`;
  return { entry: 'main.orch', python, sourceMap: '{"version":3,"sources":[],"mappings":""}' };
}

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'orch-é-'));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
});

function write(files: Files, under = ''): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, under, path)), { recursive: true });
    writeFileSync(join(folder, under, path), content);
  }
}

function start(program: CompiledProgram, env: NodeJS.ProcessEnv = {}) {
  const python = startPython([PYTHON], {
    stdio: ['pipe', 'pipe', 'pipe'],
    cwd: folder,
    env: { ...process.env, ...env },
  });
  const { stdin, stdout, stderr } = python.child;
  return { stdin: stdin!, stdout: stdout!, errors: text(stderr!), status: python.run({ program, folder }) };
}

describe('startPython', () => {
  test('leaves standard input to the program, and speaks UTF-8 in any locale', async () => {
    write({ 'prices.py': 'TAX = 2' });
    const program = programThat('import prices', 'log("→", input().upper(), prices.TAX)', 'raise SystemExit(7)');
    const run = start(program, { LC_ALL: 'C', PYTHONUTF8: '0', PYTHONCOERCECLOCALE: '0' });
    run.stdin.end('café\n');
    expect([(await text(run.stdout)).trim(), await run.errors, await run.status]).toEqual(['→ CAFÉ 2', '', 7]);
    expect(readdirSync(folder)).toEqual(['prices.py']);
  });

  test('shows half a line while the program waits', async () => {
    const run = start(programThat('log("half", end="")', 'input()'));
    expect(String(await once(run.stdout, 'data'))).toBe('half');
    run.stdin.end('\n');
    expect(await run.status).toBe(0);
  });

  test('ends quietly when the reader goes away', async () => {
    const run = start(programThat('while True: log("y")'));
    await once(run.stdout, 'data');
    run.stdout.destroy();
    expect([await run.errors, await run.status]).toEqual(['', 0]);
  });

  test('imports next to nothing for a plain run', async () => {
    const run = start(programThat('import sys', 'log(*sys.modules)'));
    const atStart = execFileSync(PYTHON, ['-c', 'import sys; print(*sys.modules)'], { encoding: 'utf8' }).split(/\s/);
    const added = (await text(run.stdout)).split(/\s/).filter((name) => !atStart.includes(name));
    const light = /^(orch_runtime.*|__future__|warnings|gc)$/;
    expect(added).toContain('orch_runtime.core.run');
    expect(added.filter((name) => !light.test(name))).toEqual([]);
  });

  test.each([
    [['orch-no-such-python'], /no such command/, true],
    [[process.execPath, '-e', '', '--'], /did not start a Python/, false],
    [
      [PYTHON, '-c', 'import sys; sys.version_info = (3, 9); del sys.argv[:2]; exec(sys.argv[0])'],
      /is Python 3\.9, and ORCH needs 3\.10/,
      false,
    ],
  ])('says why %j cannot be used', async (command, message, missing) => {
    const run = startPython(command, { stdio: ['ignore', 'ignore', 'ignore'] }).run({
      program: programThat('pass'),
      folder,
    });
    await expect(run).rejects.toMatchObject({ message: expect.stringMatching(message) as string, missing });
  });
});

describe('a built program', () => {
  const program = programThat('import json', 'self.n += json.MINE', 'log(self.n, """\\\\ \'\'\'""")');

  test('runs as a folder, and as a package any number of times', () => {
    write({ ...builtFiles(program, readRuntimeFiles()), 'project/json.py': 'MINE = 10' }, 'built');
    const python = (...args: string[]) => execFileSync(PYTHON, args, { cwd: folder, encoding: 'utf8' }).split(/\r?\n/);
    expect(python('built')[0]).toBe("11 \\ '''");
    const host = 'import built; print(built.run({"n": 5}), built.run()); import json; print(json.dumps(None))';
    expect(python('-c', host).slice(2, 4)).toEqual(["{'n': 15} {'n': 11}", 'null']);
  });

  test('runs as one file, beside modules with the names of standard ones', () => {
    write({ 'main.py': standaloneScript(program, readRuntimeFiles()), 'json.py': 'MINE = 10', 'warnings.py': '1 / 0' });
    const { stdout, stderr } = spawnSync(PYTHON, [join(folder, 'main.py')], { encoding: 'utf8' });
    expect([stdout.trim(), stderr]).toEqual(["11 \\ '''", '']);
    expect(readdirSync(folder).sort()).toEqual(['json.py', 'main.py', 'warnings.py']);
  });
});

test('any text survives as a Python block', () => {
  const unit = fc.constantFrom("'", '"', '\\', '\n', '\r', '\0', '\x85', 'a', '😀');
  const texts = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 });
  const input = `import json\nprint(json.dumps([${texts.map(pythonBlock).join(', ')}]))`;
  expect(JSON.parse(execFileSync(PYTHON, ['-'], { input, encoding: 'utf8' }))).toEqual(texts);
});
