import type { SyntaxNode } from '@orchlang/language';

/** The entries and statements that are indented under a node, or those of them that have one of these types. */
export function linesIn(node: SyntaxNode, ...types: readonly string[]): SyntaxNode[] {
  return node.children.filter(
    ({ named, field, type }) =>
      named && !field && (types[0] ? types.includes(type) : type !== 'comment' && type !== 'continuation'),
  );
}

/** The `with` arguments of a `run` or a reasoning action. */
export function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return linesIn(call, 'with').flatMap((clause) => clause.getAll('argument'));
}

/** Where a transition leads, whether `to` stands on its line or under it. */
export function destinationOf(call: SyntaxNode): SyntaxNode | undefined {
  return call.get('target') ?? linesIn(call, 'to')[0]?.get('target');
}

/** That of `a is not b` has two words. */
export function operatorOf(node: SyntaxNode): string {
  return node
    .getAll('operator')
    .map(({ text }) => text)
    .join(' ');
}

/** What stands for a line in a diagnostic: its key, or else its first word. */
export function headOf(line: SyntaxNode): SyntaxNode {
  return line.get('key') ?? line.children[0] ?? line;
}

/** `variables` for `@variables.x`, and `undefined` for what is no reference. */
export function namespaceOf(node: SyntaxNode | undefined): string | undefined {
  return node?.get('namespace')?.text;
}

export function isUtility(node: SyntaxNode | undefined, name: string): boolean {
  return namespaceOf(node) === 'utils' && node?.get('member')?.text === name;
}

export function isText(value: SyntaxNode | undefined): boolean {
  return value?.type === 'string' || value?.type === 'template';
}

/** Whether a line is an `else` or an `else if`. */
export function isAlternative(line: SyntaxNode): boolean {
  return line.children[0]?.type === 'else';
}

/** The entry that these keys lead to, each in the block of the one before. */
export function entryAt(node: SyntaxNode | undefined, ...keys: readonly string[]): SyntaxNode | undefined {
  return keys.reduce((block, key) => block && linesIn(block).find((line) => line.get('key')?.text === key), node);
}

export function isTrue(node: SyntaxNode, ...keys: readonly string[]): boolean {
  return entryAt(node, ...keys)?.get('value')?.text === 'True';
}

/** The entries in the block that these keys lead to. */
export function entriesUnder(node: SyntaxNode | undefined, ...keys: readonly string[]): SyntaxNode[] {
  const block = entryAt(node, ...keys);
  return block ? linesIn(block).filter((line) => line.get('key')) : [];
}
