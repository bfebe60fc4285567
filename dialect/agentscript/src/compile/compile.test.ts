import { createTestKit } from '@orchlang/language/testing';
import { expect, test } from 'vitest';
import { agentScriptDialect } from '../index.ts';

const { build } = createTestKit([agentScriptDialect]);

async function compile(script: string) {
  const files = await build(`-- a.agent --\n${script}\nstart_agent a:\n  description: "A"`);
  return JSON.parse(files['a.json']!) as Record<'config' | 'connections' | 'system', Record<string, unknown>>;
}
const valueOf = async (source: string) => (await compile(`config:\n  own: ${source}`)).config.own;
const binary = (left: unknown, operator: string, right: unknown) => ({ kind: 'binary', operator, left, right });
const name = { kind: 'reference', namespace: 'subagent', name: 'a' };

test.each([
  ['"a\\"\\n\\d # {x}"', 'a"\n\\d # {x}'],
  ['[-1.5, True, None, ""]', [-1.5, true, null, '']],
  ['[\n    1, # one\n    2,\n  ]', [1, 2]],
  ['{"k": {}}', { kind: 'dict', entries: [{ key: 'k', value: { kind: 'dict', entries: [] } }] }],
  ['1 + 2 * 3 - 4', binary(binary(1, '+', binary(2, '*', 3)), '-', 4)],
  ['(1 or 2)\t and 3', binary(binary(1, 'or', 2), 'and', 3)],
  ['1 is not None', binary(1, 'is not', null)],
  ['not 1 == 2', { kind: 'unary', operator: 'not', operand: binary(1, '==', 2) }],
  ['1 if 2 else 3', { kind: 'conditional', condition: 2, then: 1, else: 3 }],
  ['@topic.a.b[0]', { kind: 'index', object: { kind: 'member', object: name, name: 'b' }, index: 0 }],
  ['" {!@topic.a} {!1}"', { kind: 'template', parts: [' ', name, ' ', 1] }],
  ['|', ''],
  ['| one\n    two\n\n      three  \n', 'one\ntwo\n\n  three'],
  ['|\n    # kept\n  # dropped\n    {a}!', '# kept\n{a}!'],
  ['|\n    {!@topic.a}\n     b', { kind: 'template', parts: [name, '\n b'] }],
  ['\n    | one\n    | two', 'one\ntwo'],
  ['\n    - 1\n    - key: "k"\n      value: 2', [1, { key: 'k', value: 2 }]],
])('the value %j', async (source, expected) => {
  expect(await valueOf(source)).toEqual(expected);
});

test('a line that is indented less than its sibling is still a child of their parent', async () => {
  const { config } = await compile('config:\n      agent_name: "a"\n   agent_label: "b"');
  expect(config).toEqual({ agent_name: 'a', agent_label: 'b' });
});

test('both ways to write connections give one table, whatever the names', async () => {
  const { connections } = await compile('connections:\n  __proto__:\n    label: "A"\nconnection b:\n  label: "B"');
  expect(Object.entries(connections)).toEqual([
    ['__proto__', { label: 'A' }],
    ['b', { label: 'B' }],
  ]);
});

test('`else if` nests', async () => {
  const { system } = await compile('system:\n instructions:\n  if 1:\n   | a\n  else if 2:\n   | b\n  else:\n   | c');
  const says = (text: string) => [{ kind: 'prompt', text }];
  const inner = { kind: 'if', condition: 2, then: says('b'), else: says('c') };
  expect(system.instructions).toEqual([{ kind: 'if', condition: 1, then: says('a'), else: [inner] }]);
});
