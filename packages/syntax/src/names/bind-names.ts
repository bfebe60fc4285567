import {
  type BindContext,
  nestScopes,
  type Reference,
  type Scope,
  scopeOf,
  type SymbolInfo,
  type SyntaxNode,
} from '@orchlang/language';
import { parameterSymbol } from '@orchlang/python';
import type { FuncNode } from '../nodes.generated.ts';
import { nodesOf } from '../nodes.ts';
import { namesInAnnotation } from './annotations.ts';
import { bindPath, isAgentArgument } from './bind-paths.ts';
import { AGENT_ERROR, AGENT_ID, BUILT_INS, CLONES, PRIVATE, PUBLIC, PYTHON_TYPES } from './built-ins.ts';
import { pythonGlobalsOf } from './describe.ts';
import { includedName, lastNameIn } from './facts.ts';
import { namesOf, resolveInclude } from './file-names.ts';
import { funcBodyOf } from './func-body.ts';
import { type MemoryScopes, memoryScopesOf } from './memory-scopes.ts';
import { parametersOf } from './parameters.ts';
import { PYTHON_BUILT_INS } from './python-words.ts';
import { readCode, readingOf, readingsOf, type Use, writes } from './reading.ts';
import { fileSymbolOf, isKind, undeclaredSymbol } from './symbols.ts';
import { memberAfter } from './usage.ts';

/** The scopes of the bare names in one piece of code. */
interface CodeScopes {
  readonly value: Scope;
  /** Before `(`, where a variable named `sum` must not hide the function. */
  readonly callee: Scope;
  readonly agentArgument: Scope;
  readonly memory: MemoryScopes;
}

const ORCH_BUILT_INS = scopeOf(BUILT_INS);
const ALL_PYTHON_BUILT_INS = scopeOf(
  [...PYTHON_BUILT_INS].map((name) => undeclaredSymbol('built-in', name, { doc: 'Built into Python.' })),
);
const UNLISTED_BUILT_INS: Scope = { ...ALL_PYTHON_BUILT_INS, all: () => [] };
const PYTHON = nestScopes([ORCH_BUILT_INS, ALL_PYTHON_BUILT_INS]);
const TYPES = scopeOf(PYTHON_TYPES);
const GRAPH_WORDS = scopeOf([PUBLIC]);
const AGENT_WORDS = scopeOf([PUBLIC, PRIVATE, AGENT_ID]);
const FAILURE = scopeOf([AGENT_ERROR]);
const CLONES_SCOPE = scopeOf([CLONES]);
const NOTHING = scopeOf([]);

/** What the code of one file sees. */
export interface FileScopes {
  readonly memory: MemoryScopes;
  /** `Public`, and outside the graph `Private` and `agentId`. */
  readonly words: Scope;
  readonly nest: (...scopes: Scope[]) => Scope;
  /** For ORCH code with these locals. */
  readonly ofCode: (locals?: Scope, memory?: MemoryScopes) => CodeScopes;
}

export function fileScopesOf(context: BindContext, variables?: readonly SymbolInfo[]): FileScopes {
  const self = fileSymbolOf(context);
  const { funcs, namespaces, libraries } = namesOf(context.project, self);
  const words = self.kind === 'graph' ? GRAPH_WORDS : AGENT_WORDS;
  // Whatever a program calls so itself comes first.
  const failure = self.kind === 'graph' ? NOTHING : FAILURE;
  const fileMemory = memoryScopesOf(context, Infinity, variables);
  const files = [context.document.uri, ...libraries.map(({ id }) => id)];
  const nest = (...scopes: Scope[]): Scope => nestScopes(scopes, files);
  const scopesWith = (locals: Scope, memory: MemoryScopes): CodeScopes => ({
    value: nest(memory.bare, locals, words, namespaces, funcs, ORCH_BUILT_INS, failure),
    callee: nest(funcs, ORCH_BUILT_INS, memory.bare, locals, words, namespaces),
    agentArgument: nest(memory.bare, locals, memory.agents),
    memory,
  });
  const plain = scopesWith(NOTHING, fileMemory);
  const ofCode = (locals = NOTHING, memory = fileMemory): CodeScopes =>
    locals === NOTHING && memory === fileMemory ? plain : scopesWith(locals, memory);
  return { memory: fileMemory, words, nest, ofCode };
}

export function bindStartingValues(context: BindContext, { ofCode }: FileScopes): void {
  const { document } = context;
  if (readingsOf(document).starting.uses.length === 0) return;
  for (const declaration of nodesOf(document, 'declaration')) {
    const { uses } = readCode(document, declaration.getAll('value'));
    if (uses.length > 0) bindAll(context, uses, ofCode(NOTHING, memoryScopesOf(context, declaration.start)));
  }
}

export function bindFuncs(context: BindContext, { memory: fileMemory, words, nest }: FileScopes): void {
  const { document, project } = context;
  const { funcs, namespaces } = namesOf(project, fileSymbolOf(context));

  // A default is worked out once, when there is no instance and no memory yet.
  const modules = scopeOf(namespaces.all(), ({ kind }) => kind === 'module');
  const constants = nest(modules, ORCH_BUILT_INS);
  const defaults = nodesOf(document, 'parameter').flatMap((parameter) => parameter.getAll('default'));
  const { uses } = readCode(document, defaults);
  bindAll(context, uses, { value: constants, callee: constants, agentArgument: constants, memory: fileMemory });

  // An annotation may name a type that only its reader knows.
  const types = nest(modules, TYPES, UNLISTED_BUILT_INS);
  for (const name of nodesOf(document, 'annotation').flatMap(namesInAnnotation))
    context.refer(name, types, { isOptional: true });

  const pythonGlobals = pythonGlobalsOf(document);
  for (const func of nodesOf(document, 'func')) {
    const { occurrences, globals } = funcBodyOf(func);
    const locals = funcLocals(context, func);
    const uses = readingOf(document, func).uses.filter(
      ({ origin, path }) => origin !== 'inner' && !pythonGlobals.has(path),
    );
    const scopes = {
      value: nest(locals, words, namespaces, funcs, CLONES_SCOPE, PYTHON, FAILURE),
      callee: nest(locals, funcs, words, namespaces, PYTHON),
      agentArgument: nest(locals, fileMemory.agents),
      memory: fileMemory,
    };
    bindAll(context, uses, scopes, func.get('body').embedded?.hasError);
    for (const { node, name, origin, owner } of occurrences)
      if (origin === 'inner' && !owner && !globals.has(name)) context.refer(node, scopes.value, { isOptional: true });
  }
}

/** `areOptional` is for a tree that is too damaged to show which names the code defines. */
export function bindAll(context: BindContext, uses: readonly Use[], scopes: CodeScopes, areOptional = false): void {
  const roots: Reference[] = [];
  const read = { isWrite: false, isOptional: areOptional };
  for (const use of uses) {
    const name = use.node;
    const isCallee = name.field === 'callee' || name.field === 'function';
    const scope = isCallee ? scopes.callee : isAgentArgument(name) ? scopes.agentArgument : scopes.value;
    const reference = context.refer(name, scope, writes(use) ? { isWrite: true, isOptional: areOptional } : read);
    if (memberAfter(name)) roots.push(reference);
  }
  for (const root of roots) bindPath(context, scopes.memory, root);
}

function funcLocals(context: BindContext, func: FuncNode): Scope {
  const { locals, freeUses } = funcBodyOf(func);
  const symbol = context.declarations.byNode.get(func);
  const firstUses = new Map(locals);
  const parameters = isKind(symbol, 'Func') ? parametersOf(context.project, symbol).map(({ name }) => name) : [];
  for (const name of parameters) {
    const firstUse = freeUses.find((use) => use.name === name);
    if (firstUse) firstUses.set(name, firstUse.node);
  }
  const scope = localScope(context, func, firstUses, parameters);
  for (const parameter of func.get('parameters')?.getAll('items') ?? [])
    context.refer(parameter.get('name'), scope, { isWrite: true });
  return scope;
}

export function localScope(
  { document, declarations }: BindContext,
  owner: SyntaxNode,
  nodes: ReadonlyMap<string, SyntaxNode>,
  parameters: readonly string[] = [],
): Scope {
  if (nodes.size === 0) return NOTHING;
  const id = declarations.byNode.get(owner)?.id ?? document.uri;
  const symbols: SymbolInfo[] = [];
  nodes.forEach((node, name) => {
    // A Func's parameter is one of its locals, and keyword arguments must find it under the same id.
    const detail = parameters.includes(name) ? 'parameter' : undefined;
    symbols.push(Object.assign(parameterSymbol({ id }, name, document.locate(node)), { kind: 'local', detail }));
  });
  return scopeOf(symbols);
}

/** Those of an agent or a library. */
export function bindIncludes(context: BindContext): void {
  const { document, project, refer } = context;
  const self = fileSymbolOf(context);
  for (const include of nodesOf(document, 'include')) {
    const name = includedName(include);
    if (name === undefined) continue;
    const target = resolveInclude(project, self, name);
    const all = (): SymbolInfo[] => project.exports('library').filter(({ id }) => !project.pathOf(id).includes('/'));
    const span = target.kind === 'library' ? lastNameIn(include) : include.get('name');
    refer(include.get('name'), { lookup: () => [target], all: () => [...all(), CLONES] }, { span });
  }
}
