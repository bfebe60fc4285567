/**
 * The one reading of what a file's code does with its names. Binding, the summaries and facts that other files see, and
 * the table of effects all start from it. It looks at no other file.
 */
import type { Document, SyntaxNode } from '@orchlang/language';
import { memoized } from '../memoized.ts';
import type { FuncNode } from '../nodes.generated.ts';
import { nodesOf } from '../nodes.ts';
import { funcBodyOf, isBinding } from './func-body.ts';
import { normalizeName } from './symbols.ts';
import { isAssigned, isChanged, landmarksIn, memberAfter, updateOperatorOf } from './usage.ts';

/** A bare name in ORCH or in Python, with what follows `Private.` or `Public.` if it is one of those. */
export interface Use {
  readonly node: SyntaxNode;
  /**
   * - `variable`: `Private.x`, `Public.x`, or in ORCH a bare name that the file declares.
   * - `memory`: `Private` or `Public` itself, handed on as a value, after which anything may be assigned.
   * - `local`: the code's own. `inner` is a name of Python's that ORCH does not see, such as a nested function's.
   * - `outer`: it may be a Func, a library, a module, a built-in, or a parameter that is not written out.
   */
  readonly origin: 'variable' | 'memory' | 'local' | 'inner' | 'outer';
  /** For a variable, the `x`. */
  readonly name: string;
  /** For a variable, `Public.x` or `Private.x`, also where it is bare. For any other, its name. */
  readonly path: string;
  /** The expression that the path stands for. */
  readonly value: SyntaxNode;
  /** `update` is by `+=` or the like, `change` assigns a part, and `define` is Python's binding by `def`, `:=` and so on. */
  readonly role: 'read' | 'assign' | 'update' | 'change' | 'define';
}

/** Code that runs as one: a Task, a Func, all that a route works out, or the starting values. */
export interface Reading {
  /** What facts call it. So does the table of effects, but for a Func. */
  readonly name: string;
  readonly func: FuncNode | undefined;
  readonly uses: readonly Use[];
  /** Each with the place where it is first bound. */
  readonly locals: ReadonlyMap<string, SyntaxNode>;
  readonly operations: readonly SyntaxNode[];
}

export const ROUTE_NAME = 'Route conditions';
const NO_LOCALS: Reading['locals'] = new Map();

export const readingsOf = memoized((document: Document) => {
  const byNode = new Map<SyntaxNode, Reading>();
  for (const func of nodesOf(document, 'func')) byNode.set(func, readFunc(document, func));
  for (const task of nodesOf(document, 'task'))
    byNode.set(task, readCode(document, task.getAll('body'), `Task ${document.nameOf(task.get('name'))}`));
  const route = readCode(document, codeIn(nodesOf(document, 'rule')), ROUTE_NAME);
  const starting = readCode(document, codeIn(nodesOf(document, 'declaration')), 'Private values');
  return { byNode, route, starting, all: [...byNode.values(), route, starting] };
});

/** What fills their fields, which leaves out any text between them that did not parse. */
function codeIn(nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const code: SyntaxNode[] = [];
  for (const { children } of nodes) for (const child of children) if (child.field) code.push(child);
  return code;
}

/** That of a Task or a Func. */
export function readingOf(document: Document, node: SyntaxNode): Reading {
  const reading = readingsOf(document).byNode.get(node);
  if (!reading) throw new Error(`a \`${node.type}\` has no code of its own`);
  return reading;
}

/** The variables that a file declares. */
export const declaredIn = memoized((document: Document) => {
  const variables = new Map<string, { readonly path: string; readonly isPublic: boolean }>();
  for (const declaration of nodesOf(document, 'declaration')) {
    const name = document.nameOf(declaration.get('name'));
    variables.set(name, { path: `Private.${name}`, isPublic: declaration.get('visibility')?.type === 'Public' });
  }
  return variables;
});

/** In ORCH, a name that the code assigns is its local, unless the file has a variable of that name. */
export function readCode(document: Document, code: readonly SyntaxNode[], name = ''): Reading {
  const { identifiers, operations } = landmarksIn(code);
  const declared = declaredIn(document);
  const uses: Use[] = [];
  let locals: Map<string, SyntaxNode> | undefined;
  for (const node of identifiers) {
    if (node.field === 'name' || node.field === 'target') continue;
    const name = document.nameOf(node);
    const path = declared.get(name)?.path;
    const use = path ? useOf(node, 'variable', name, path) : freeUse(node, name);
    if (use.origin === 'outer' && assigns(use) && !locals?.has(name)) (locals ??= new Map()).set(name, node);
    uses.push(use);
  }
  if (!locals) return { name, func: undefined, uses, locals: NO_LOCALS, operations };
  const settle = (use: Use): Use => (locals.has(use.path) ? useOf(use.node, 'local', use.name) : use);
  return { name, func: undefined, uses: uses.map(settle), locals, operations };
}

/** Whose each name is, the scope analysis has said. */
function readFunc(document: Document, func: FuncNode): Reading {
  const { freeUses, occurrences, locals, operations } = funcBodyOf(func);
  const uses = freeUses.map(({ node, name }) => freeUse(node, name));
  for (const each of occurrences) {
    const { node, origin, name } = each;
    if (origin !== 'outer')
      uses.push({ node, origin, name, path: name, value: node, role: roleOf(node, isBinding(each)) });
  }
  return { name: `Func ${document.nameOf(func.get('name'))}`, func, uses, locals, operations };
}

function freeUse(node: SyntaxNode, name: string): Use {
  if (name !== 'Private' && name !== 'Public') return useOf(node, 'outer', name);
  const member = memberAfter(node);
  if (!member?.parent) return useOf(node, 'memory', name);
  const variable = normalizeName(member.text);
  return useOf(node, 'variable', variable, `${name}.${variable}`, member.parent);
}

function useOf(node: SyntaxNode, origin: Use['origin'], name: string, path = name, value = node): Use {
  return { node, origin, name, path, value, role: roleOf(value) };
}

export function roleOf(value: SyntaxNode, binds = false): Use['role'] {
  if (!isChanged(value)) return binds ? 'define' : 'read';
  if (!isAssigned(value)) return 'change';
  return updateOperatorOf(value) ? 'update' : 'assign';
}

/** Whether it is what an assignment or a loop assigns. */
export function assigns({ role }: Pick<Use, 'role'>): boolean {
  return role === 'assign' || role === 'update';
}

/** Whether it is assigned, or a part of it is. */
export function writes(use: Use): boolean {
  return assigns(use) || use.role === 'change';
}

/** Whether the name gets a value that owes nothing to the one that it had. */
export function rebinds({ role }: Use): boolean {
  return role === 'assign' || role === 'define';
}

/** In ORCH, a variable or a local named `sum` does not hide the function in `sum(…)`. */
export function mayBeOuter({ origin, node }: Use): boolean {
  return origin === 'outer' || (node.field === 'callee' && origin !== 'memory');
}
