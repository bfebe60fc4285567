import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { type SchemaInfo, scopeOf } from '../index.ts';
import { createTestKit } from '../testing/index.ts';

/** The ids of what each name in the fixture's first file stands for, without the folder. */
async function targets(fixture: string, changes: Partial<SchemaInfo> = {}) {
  const { workspace, files } = await createTestKit([
    { ...machine, schemaInfo: { ...machine.schemaInfo, ...changes } },
  ]).load(fixture);
  const references = [...workspace.analysis([...files.keys()][0]!)!.references.values()];
  return references.sort((a, b) => a.start - b.start).map(({ target }) => target?.id.replace(/.*\//, ''));
}

test('a name is found in the scope around it, among the exports, or among the members of its owner', async () => {
  const fixture = `
    -- a.machine --
    machine A { initial s state s { on e -> B.s } }
    -- b.machine --
    event e
    machine B { initial s state s }
  `;
  expect(await targets(fixture)).toEqual([
    'a.machine#machine:A#state:s',
    'b.machine#event:e',
    'b.machine#machine:B',
    'b.machine#machine:B#state:s',
  ]);
});

test('what a scope declares is not seen outside it, nor do members fall back to the scope around', async () => {
  const fixture = '-- a.machine --\nevent e machine A { initial b state a { on e -> B.a } } machine B { state b }';
  expect(await targets(fixture)).toEqual([undefined, 'a.machine#event:e', 'a.machine#machine:B', undefined]);
});

test('an inner declaration hides an outer one', async () => {
  const { nodes } = machine.schemaInfo;
  const nested = { ...nodes, machine: { ...nodes['machine'], contains: { state: 'many', event: 'many' } } } as const;
  const found = await targets('-- a.machine --\nevent e machine A { event e state s { on e -> s } }', {
    nodes: nested,
  });
  expect(found[0]).toBe('a.machine#machine:A#event:e');
});

test('a node that says `scope: false` still declares', async () => {
  const { nodes } = machine.schemaInfo;
  const flat = { ...nodes, state: { ...nodes['state'], scope: false } };
  expect(await targets('-- a.machine --\nmachine A { initial s state s }', { nodes: flat })).toEqual([
    'a.machine#machine:A#state:s',
  ]);
});

test('names are compared in their normal form', async () => {
  const found = await targets('-- a.machine --\nmachine A { initial IDLE state Idle }', {
    normalizeName: (name) => name.toLowerCase(),
  });
  expect(found).toEqual(['a.machine#machine:a#state:idle']);
});

test('`bind` can refer to a file, by a part of a node', async () => {
  const found = await targets('-- a.machine --\n#other\n#none\n-- other.machine --', {
    file: { kind: 'module' },
    bind({ document, project, refer }) {
      for (const node of document.nodesOfType('comment')) {
        refer(node, scopeOf(project.exports('module')), { span: { start: node.start + 1, end: node.end } });
      }
    },
  });
  expect(found).toEqual(['other.machine', undefined]);
});

test('`classify` decides which entry of the schema a node has', async () => {
  const found = await targets('-- a.machine --\nevent e event eCopy', {
    classify: (node) => (node.type === 'event' && node.text.endsWith('Copy') ? 'alias' : undefined),
    normalizeName: (name) => name.replace('Copy', ''),
    nodes: { event: { declares: { kind: 'event' } }, alias: { refers: [{ kind: 'event', field: 'name' }] } },
  });
  expect(found).toEqual(['a.machine#event:e']);
});
