import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { actionsOf, nameOf } from '../actions.ts';
import { compileValue } from '../compile/value.ts';
import { entriesUnder, linesIn, namespaceOf } from '../lines.ts';

// What the compiler and the outline both ask of a script.

/** Counted from 1. */
export function lineOf({ start }: SyntaxNode, { document }: ResolvedFile): number {
  return document.lines.positionAt(start).line + 1;
}

/** The text of an entry, on its own line or in `|` lines under it. What it inserts is left as it was written. */
export function plainText(entry: SyntaxNode | undefined, { document }: ResolvedFile): string {
  return textsOf(entry)
    .map((node) => {
      const value = compileValue(node, document);
      return typeof value === 'string' ? value : node.text.replace(/^\|\s*|^"|"$/g, '');
    })
    .join('\n');
}

export function textsOf(entry: SyntaxNode | undefined): SyntaxNode[] {
  return (entry ? [entry, ...linesIn(entry, 'prompt')] : []).flatMap((line) => line.get('value') ?? []);
}

export function toolsOf(subagent: SyntaxNode | undefined): SyntaxNode[] {
  return entriesUnder(subagent, 'reasoning', 'actions');
}

/** The action or connected subagent that a reference names. */
export function actionAt(reference: SyntaxNode | undefined, file: ResolvedFile): SyntaxNode | undefined {
  const member = reference?.get('member');
  if (!member || !['actions', 'connected_subagent'].includes(namespaceOf(reference) ?? '')) return undefined;
  const target = file.references.get(member)?.target;
  return target && actionsOf(file).find((action) => file.declarations.byNode.get(action)?.id === target.id);
}

/** Providers allow 64 letters, digits, `_` and `-`. */
export function offeredName(tool: SyntaxNode, file: ResolvedFile): string {
  const name = nameOf(tool, file);
  if (/^[\w-]{1,64}$/.test(name)) return name;
  return `${name.replace(/[^\w-]/g, '_').slice(0, 56)}_${(tool.parent ? linesIn(tool.parent).indexOf(tool) : 0) + 1}`;
}

const SCALARS: Readonly<Record<string, string>> = {
  number: 'number',
  currency: 'number',
  integer: 'int',
  long: 'int',
  boolean: 'bool',
  object: 'dict',
};

/** As the runtime's memory names types. Ids, dates and times are text. */
export function runtimeType(type: SyntaxNode | undefined): string {
  return type?.type === 'index' ? 'list' : (SCALARS[type?.text ?? ''] ?? 'string');
}
