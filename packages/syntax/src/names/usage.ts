/**
 * How a value is used, read upwards from its node. Each function knows both the ORCH tree and Python's, so that
 * `Public.Worker[i].made` is one thing in a Task and in a Func.
 */
import type { SyntaxNode } from '@orchlang/language';

const GROUPS = new Set([
  'tuple',
  'list',
  'parenthesized',
  'parenthesized_expression',
  'expression_list',
  'pattern_list',
  'tuple_pattern',
  'list_pattern',
  'list_splat_pattern',
  'list_splat',
]);
const PYTHON_ASSIGNMENTS = new Set(['assignment', 'augmented_assignment', 'for_statement', 'for_in_clause']);

/** The `b` of `node.b`. Its parent is the whole `node.b`. */
export function memberAfter(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if (node?.field !== 'object' || node.parent?.type !== 'attribute') return undefined;
  return node.parent.get('name') ?? node.parent.get('attribute');
}

/** The `i` of `node[i]`. Its parent is the whole `node[i]`. */
export function indexAfter(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if ((node?.field !== 'object' && node?.field !== 'value') || node.parent?.type !== 'subscript') return undefined;
  return node.parent.get('index') ?? node.parent.get('subscript');
}

/** The `f` of `f(…)`. */
export function calleeNodeOf(call: SyntaxNode | undefined): SyntaxNode | undefined {
  return call?.get('callee') ?? call?.get('function');
}

/** The arguments of `node(…)`. */
export function argumentsAfter(node: SyntaxNode | undefined): SyntaxNode[] | undefined {
  if (node?.field === 'callee') return node.parent?.getAll('arguments');
  const list = node?.field === 'function' ? node.parent?.get('arguments') : undefined;
  if (list?.type !== 'argument_list') return list && [list];
  return list.children.filter((child) => child.named && child.type !== 'comment' && child.type !== 'line_continuation');
}

/** The whole `a.b` for the name `b`, and a bare name itself. */
export function expressionOfName(name: SyntaxNode): SyntaxNode {
  return name.parent?.type === 'attribute' && name.field !== 'object' ? name.parent : name;
}

/** The name that says what `a` or `a.b` stands for: the reverse of `expressionOfName`. */
export function lastNameOf(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if (node?.type === 'attribute') return memberAfter(node.get('object'));
  return node?.type === 'identifier' ? node : undefined;
}

/** Whether it is what an assignment or a loop assigns, alone or among others. */
export function isAssigned(node: SyntaxNode): boolean {
  let target = node;
  while (target.parent && GROUPS.has(target.parent.type)) target = target.parent;
  const statement = target.parent?.type ?? '';
  if (target.field === 'left') return PYTHON_ASSIGNMENTS.has(statement);
  return target.field === 'targets' || statement === 'as_pattern_target' || statement === 'delete_statement';
}

/** Whether it is assigned, or a part of it is: `node[0] = 1`. */
export function isChanged(node: SyntaxNode): boolean {
  let whole = node;
  while (whole.parent && (indexAfter(whole) ?? memberAfter(whole))) whole = whole.parent;
  return isAssigned(whole);
}

/** The names in an ORCH expression or block that are looked up by themselves, in source order. */
export function bareNamesIn(node: SyntaxNode | undefined): SyntaxNode[] {
  const names: SyntaxNode[] = [];
  if (node) collectBareNames(node, names);
  return names;
}

function collectBareNames(node: SyntaxNode, names: SyntaxNode[]): void {
  if (node.type === 'identifier' && node.field !== 'name') names.push(node);
  for (const child of node.children) if (child.named) collectBareNames(child, names);
}

export function isInPython(node: SyntaxNode): boolean {
  return node.ancestor('python_body') !== undefined;
}

/** The text of `a` for the name `b` in `a.b`. */
export function prefixOf(name: SyntaxNode): string | undefined {
  return expressionOfName(name).get('object')?.text;
}
