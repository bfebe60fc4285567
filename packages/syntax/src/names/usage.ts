/**
 * How a value is used, read upwards from its node. Each function knows both the ORCH tree and Python's, so that
 * `Public.Worker[i].made` is one thing in a Task and in a Func.
 */
import type { SyntaxNode } from '@orchlang/language';
import { words } from './python-words.ts';

const GROUPS = words(`tuple list parenthesized parenthesized_expression expression_list pattern_list tuple_pattern
  list_pattern list_splat_pattern list_splat`);
const PYTHON_ASSIGNMENTS = words('assignment augmented_assignment for_statement for_in_clause');

/** Python that can run or change what no name in the body shows. */
export const UNFOLLOWED = words(`import_statement import_from_statement aliased_import global_statement
  nonlocal_statement with_statement class_definition decorator await yield raise_statement dictionary_splat`);
const OPERATIONS = new Set([...UNFOLLOWED, ...words('call keyword_argument attribute subscript comparison_operator')]);

/** All that is looked for in a tree of code, in source order. */
export interface Landmarks {
  readonly identifiers: SyntaxNode[];
  /** Calls, parts of values and the like, which matter also where they start with no name. */
  readonly operations: SyntaxNode[];
}

export function landmarksIn(
  code: readonly SyntaxNode[],
  found: Landmarks = { identifiers: [], operations: [] },
): Landmarks {
  for (const node of code) {
    if (node.type === 'identifier') found.identifiers.push(node);
    if (node.children.length === 0) continue;
    if (OPERATIONS.has(node.type)) found.operations.push(node);
    landmarksIn(node.children, found);
  }
  return found;
}

/** The `b` of `node.b`. Its parent is the whole `node.b`. */
export function memberAfter(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const object = withStar(node);
  if (object?.field !== 'object' || object.parent?.type !== 'attribute') return undefined;
  return object.parent.get('name') ?? object.parent.get('attribute');
}

/** Whether it is `*a`. tree-sitter-python may read `*a.b[0]` as `(*a).b[0]`, so the node's type does not tell. */
export function isStarred(node: SyntaxNode): boolean {
  let first = node;
  while (first.children[0]?.named) first = first.children[0];
  return first.type === 'list_splat';
}

function withStar(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node?.parent?.type === 'list_splat' ? node.parent : node;
}

/** The `i` of `node[i]`. Its parent is the whole `node[i]`. */
export function indexAfter(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if ((node?.field !== 'object' && node?.field !== 'value') || node.parent?.type !== 'subscript') return undefined;
  return node.parent.get('index') ?? node.parent.get('subscript');
}

/** The `made` of `Public.Worker.made` and of `Public.Worker[i].made`, given `Public.Worker`. */
export function variableAfter(agent: SyntaxNode | undefined): SyntaxNode | undefined {
  return memberAfter(indexAfter(agent)?.parent ?? agent);
}

/** The `a` of `a.b` or `a[i]`. */
export function holderOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.type === 'attribute' || node.type === 'subscript' ? (node.get('object') ?? node.get('value')) : undefined;
}

/** The call that has it as an argument. */
export function callTaking(argument: SyntaxNode): SyntaxNode | undefined {
  const list = argument.parent?.type === 'argument_list' ? argument.parent : argument;
  return list.field === 'arguments' ? list.parent : undefined;
}

/** The `f` of `f(…)`. */
export function calleeNodeOf(call: SyntaxNode | undefined): SyntaxNode | undefined {
  const callee = call?.get('callee') ?? call?.get('function');
  return callee?.type === 'list_splat' ? callee.children.at(-1) : callee;
}

/** The arguments of `node(…)`. */
export function argumentsAfter(node: SyntaxNode | undefined): SyntaxNode[] | undefined {
  if (node?.field === 'callee') return node.parent?.getAll('arguments');
  const callee = withStar(node);
  const list = callee?.field === 'function' ? callee.parent?.get('arguments') : undefined;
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
  const { field, parent } = groupAround(node);
  if (field === 'targets') return true;
  const statement = parent?.type ?? '';
  if (field === 'left') return PYTHON_ASSIGNMENTS.has(statement);
  return statement === 'as_pattern_target' || statement === 'delete_statement';
}

function groupAround(node: SyntaxNode): SyntaxNode {
  const { field, parent } = node;
  // An item of a group fills no field but these, and most nodes are no item.
  const isItem = (field === undefined || field === 'items' || field === 'inner') && parent && GROUPS.has(parent.type);
  return isItem ? groupAround(parent) : node;
}

/** The `+=` or the like of the statement that assigns it. */
export function updateOperatorOf(target: SyntaxNode): string | undefined {
  const operator = groupAround(target).parent?.get('operator')?.type;
  return operator === '=' ? undefined : operator;
}

/** Whether it is assigned, or a part of it is: `node[0] = 1`. */
export function isChanged(node: SyntaxNode): boolean {
  let whole = node;
  while (whole.parent && (indexAfter(whole) ?? memberAfter(whole))) whole = whole.parent;
  return isAssigned(whole);
}

export function isInPython(node: SyntaxNode): boolean {
  return node.ancestor('python_body', 'annotation') !== undefined;
}

/** The text of `a` for the name `b` in `a.b`. */
export function prefixOf(name: SyntaxNode): string | undefined {
  return expressionOfName(name)
    .get('object')
    ?.text.replace(/^\*\s*/, '');
}
