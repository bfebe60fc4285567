import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';

const SECRET = 'sk-planted/0123456789';
const SPEC = `# A comment of the user's.
cases:
  - name: first
    memory: { topic: bees }
    expect:
      memory: { tokens: 14, A: { notes: [about bees, about bees] } }
      output: { contains: [asking, 'True (1, 2.0) 429'] }
`;

/** Each real call of the model leaves a mark in the file `calls`. */
function project(spec = SPEC): string {
  return folderWith({
    '.env': `API_KEY=${SECRET}\n`,
    'a.test.yaml': spec,
    'main.orch': 'Include env\nInclude A\nstring topic\nint tokens\nRoute { on_start : A }',
    'A.aeon': `Private { list notes }
Func ask(prompt, history, key) {
    import random, urllib.parse
    with open("calls", "a") as calls: calls.write("x")
    print("asking with", key)
    history.append(prompt)
    Private.notes.append(prompt)
    Public.tokens += 7
    return {"text": f"{random.random()} {urllib.parse.quote_plus(key)}", "pair": (1, 2.0)}
}
Func fail() {
    import urllib.error
    with open("calls", "a") as calls: calls.write("x")
    raise urllib.error.HTTPError("?key=" + Public.API_KEY, 429, "slow down", None, None)
}
Func status() {
    import urllib.error
    try: fail()
    except urllib.error.HTTPError as error: return error.code
}
Task t {
    history = []
    one = ask("about " + Public.topic, history, Public.API_KEY)
    other = ask("about " + Public.topic, history, Public.API_KEY)
    log(one["text"] != other["text"] AND len(history) == 2, one["pair"], status())
}
Route { on_start : t }`,
  });
}

const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

test.each([
  ['every Func', SPEC],
  ['the named Funcs', `record: [ask, fail]\n${SPEC}`],
])('a recording of %s replays with no real call and no .env, and holds no secret', async (_which, spec) => {
  const cwd = project(spec);
  expect((await orch(['test', '--record'], { cwd })).stdout).toContain('pass  first (3 calls recorded)');
  expect(read(cwd, 'calls')).toBe('xxx');
  expect(read(cwd, 'a.test.yaml')).toBe(spec);
  expect(read(cwd, 'a.recording.yaml')).toMatch(/^version: 1$[^]+\[secret API_KEY\]/m);
  expect(read(cwd, 'a.recording.yaml')).not.toContain('planted');

  rmSync(join(cwd, '.env'));
  expect(await orch(['test'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  expect(read(cwd, 'calls')).toBe('xxx');
});

test('a call that was not recorded fails, and is not made', async () => {
  const cwd = project();
  await orch(['test', '--record'], { cwd });
  writeFileSync(join(cwd, 'a.test.yaml'), `${SPEC.replace('bees', 'ants')}  - { name: new, expect: { status: 0 } }`);
  const { status, stdout } = await orch(['test'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/not-recorded[^]+- "about bees"\n +\+ "about ants"[^]+FAIL {2}new[^]+not-recorded/);
  expect(read(cwd, 'calls')).toBe('xxx');
});

test('a run that breaks leaves the recording as it was', async () => {
  const cwd = project();
  await orch(['test', '--record'], { cwd });
  const before = read(cwd, 'a.recording.yaml');
  writeFileSync(join(cwd, 'A.aeon'), read(cwd, 'A.aeon').replace('import random,', 'import missing, random,'));
  expect((await orch(['test', '--record'], { cwd })).stdout).toContain('FAIL  first (not recorded)');
  expect(read(cwd, 'a.recording.yaml')).toBe(before);
});

test('a Func that cannot be replayed is named, and the calls inside it are recorded', async () => {
  const cwd = folderWith({
    'a.test.yaml': 'cases: [{ name: a, expect: { output: "[2, 4]" } }]',
    'main.orch': 'Include A\nRoute { on_start : A }',
    'A.aeon': `Include asyncio
Func ask(n) {
    await asyncio.sleep(0.01 * (3 - n))
    open("called", "w").close()
    return n * 2
}
Func both() { return iter(await asyncio.gather(ask(1), ask(2))) }
Task t { log(list(both())) }
Route { on_start : t }`,
  });
  const { stdout } = await orch(['test', '--record'], { cwd });
  expect(stdout).toContain('a replay will run `A.both` for real, because it gave a value of the type list_iterator');
  rmSync(join(cwd, 'called'));
  expect((await orch(['test'], { cwd })).status).toBe(0);
  expect(existsSync(join(cwd, 'called'))).toBe(false);
});
