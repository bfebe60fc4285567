import type { Document, SyntaxNode } from '@orchlang/language';
import { namespaceOf, operatorOf } from '../lines.ts';
import { SUBAGENT_NAMESPACES } from '../names/bind.ts';
import { type Part, partsOfText } from './text.ts';

export type Json = string | number | boolean | null | undefined | readonly Json[] | { readonly [key: string]: Json };

/** A literal is itself. Any other value is an object with a `kind`. */
export function compileValue(node: SyntaxNode | undefined, document: Document): Json {
  if (!node) return undefined;
  const compile = (child: SyntaxNode | undefined): Json => compileValue(child, document);
  const fields = (...names: string[]) => Object.fromEntries(names.map((name) => [name, compile(node.get(name))]));
  const items = (): Json[] => node.getAll('item').map(compile);
  const operator = operatorOf(node);
  const text = (parts: Part[]): Json =>
    parts.every((part) => typeof part === 'string')
      ? parts.join('')
      : { kind: 'template', parts: parts.map((part) => (typeof part === 'string' ? part : compile(part))) };

  switch (node.type) {
    case 'string':
    case 'template':
      return text(partsOfText(node, document));
    case 'number':
      return Number(node.text);
    case 'datetime':
      return node.text;
    case 'spread':
      return { kind: 'spread', ...fields('operand') };
    case 'constant':
      return node.text === 'None' ? null : node.text === 'True';
    case 'list':
      return items();
    case 'dict':
      return { kind: 'dict', entries: items() };
    case 'pair':
      return fields('key', 'value');
    case 'group':
      return compile(node.get('value'));
    case 'slot':
      return { kind: 'slot' };
    case 'reference': {
      const namespace = SUBAGENT_NAMESPACES.includes(namespaceOf(node)) ? 'subagent' : namespaceOf(node);
      return { kind: 'reference', namespace, name: node.get('member')?.text };
    }
    case 'member':
      return { kind: 'member', ...fields('object'), name: node.get('member')?.text };
    case 'index':
      return { kind: 'index', ...fields('object', 'index') };
    case 'call':
      return { kind: 'call', ...fields('function'), arguments: items() };
    case 'unary':
      if (operator === '-' && node.get('operand')?.type === 'number') return -Number(node.get('operand')?.text);
      return { kind: 'unary', operator, ...fields('operand') };
    case 'binary':
      return { kind: 'binary', operator, ...fields('left', 'right') };
    case 'conditional':
      return { kind: 'conditional', ...fields('condition', 'then', 'else') };
    default:
      return { kind: 'name', name: node.text };
  }
}
