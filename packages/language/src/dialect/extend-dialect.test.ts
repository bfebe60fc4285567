import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { extendDialect, type LintPass } from '../index.ts';
import { createTestKit } from '../testing/index.ts';

const noEvents: LintPass = {
  name: 'no-events',
  run({ document, report }) {
    for (const event of document.nodesOfType('event')) {
      report({ code: 'no-events', severity: 'warning', message: '', location: document.locate(event) });
    }
  },
};

test("new passes run beside the dialect's own", () =>
  createTestKit([extendDialect(machine, { createRules: () => [noEvents] })]).check(`
    -- a.machine --
    event e machine M { initial a state a }
    ^^^^^^^ warning[no-events]
                                        ^ warning[dead-end]
  `));

test('a schema entry keeps what the extension does not name', () =>
  createTestKit([extendDialect(machine, { schemaInfo: { nodes: { machine: { contains: { event: 'one' } } } } })])
    .check(`
    -- a.machine --
    machine M { event e initial a state a { on e -> a } }
    machine N { initial a state a { on e -> M.a } }
    ^^^^^^^ error[missing-event]
  `));

test('under a new name it stands beside the first, and the project is still checked once', async () => {
  const base = { ...machine, checkProject: () => [{ code: 'whole', severity: 'note', message: '' } as const] };
  const strict = extendDialect(base, { name: 'strict', extensions: ['.strict'], createRules: () => [noEvents] });
  const { diagnostics } = await createTestKit([base, strict]).load('-- a.machine --\nevent a\n-- b.strict --\nevent b');
  expect(diagnostics).toMatchObject([{ code: 'whole' }, { location: { uri: 'file:///fixture/b.strict' } }]);
});
