import type { SyntaxNode } from '@orchlang/language';
import type { FuncNode } from '../nodes.generated.ts';
import { definingScope, findPythonNames, type Occurrence } from './python-scopes.ts';
import { normalizeName } from './symbols.ts';

/** A Func's body as the code around it sees it. */
export interface FuncBody {
  /** Uses of names that must come from outside the body, in source order. Written parameters are not among them. */
  readonly freeUses: readonly Occurrence[];
  /** The body's own variables and written parameters, each with the place where it is first bound. */
  readonly locals: ReadonlyMap<string, SyntaxNode>;
  readonly localUses: readonly Occurrence[];
  readonly globals: ReadonlySet<string>;
  readonly isAsync: boolean;
}

const LOOPS = new Set(['for_statement', 'while_statement']);
const CHOICES = new Set([
  'if_statement',
  'try_statement',
  'match_statement',
  'conditional_expression',
  'boolean_operator',
]);

const bodies = new WeakMap<SyntaxNode, FuncBody>();

export function funcBodyOf(func: FuncNode): FuncBody {
  const body = bodies.get(func) ?? analyzeBody(func);
  bodies.set(func, body);
  return body;
}

function analyzeBody(func: FuncNode): FuncBody {
  const { outermost, occurrences, globals, isAsync } = findPythonNames(func.get('body').embedded);
  const parameters = func.get('parameters');
  for (const parameter of parameters?.getAll('items') ?? []) {
    outermost.bindings.set(normalizeName(parameter.get('name').text), parameter.get('name'));
  }
  const outer = occurrences.filter(
    (each) => !globals.has(each.name) && (definingScope(each) ?? outermost) === outermost,
  );

  const locals = new Map(outermost.bindings);
  // In `n = n + 1`, `n` has to come from outside, although Python would call it a local.
  if (!parameters) for (const name of namesReadBeforeBound(outer, locals)) locals.delete(name);

  outer.sort((a, b) => a.node.start - b.node.start);
  return {
    freeUses: outer.filter(({ name }) => !locals.has(name)),
    localUses: outer.filter(({ name }) => locals.has(name)),
    locals,
    globals,
    isAsync,
  };
}

function namesReadBeforeBound(
  occurrences: readonly Occurrence[],
  bindings: ReadonlyMap<string, SyntaxNode>,
): Set<string> {
  const bound = new Set<string>();
  const early = new Set<string>();
  for (const { name, node, isBinding } of occurrences) {
    const binding = bindings.get(name);
    if (isBinding) bound.add(name);
    else if (binding && !bound.has(name) && !mayRunAfter(node, binding)) early.add(name);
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
