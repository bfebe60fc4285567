import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../testing/index.ts';

const { check, render } = createTestKit([machine]);

test('a block in the wrong place is reported at its first word, and declares nothing', () =>
  check(
    `
    -- a.machine --
    state lost { on nothing -> nowhere }
    ^^^^^ error[misplaced-block]: \`state\` does not belong here
    machine M { initial a state a on e -> a }
                                  ^^ error[misplaced-block]: a transition belongs in a state
    `,
    'misplaced-block',
  ));

test('the schema says where a block can stand', async () => {
  expect(await render('-- a.machine --\ninitial a')).toContain('help: it can stand in `machine`');
  expect(await render('-- a.machine --\nmachine M { event e }')).toContain('help: it can stand at the top level');
});

test('the name of a misplaced block is not also undefined', () =>
  check(`
    -- a.machine --
    machine M { initial a state a { on e -> a } event e }
                                                ^^^^^ error[misplaced-block]
  `));

test('blocks are counted in each container by itself', () =>
  check(
    `
    -- a.machine --
    machine M { initial a state a }
    machine N { initial a initial a state a }
                          ^^^^^^^ error[duplicate-block]: only one \`initial\`
    machine Empty { }
    ^^^^^^^ error[missing-initial]: this \`machine\` has no \`initial\`
    ^^^^^^^ error[missing-state]
    `,
    'duplicate-block',
  ));

test('an empty file lacks what a file must hold', async () => {
  const nodes = { ...machine.schemaInfo.nodes, file: { contains: { machine: 'at-least-one' } } } as const;
  const kit = createTestKit([{ ...machine, schemaInfo: { nodes } }]);
  expect(await kit.render('-- a.machine --')).toContain('error[missing-machine]: this file has no `machine`');
});
