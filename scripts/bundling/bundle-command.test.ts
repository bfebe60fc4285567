import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { scriptOf } from './bundle-command.js';

const chunk = (code: string) => `${code}\nexport {\n  version as abi,\n  start\n};\n`;

test('a chunk hands over its exports', async () => {
  const module = { exports: {} };
  const script = await scriptOf(chunk('var version = 15;\nvar calls = 0;\nfunction start() { calls++; }'));
  runInNewContext(`${script}(module)`, { module });
  expect(module.exports).toEqual({ abi: 15, start: expect.any(Function) });
});

test.each(['var version;', 'var version = 0;'])('one that changes an export is refused, after `%s`', async (line) => {
  await expect(scriptOf(chunk(`${line}\nfunction start() { version = 15; }`))).rejects.toThrow('"version"');
});
