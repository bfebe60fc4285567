import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { pythonString } from '@orchlang/python';
import { nameOf } from '../actions.ts';
import { partsOfText } from '../compile/text.ts';
import { entriesUnder, entryAt, namespaceOf, operatorOf } from '../lines.ts';
import { producerOf } from '../names/bind.ts';
import { SUBAGENT_TYPES } from '../schema/subagents.ts';
import { offeredName, plainText, toolsOf } from './source.ts';

const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['len', '_values.length'],
  ['max', 'max'],
  ['min', 'min'],
]);

/** The local variable that holds what a `run` or a reasoning action gave. */
export function outputsOf(call: SyntaxNode): string {
  return `outputs_${call.start}`;
}

/** An expression as one line of Python, in which `turn` and the runtime's `_values` are in scope. */
export function expression(node: SyntaxNode | undefined, file: ResolvedFile): string {
  if (!node) return 'None';
  const field = (name: string): string => expression(node.get(name), file);
  const items = (): string =>
    node
      .getAll('item')
      .map((item) => expression(item, file))
      .join(', ');

  switch (node.type) {
    case 'string':
    case 'template': {
      const parts = partsOfText(node, file.document);
      if (parts.every((part) => typeof part === 'string')) return pythonString(parts.join(''));
      const written = parts.map((part) => (typeof part === 'string' ? pythonString(part) : expression(part, file)));
      return `_values.text(${written.join(', ')})`;
    }
    case 'number':
      return node.text.replace(/^0+(?=\d)/, '');
    case 'datetime':
      return pythonString(node.text);
    case 'spread':
      return `*(${field('operand')} or ())`;
    case 'constant':
      return node.text;
    case 'list':
      return `[${items()}]`;
    case 'dict':
      return `{${items()}}`;
    case 'pair':
      return `${node.get('key')?.type === 'name' ? pythonString(node.get('key')?.text ?? '') : field('key')}: ${field('value')}`;
    case 'group':
      return field('value');
    case 'slot':
      return refusal('no model takes part in a `run`, so nothing fills this `...`', 'give the input a value');
    case 'reference':
      return reference(node, file);
    case 'member':
      return `_values.member(${field('object')}, ${pythonString(node.get('member')?.text ?? '')})`;
    case 'index':
      return `_values.index(${field('object')}, ${field('index')})`;
    case 'call': {
      const name = node.get('function')?.text ?? '';
      const known = FUNCTIONS.get(name);
      return known ? `${known}(${items()})` : refusal(`there is no function \`${name}\``, 'there are len, max and min');
    }
    case 'unary':
      return `(${operatorOf(node)} ${field('operand')})`;
    case 'binary':
      return binary(node, file);
    case 'conditional':
      return `(${field('then')} if ${field('condition')} else ${field('else')})`;
    default: {
      const variables = entriesUnder(file.document.root, 'variables');
      if (variables.some((each) => nameOf(each, file) === node.text)) return variable(node.text);
      return refusal(`\`${node.text}\` has no value`, 'write a text in quotes, and a truth as True or False');
    }
  }
}

export function refusal(...reasons: readonly string[]): string {
  return `_values.refuse(${reasons.map(pythonString).join(', ')})`;
}

function variable(name: string): string {
  return `turn.variables[${pythonString(name)}]`;
}

function binary(node: SyntaxNode, file: ResolvedFile): string {
  const operator = operatorOf(node);
  const operands = operandsOf(node).map((operand) => expression(operand, file));
  if (operator === '+') return `_values.add(${operands.join(', ')})`;
  if (/^[<>]/.test(operator)) return `_values.compare(${operands.join(`, "${operator}", `)})`;
  // Python's own `is` would tell two equal texts apart.
  const sign = node.get('right')?.type === 'constant' ? operator : ({ is: '==', 'is not': '!=' }[operator] ?? operator);
  return `(${operands.join(` ${sign} `)})`;
}

/** A chain is written flat, because Python allows only 200 open brackets. */
function operandsOf(node: SyntaxNode): (SyntaxNode | undefined)[] {
  const [operator, left] = [operatorOf(node), node.get('left')];
  const isChain = left?.type === 'binary' && operatorOf(left) === operator && /^(and|or|\+)$/.test(operator);
  return [...(isChain ? operandsOf(left) : [left]), node.get('right')];
}

function reference(node: SyntaxNode, file: ResolvedFile): string {
  const name = node.get('member')?.text ?? '';
  switch (namespaceOf(node)) {
    case 'variables':
      return variable(name);
    case 'outputs': {
      const producer = producerOf(node);
      return producer ? `${outputsOf(producer)}.get(${pythonString(name)})` : 'None';
    }
    case 'system_variables':
      return name === 'user_input' ? 'turn.user_input' : 'None';
    case 'knowledge': {
      const setting = entryAt(file.document.root, 'knowledge', name);
      return setting?.get('value')?.type === 'constant'
        ? expression(setting.get('value'), file)
        : pythonString(plainText(setting, file));
    }
    case 'actions': {
      const tools = toolsOf(node.ancestor(...SUBAGENT_TYPES));
      const tool =
        tools.find((each) => nameOf(each, file) === name) ??
        tools.find((each) => each.get('value')?.text === node.text);
      return pythonString(tool ? offeredName(tool, file) : name);
    }
    default:
      return pythonString(name);
  }
}
