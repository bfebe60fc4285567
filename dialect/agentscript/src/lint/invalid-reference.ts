import type { LintPass, SyntaxNode } from '@orchlang/language';
import { destinationOf, isUtility, namespaceOf } from '../lines.ts';
import { producerOf, SUBAGENT_NAMESPACES } from '../names/bind.ts';
import { NAMESPACES } from '../names/built-ins.ts';
import { isPlatforms } from '../schema/classify.ts';

const AGENTS = [...SUBAGENT_NAMESPACES, 'connected_subagent'];
const VARIABLE = { namespaces: ['variables'], expected: 'a variable, such as `@variables.name`' };
const DESTINATION = { namespaces: AGENTS, expected: 'a subagent, such as `@subagent.name`' };

/** The places that take a reference of some kinds and nothing else. */
const PLACES = [
  ...['set', 'collect'].map((type) => ({ type, field: 'variable', ...VARIABLE })),
  { type: 'run', field: 'value', namespaces: ['actions', 'utils'], expected: 'an action, such as `@actions.name`' },
  { type: 'tool', field: 'value', namespaces: ['actions', 'utils', ...AGENTS], expected: 'an action or a subagent' },
  ...['transition', 'to', 'tool'].map((type) => ({ type, field: 'target', ...DESTINATION })),
];

/** References that name something, but not what their place calls for. */
export const invalidReference: LintPass = {
  name: 'invalid-reference',
  run({ document, report }) {
    const complain = (node: SyntaxNode, message: string, help?: string): void => {
      report({ code: 'invalid-reference', severity: 'error', message, location: document.locate(node), help });
    };
    const isMisspelt = (node: SyntaxNode): boolean =>
      node.type === 'reference' && !NAMESPACES.lookup(namespaceOf(node) ?? '')[0];

    for (const { type, field, namespaces, expected } of PLACES) {
      for (const node of document.nodesOfType(type).flatMap((line) => line.get(field) ?? [])) {
        const isBareVariable = type === 'set' && node.type === 'name';
        if (isBareVariable || isMisspelt(node) || namespaces.includes(namespaceOf(node))) continue;
        complain(node, `this must be ${expected}`);
      }
    }

    for (const reference of document.nodesOfType('reference')) {
      if (isMisspelt(reference) || isPlatforms(reference)) continue;
      if (!reference.get('member')) {
        complain(reference, `\`${reference.text}\` must be followed by a dot and a name`);
      } else if (namespaceOf(reference) === 'outputs' && !producerOf(reference)) {
        complain(reference, 'no action has run here', '`@outputs` can be read in the steps under an action');
      }
    }

    for (const call of document.nodesOfType('tool', 'run')) {
      const [callee, target] = [call.get('value'), destinationOf(call)];
      if (callee && isUtility(callee, 'transition') && !target) {
        complain(callee, 'this transition leads nowhere', 'add `to @subagent.name`');
      }
      if (target && namespaceOf(callee) === 'actions') complain(target, 'only `@utils.transition` takes `to`');
    }
  },
};
