import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../packages/cli/package.json' with { type: 'json' };
import { folderWith, oneTask } from '../harness/folders.ts';
import { ORCH, orch, start, startOrch, success } from '../harness/orch.ts';

test('--version prints the version alone', async () => {
  expect(await orch(['--version'])).toEqual(success(`${manifest.version}\n`));
});

test.each([
  [['--help'], /run \[options\] \[dir\][^]*check[^]*--no-delete/],
  [['--dryrun', '-help'], /Usage: orch/],
  [['help', 'run'], /--max-passes/],
  [['check', '--help'], /--deny-warnings/],
])('%j gives help', async (args, expected) => {
  expect(await orch(args)).toEqual({ status: 0, stdout: expect.stringMatching(expected), stderr: '' });
});

test.each([
  [[], 'Usage: orch'],
  [['chekc', '.'], 'did you mean `orch check`?'],
  [['run', '--max-pases', '3'], 'Did you mean --max-passes?'],
  [['run', '--max-passes', '-1'], 'Give a whole number'],
  [['run', 'A.aeon'], '`A.aeon` is only a part of a program'],
  [['check', 'notes.txt'], 'neither a folder nor a source file'],
  [['check', '--format', 'xml'], 'text, json, github'],
  [['build'], '--output'],
])('%j is wrong usage', async (args, message) => {
  const cwd = folderWith({ ...oneTask('log(1)'), 'notes.txt': '' });
  expect(await orch(args, { cwd })).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a missing folder gets one line', async () => {
  expect(await orch(['run', 'nowhere'], { cwd: folderWith() })).toEqual({
    status: 2,
    stdout: '',
    stderr: 'error: cannot open `nowhere`: no such file or directory\n',
  });
});

test.each([[['--help']], [['check', '--format', 'json']]])('%j ends quietly when nobody reads', async (args) => {
  const { child, outcome } = startOrch(args, { cwd: folderWith(oneTask('log(1)')) });
  child.stdout.destroy();
  expect(await outcome).toEqual(success(''));
});

test.runIf(existsSync('/dev/full'))('output that does not fit on the disk gets one line', async () => {
  const cwd = folderWith(oneTask('log(1)'));
  const { outcome } = start('sh', ['-c', '"$@" > /dev/full', 'sh', process.execPath, ORCH, 'graph'], { cwd });
  expect(await outcome).toMatchObject({
    status: 2,
    stderr: 'error: cannot write the output: no space left on device\n',
  });
});
