import type { SyntaxNode } from '@orchlang/language';
import { argumentsOf, entriesUnder, entryAt, headOf, linesIn, namespaceOf } from '../../lines.ts';
import { type PlatformRule, stringOf, valueOrKey } from './refusal.ts';

const TARGET = /^agent(force)?:\/\/[a-zA-Z](_?[a-zA-Z\d])*$/;

const isLiteral = ({ type }: SyntaxNode): boolean => ['string', 'number', 'constant'].includes(type);

export const connectedTargets: PlatformRule = function* ({ document }) {
  for (const target of document.nodesOfType('connected_subagent').flatMap((agent) => linesIn(agent, 'target'))) {
    if (TARGET.test(stringOf(target))) continue;
    const help = 'write `agent://Name`, with letters, digits and single underscores inside the name';
    yield { node: valueOrKey(target), what: 'this target for a connected subagent', help };
  }
};

export const connectedInputs: PlatformRule = function* ({ document, declarations, references }) {
  const fixed = document.nodesOfType('variable').filter((variable) => !variable.get('modifier'));
  const unbindable = new Set(fixed.map((variable) => declarations.byNode.get(variable)));
  const isBinding = (value: SyntaxNode): boolean =>
    namespaceOf(value) === 'variables'
      ? !unbindable.has(references.get(value.get('member') ?? value)?.target)
      : (value.type === 'list' ? value.getAll('item') : [value]).every(isLiteral);

  for (const agent of document.nodesOfType('connected_subagent')) {
    const callee = `@connected_subagent.${agent.get('name')?.text ?? ''}`;
    const calls = document.nodesOfType('tool').filter((tool) => tool.get('value')?.text === callee);
    for (const input of entriesUnder(agent, 'inputs')) {
      const [name, value] = [document.nameOf(headOf(input)), input.get('default')];
      const help = `bind it to a literal, or to a \`mutable\` or \`linked\` variable: \`= @variables.${name}\``;
      if (value) {
        if (!isBinding(value)) yield { node: value, what: 'this value for an input of a connected subagent', help };
        continue;
      }
      yield { node: headOf(input), what: 'an input of a connected subagent that is bound to nothing', help };
      if (entryAt(input, 'is_required')?.get('value')?.text === 'False') continue;
      for (const call of calls) {
        if (argumentsOf(call).some((given) => document.nameOf(headOf(given)) === name)) continue;
        yield { node: valueOrKey(call), what: `a call that leaves out the input \`${name}\``, help };
      }
    }
  }
};

export const connectedMentions: PlatformRule = function* ({ document }) {
  for (const insertion of document.nodesOfType('interpolation')) {
    const node = insertion.get('value');
    if (!node || namespaceOf(node) !== 'connected_subagent') continue;
    yield {
      node,
      what: 'a connected subagent in a prompt',
      help: 'name the reasoning action that calls it: `@actions.name`',
    };
  }
};
