import { expect, test } from 'vitest';
import { folderWith, oneTask } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';

const repeated = (count: number, item: (index: number) => string, separator: string) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

test('long chains, and nesting up to each limit, run', async () => {
  const statements = [
    'n = 4999',
    `${repeated(5000, (index) => `IF n == ${index} { log(${index}) }`, ' ELSE ')} ELSE { log("none") }`,
    `log(${repeated(1400, () => 'n', ' + ')})`,
    `log(${repeated(1400, (index) => `n == ${index}`, ' OR ')})`,
    `log("a"${'.strip()'.repeat(700)})`,
    `${'FOR i IN [1] { '.repeat(20)}${'IF i { '.repeat(70)}log(${'('.repeat(89)}i${')'.repeat(89)})${'}'.repeat(90)}`,
    `log(len(str(${'9'.repeat(5000)})))`,
  ];
  const { status, stdout } = await orch(['run', folderWith(oneTask(statements.join('\n')))]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '4999\n6998600\nFalse\na\n1\n5000\n' });
});
