import type { SyntaxNode } from '@orchlang/language';
import { type NameUse, type PythonBody, readPythonBody } from '@orchlang/python';
import { memoized } from '../memoized.ts';
import type { FuncNode } from '../nodes.generated.ts';
import { normalizeName } from './symbols.ts';
import { landmarksIn } from './usage.ts';

export interface Occurrence extends Pick<NameUse, 'name' | 'role' | 'owner'> {
  readonly node: SyntaxNode;
  /** `inner` is of a nested scope, a Python global, or a name that need not exist, as in a local's annotation. */
  origin: 'local' | 'outer' | 'inner';
}

/** A Func's body as the code around it sees it. */
export interface FuncBody {
  /** Every name, also of nested functions, in the order of evaluation. */
  readonly occurrences: readonly Occurrence[];
  /** Uses of names that must come from outside the body, in source order. Written parameters are not among them. */
  readonly freeUses: readonly Occurrence[];
  /** The body's own variables and written parameters, each with the place where it is first bound. */
  readonly locals: ReadonlyMap<string, SyntaxNode>;
  readonly globals: ReadonlySet<string>;
  /** Variables that other code can get at, through a class or a `global` statement. */
  readonly exposed: ReadonlySet<string>;
  readonly operations: readonly SyntaxNode[];
  readonly isAsync: boolean;
  /** Whether tree-sitter-python has stumbled, so that its tree may hide what the code does. */
  readonly isMisread: boolean;
}

const LOOPS = new Set(['for_statement', 'while_statement']);
const CHOICES = new Set([
  'if_statement',
  'try_statement',
  'match_statement',
  'conditional_expression',
  'boolean_operator',
]);

/** The one reading of a Func's body, which gives both its syntax errors and its names. */
export const pythonOf = memoized((func: SyntaxNode): PythonBody =>
  readPythonBody(
    func.get('body')?.text ?? '',
    parameterNames(func).map(({ text }) => text),
  ),
);

export const funcBodyOf = memoized(analyzeBody);

function parameterNames(func: SyntaxNode): SyntaxNode[] {
  return (func.get('parameters')?.getAll('items') ?? [])
    .map((item) => item.get('name'))
    .filter((name) => name !== undefined);
}

function analyzeBody(func: FuncNode): FuncBody {
  const { names, globals, isAsync } = pythonOf(func);
  const body = func.get('body');
  const { identifiers, operations } = landmarksIn(body.embedded?.children ?? []);
  const nodes = new Map<number, SyntaxNode>();
  for (const node of identifiers) nodes.set(node.start - body.start, node);
  const occurrences: Occurrence[] = [];
  const exposed = new Set(globals);
  for (const { name, start, role, owner } of names) {
    const node = nodes.get(start);
    if (node) occurrences.push({ name, node, role, owner, origin: owner || globals.has(name) ? 'inner' : 'local' });
    if (owner?.kind === 'class') exposed.add(name);
  }

  const locals = new Map(parameterNames(func).map((node) => [normalizeName(node.text), node]));
  for (const each of occurrences)
    if (!each.owner && isBinding(each) && !locals.has(each.name)) locals.set(each.name, each.node);
  const outermost = occurrences.filter(({ origin }) => origin === 'local');
  // In `n = n + 1`, `n` has to come from outside, although Python would call it a local.
  if (!func.get('parameters')) for (const name of namesReadBeforeBound(outermost, locals)) locals.delete(name);

  for (const each of outermost) if (!locals.has(each.name)) each.origin = each.role === 'mentioned' ? 'inner' : 'outer';
  return {
    occurrences,
    freeUses: outermost.filter(({ origin }) => origin === 'outer').sort((a, b) => a.node.start - b.node.start),
    locals,
    globals,
    exposed,
    operations,
    isAsync,
    isMisread: body.embedded?.hasError !== false || occurrences.length < names.length,
  };
}

export function isBinding({ role }: Occurrence): boolean {
  return role !== 'read' && role !== 'mentioned';
}

function namesReadBeforeBound(
  occurrences: readonly Occurrence[],
  bindings: ReadonlyMap<string, SyntaxNode>,
): Set<string> {
  const bound = new Set<string>();
  const early = new Set<string>();
  for (const occurrence of occurrences) {
    const { name, node, role } = occurrence;
    const binding = bindings.get(name);
    if (isBinding(occurrence)) bound.add(name);
    else if (role === 'read' && binding && !bound.has(name) && !mayRunAfter(node, binding)) early.add(name);
  }
  return early;
}

/** Whether a read above a binding may still only happen after it: in a nested function, or on a later trip of a loop. */
function mayRunAfter(read: SyntaxNode, binding: SyntaxNode): boolean {
  let isConditional = false;
  for (let node = read; node.parent && node.type !== 'module'; node = node.parent) {
    const { type, start, end } = node.parent;
    if ((type === 'function_definition' || type === 'lambda') && node.field === 'body') return true;
    if (CHOICES.has(type) && node.field !== 'condition' && node.field !== 'left') isConditional = true;
    if (isConditional && LOOPS.has(type) && start <= binding.start && binding.end <= end) return true;
  }
  return false;
}
