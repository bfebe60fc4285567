import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Files, filesIn, folderWith, oneTask } from '../harness/folders.ts';
import { orch, success } from '../harness/orch.ts';

const THOUSAND = oneTask('n = 0  log(n + 1000)');

const DOUBTFUL = 'Private { int n = "text" }';

function cached(files: Files) {
  const [cwd, cache] = [folderWith(files), folderWith()];
  const paths = () => Object.keys(filesIn(cache)).map((name) => join(cache, name));
  return {
    cwd,
    paths,
    run: (env = {}, args = ['run']) => orch(args, { cwd, env: { ORCH_CACHE_DIR: cache, ...env } }),
    /** These stay the same unless something was compiled. */
    times: () => paths().map((path) => statSync(path).mtimeMs),
  };
}

test('a second run compiles nothing, and shows the same warnings and the same failure', async () => {
  const { run, times } = cached(oneTask('log(n)\nlog(1 / 0)', DOUBTFUL));
  const first = await run();
  const written = times();
  expect(first.stderr).toMatch(/type-mismatch.*ZeroDivisionError.*A\.aeon:2/s);
  expect(written).toHaveLength(2);
  expect(await run()).toEqual(first);
  expect(times()).toEqual(written);
});

test('warnings follow the colours and the path of each run', async () => {
  const { run, cwd } = cached(oneTask('log(n)', DOUBTFUL));
  expect((await run()).stderr).not.toContain('\x1b[');
  expect((await run({ FORCE_COLOR: '1' })).stderr).toContain('\x1b[');
  expect((await run({ FORCE_COLOR: '1' }, [cwd])).stderr).toContain(join(cwd, 'A.aeon'));
});

test('an edit takes effect', async () => {
  const { run, cwd } = cached(THOUSAND);
  await run();
  writeFileSync(join(cwd, 'A.aeon'), THOUSAND['A.aeon'].replace('n = 0', 'n = 5'));
  expect(await run()).toEqual(success('1005\n'));
});

test('runs at once, and damage to the files that they leave, do no harm', async () => {
  const { run, paths } = cached(THOUSAND);
  expect(await Promise.all([run(), run(), run()])).toEqual(Array(3).fill(success('1000\n')));
  const sound = paths().map((path) => readFileSync(path));
  for (const path of paths()) writeFileSync(path, readFileSync(path).fill(7, 500, 700));
  expect(await run()).toEqual(success('1000\n'));
  expect(paths().map((path) => readFileSync(path).indexOf(Buffer.alloc(200, 7)))).toEqual(sound.map(() => -1));
});

test('no value of .env is kept, and a new one is used without compiling', async () => {
  const files = oneTask('log(Public.TOKEN)');
  const { run, cwd, paths, times } = cached({
    ...files,
    'main.orch': `Include env\n${files['main.orch']}`,
    '.env': 'TOKEN=planted-secret-1',
  });
  await run();
  const written = times();
  writeFileSync(join(cwd, '.env'), 'TOKEN=planted-secret-2');
  expect(await run()).toEqual(success('planted-secret-2\n'));
  expect(times()).toEqual(written);
  expect(paths().map((path) => readFileSync(path).includes('planted'))).toEqual([false, false]);
});

test('ORCH_NO_CACHE=1 writes nothing', async () => {
  const { run, paths, cwd } = cached(THOUSAND);
  expect(await run({ ORCH_NO_CACHE: '1' })).toEqual(success('1000\n'));
  expect([paths(), readdirSync(cwd).sort()]).toEqual([[], ['A.aeon', 'main.orch']]);
});

test('a run does not load node:crypto, which is slow to start', async () => {
  const spy = "process.on('exit', () => console.error(process.moduleLoadList.includes('NativeModule crypto')));";
  const { run } = cached({ ...oneTask('log(1)'), 'spy.cjs': spy });
  expect((await run({ NODE_OPTIONS: '--require=./spy.cjs' })).stderr).toBe('false\n');
});

test('a run from the cache loads no parser, and all that it loads comes from bytecode', async () => {
  const spy = `const vm = require('vm');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        console.error(source.includes('web-tree-sitter') ? 'parser' : this.cachedDataRejected ?? 'no bytecode');
      }
    };`;
  const { run } = cached({ ...oneTask('log(1)'), 'spy.cjs': spy });
  const loads = async () => new Set((await run({ NODE_OPTIONS: '--require=./spy.cjs' })).stderr.trim().split('\n'));
  expect(await loads()).toEqual(new Set(['false', 'parser']));
  expect(await loads()).toEqual(new Set(['false']));
});

const NOTES_COMPILED_CHUNKS = `const vm = require('vm');
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    console.error(options.cachedData && !this.cachedDataRejected ? 'kept' : options.filename);
  }
};`;

test.each([[['run']], [['check']], [['build', '-o', 'out']]])('`orch %s` starts from bytecode alone', async (args) => {
  const { run } = cached(THOUSAND);
  const hook = join(folderWith({ 'hook.cjs': NOTES_COMPILED_CHUNKS }), 'hook.cjs');
  const { stderr } = await run({ NODE_OPTIONS: `--require ${JSON.stringify(hook)}` }, args);
  expect(stderr).toContain('kept\n');
  expect(stderr).not.toContain('.cjs');
});
