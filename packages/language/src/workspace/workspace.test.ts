import { describe, expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { type FileHost, loadFolder, MAX_FILE_BYTES, Workspace, type WorkspaceOptions } from '../index.ts';

const FOLDER = 'file:///project/';
const DEAD_END = 'machine M { initial a state a }';
const create = (options: Partial<WorkspaceOptions> = {}) => new Workspace({ dialects: [machine], ...options });
const findings = (workspace: Workspace, folder = FOLDER) =>
  workspace.check(folder).map(({ severity, code }) => `${severity}[${code}]`);

test('each folder is a project with its own names', async () => {
  const workspace = create();
  await workspace.setFile(`${FOLDER}a.machine`, 'event e');
  await workspace.setFile(`${FOLDER}inner/a.machine`, 'event e');
  expect([findings(workspace), findings(workspace, `${FOLDER}inner/`)]).toEqual([[], []]);
});

test('changes take effect in the order made, without waiting for each', async () => {
  const workspace = create();
  const uri = `${FOLDER}a.machine`;
  await Promise.all([workspace.setFile(uri, 'one'), workspace.deleteFile(uri), workspace.setFile(uri, 'event last')]);
  expect(workspace.symbols(uri).map(({ name }) => name)).toEqual(['last']);
});

test.each([
  ['binary', Uint8Array.of(0, 1), 'error[unreadable-file]'],
  ['unreadable', new Error('permission denied'), 'error[unreadable-file]'],
  ['too large', new Uint8Array(MAX_FILE_BYTES + 1), 'error[limit-exceeded]'],
  ['in Windows-1252', Buffer.from('event caf\xe9', 'latin1'), 'note[legacy-encoding]'],
])('a file that is %s gets one diagnostic', async (_, content, finding) => {
  const workspace = create();
  await workspace.setFile(`${FOLDER}a.machine`, content);
  expect(findings(workspace)).toEqual([finding]);
});

test('a folder is loaded without subfolders, stray copies and foreign files', async () => {
  const names = ['a.machine', 'B c.MACHINE', 'locked.machine', '._a.machine', '~$a.machine', 'a.machine~', 'a.txt'];
  const host: FileHost = {
    list: () =>
      Promise.resolve([...names.map((name) => ({ name, isFolder: false })), { name: 'd.machine', isFolder: true }]),
    read: (uri) => (uri.includes('locked') ? Promise.reject(new Error('denied')) : Promise.resolve('')),
  };
  const workspace = create();
  await loadFolder(workspace, host, FOLDER);
  expect(workspace.documents().map(({ uri }) => uri.slice(FOLDER.length))).toEqual([
    'B%20c.MACHINE',
    'a.machine',
    'locked.machine',
  ]);
  expect(workspace.check(FOLDER)).toMatchObject([{ message: '`locked.machine` cannot be read: denied' }]);
});

describe('severities', () => {
  test.each([
    ['off', [], true],
    ['hint', ['hint[dead-end]'], true],
    ['error', ['error[dead-end]'], false],
  ] as const)('a warning set to %s', async (severity, expected, builds) => {
    const workspace = create({ severities: { 'dead-end': severity } });
    await workspace.setFile(`${FOLDER}a.machine`, DEAD_END);
    expect(findings(workspace)).toEqual(expected);
    expect(workspace.build(`${FOLDER}a.machine`).files !== undefined).toBe(builds);
  });

  test('an error stays one', async () => {
    const workspace = create({ severities: { 'duplicate-name': 'off' } });
    await workspace.setFile(`${FOLDER}a.machine`, 'event e event e');
    expect(findings(workspace)).toEqual(['error[duplicate-name]']);
  });

  test('they apply to findings about the whole project', () => {
    const checkProject = () => [{ code: 'empty', severity: 'warning', message: '' } as const];
    const workspace = create({ dialects: [{ ...machine, checkProject }], severities: { empty: 'error' } });
    expect(findings(workspace)).toEqual(['error[empty]']);
  });
});
