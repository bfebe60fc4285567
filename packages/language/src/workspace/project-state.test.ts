import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createParserRuntime, type DialectConfig, type FactKind, fileNameOf, Workspace } from '../index.ts';

const FOLDER = 'file:///project/';
const parser = createParserRuntime();
const HANDLED: FactKind<true> = { name: 'handled' };

/** The example's dialect, with a rule that reads a fact and a resource. */
const dialect: DialectConfig = {
  ...machine,
  resources: ['spare.txt'],
  schemaInfo: {
    ...machine.schemaInfo,
    facts: (document) =>
      document.nodesOfType('transition').map((node) => ({
        kind: HANDLED,
        subject: node.get('event')?.text ?? '',
        value: true,
        location: document.locate(node),
      })),
  },
  createRules: () => [
    {
      name: 'unhandled',
      run({ declarations, project, report }) {
        for (const { kind, name, location } of declarations.symbols) {
          if (kind !== 'event' || project.facts(HANDLED, name)[0] || project.resource('spare.txt') === name) continue;
          report({ code: 'unhandled', severity: 'warning', message: name, location });
        }
      },
    },
  ],
};

async function checked(files: Iterable<readonly [string, string]>) {
  const workspace = new Workspace({ dialects: [dialect], parser });
  for (const [name, text] of files) await workspace.setFile(FOLDER + name, text);
  workspace.check(FOLDER);
  return workspace;
}

describe('an edit wakes only the files that read what it changed', () => {
  const FILES = {
    'events.machine': 'event go event idle',
    'door.machine': 'machine Door { initial a state a { on go -> Bell.a } }',
    'bell.machine': 'machine Bell { initial a state a { on go -> a } }',
    'twin.machine': 'event twin',
    'twin2.machine': 'event twin',
  };

  test.each([
    ['moving a declaration', 'bell.machine', `\n\n${FILES['bell.machine']}`, ['bell']],
    ['adding a member', 'bell.machine', FILES['bell.machine'].replace('state a', 'state b state a'), ['bell', 'door']],
    ['adding an export that nobody uses', 'events.machine', 'event go event idle event new', ['events']],
    ['removing an export', 'events.machine', 'event idle', ['bell', 'door', 'events']],
    ['changing a fact', 'door.machine', FILES['door.machine'].replace('go', 'idle'), ['door', 'events']],
    ['moving what a label points at', 'twin.machine', '  event twin', ['twin', 'twin2']],
    ['changing a resource', 'spare.txt', 'idle', ['events', 'twin', 'twin2']],
    ['deleting a file', 'bell.machine', undefined, ['bell', 'door', 'events']],
  ])('%s', async (_, name, text, expected) => {
    const workspace = await checked(Object.entries(FILES));
    const before = workspace.documents().map(({ uri }) => [uri, workspace.analysis(uri)] as const);
    const woken = await (text === undefined
      ? workspace.deleteFile(FOLDER + name)
      : workspace.setFile(FOLDER + name, text));
    expect([...woken].map(fileNameOf).sort()).toEqual(expected.map((stem) => `${stem}.machine`));
    for (const [uri, analysis] of before) expect(workspace.analysis(uri) === analysis).toBe(!woken.has(uri));
  });
});

test('after any edits, a workspace says what a fresh one would, and has named each file that changed', async () => {
  const event = fc.constantFrom('go', 'stop', 'stap');
  const owner = fc.constantFrom('Door', 'Bell');
  const state = fc.constantFrom('a', 'b');
  const block = fc.oneof(
    { weight: 3, arbitrary: event.map((name) => `event ${name}`) },
    {
      weight: 4,
      arbitrary: fc
        .tuple(owner, state, event, owner, state)
        .map(
          ([self, from, on, other, to]) => `machine ${self} { initial a state ${from} { on ${on} -> ${other}.${to} } }`,
        ),
    },
    fc.constantFrom('# 🙂', '\r\n', 'evnt go', 'machine Bell {', '}', 'state a'),
  );
  const text = fc.array(block, { maxLength: 3 }).map((blocks) => blocks.join('\n'));
  const edit = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(fc.constantFrom('a.machine', 'b.machine', 'c.machine'), fc.option(text, { nil: undefined })),
    },
    fc.tuple(fc.constant('spare.txt'), fc.option(event, { nil: undefined })),
  );
  const byFile = (workspace: Workspace) =>
    new Map(workspace.documents().map(({ uri }) => [uri, workspace.analysis(uri)!]));

  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(edit, fc.boolean()), { minLength: 4, maxLength: 12 }), async (edits) => {
      const workspace = await checked([]);
      const files = new Map<string, string>();
      for (const [[name, content], open] of edits) {
        const before = byFile(workspace);
        const woken = await (content === undefined
          ? workspace.deleteFile(FOLDER + name)
          : workspace.setFile(FOLDER + name, content, { open }));
        if (content === undefined) files.delete(name);
        else files.set(name, content);

        const fresh = await checked(files);
        expect(workspace.check(FOLDER)).toEqual(fresh.check(FOLDER));
        for (const [uri, { diagnostics, output }] of byFile(fresh)) {
          expect(workspace.analysis(uri)?.output).toEqual(output);
          if (!woken.has(uri)) expect(before.get(uri)?.diagnostics).toEqual(diagnostics);
        }
      }
    }),
    { seed: 20_240_607, numRuns: 80 },
  );
});
