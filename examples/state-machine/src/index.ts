import { type DialectConfig, type LintPass, type SchemaInfo, stemOf, type SyntaxNode } from '@orchlang/language';

const schemaInfo: SchemaInfo = {
  ignoreDirective: 'ignore',
  nodes: {
    file: { contains: { event: 'many', machine: 'many' } },
    event: { label: 'event', snippet: 'event ${1:name}', declares: { kind: 'event', exported: true } },
    machine: {
      label: 'machine',
      doc: 'A set of states, of which one is current.',
      snippet: 'machine ${1:Name} {\n\tinitial ${2:start}\n\tstate $2\n}',
      declares: { kind: 'machine', exported: true },
      scope: true,
      contains: { initial: 'one', state: 'at-least-one' },
    },
    initial: { label: 'initial', doc: 'Names the first state.', refers: [{ kind: 'state', field: 'state' }] },
    state: { label: 'state', declares: { kind: 'state' }, contains: { transition: 'many' } },
    transition: {
      label: 'on',
      snippet: 'on ${1:event} -> ${2:state}',
      whenMisplaced: 'a transition belongs in a state',
      refers: [
        { kind: 'event', field: 'event' },
        { kind: 'machine', field: 'machine' },
        { kind: 'state', field: 'state', memberOf: 'machine' },
      ],
    },
  },
};

const deadEnd: LintPass = {
  name: 'dead-end',
  run({ document, report }) {
    for (const state of document.nodesOfType('state')) {
      if (childrenOf(state, 'transition').length > 0) continue;
      const location = document.locate(state.get('name') ?? state);
      report({ code: 'dead-end', severity: 'warning', message: 'nothing leads out of this state', location });
    }
  },
};

const childrenOf = (node: SyntaxNode, type: string) => node.children.filter((c) => c.named && c.type === type);
const table = (nodes: readonly SyntaxNode[], key: string, valueOf: (node: SyntaxNode) => unknown) =>
  Object.fromEntries(nodes.map((node) => [node.get(key)?.text ?? '', valueOf(node)]));

export default {
  name: 'machine',
  displayName: 'State machine',
  description: 'States, and the events that lead from one to another',
  version: '1.0.0',
  source: 'machine',
  extensions: ['.machine'],
  isPure: true,
  grammar: {
    wasm: new URL('../grammar/tree-sitter-machine.wasm', import.meta.url),
    highlights: new URL('../grammar/queries/highlights.scm', import.meta.url),
  },
  schemaInfo,
  createRules: () => [deadEnd],
  compile: ({ document }) => ({
    path: `${stemOf(document.uri)}.json`,
    get text() {
      const target = (on: SyntaxNode) => ({ machine: on.get('machine')?.text, state: on.get('state')?.text });
      const machines = table(document.nodesOfType('machine'), 'name', (machine) => ({
        initial: childrenOf(machine, 'initial')[0]?.get('state')?.text,
        states: table(childrenOf(machine, 'state'), 'name', (s) => table(childrenOf(s, 'transition'), 'event', target)),
      }));
      return `${JSON.stringify(machines, null, 2)}\n`;
    },
  }),
} satisfies DialectConfig;
