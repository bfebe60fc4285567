import type { SyntaxNode } from '@orchlang/language';
import { normalizeName } from './symbols.ts';
import { isAssigned } from './usage.ts';

export interface PythonScope {
  readonly kind: 'function' | 'comprehension' | 'class';
  readonly parent: PythonScope | undefined;
  /** The first place at which each name is bound. */
  readonly bindings: Map<string, SyntaxNode>;
}

export interface Occurrence {
  readonly name: string;
  readonly node: SyntaxNode;
  readonly scope: PythonScope;
  readonly isBinding: boolean;
}

export interface PythonNames {
  readonly outermost: PythonScope;
  /** In the order in which they are evaluated, so the right side of an assignment comes before its left. */
  readonly occurrences: readonly Occurrence[];
  /** Names in `global` statements. */
  readonly globals: ReadonlySet<string>;
  readonly isAsync: boolean;
}

const COMPREHENSIONS = new Set([
  'list_comprehension',
  'set_comprehension',
  'dictionary_comprehension',
  'generator_expression',
]);

/** The scope whose variable an occurrence is, by Python's rules. `undefined` if the body does not define it. */
export function definingScope({ name, scope }: Occurrence): PythonScope | undefined {
  for (let around: PythonScope | undefined = scope; around; around = around.parent) {
    if (around.bindings.has(name) && (around === scope || around.kind !== 'class')) return around;
  }
  return undefined;
}

/** Finds where a Func's body binds and reads names. */
export function findPythonNames(module: SyntaxNode | undefined): PythonNames {
  const open = (kind: PythonScope['kind'], parent?: PythonScope): PythonScope => ({
    kind,
    parent,
    bindings: new Map(),
  });
  const outermost = open('function');
  const occurrences: Occurrence[] = [];
  const globals = new Set<string>();
  /** The scopes that run as part of the Func's own call. A generator expression runs later, so it may await by itself. */
  const immediate = new Set([outermost]);
  let isAsync = false;

  const note = (node: SyntaxNode | undefined, scope: PythonScope, isBinding: boolean): void => {
    if (!node) return;
    const name = normalizeName(node.text);
    if (isBinding && !scope.bindings.has(name)) scope.bindings.set(name, node);
    occurrences.push({ name, node, scope, isBinding });
  };
  const visitAll = (nodes: readonly (SyntaxNode | undefined)[], scope: PythonScope): void => {
    for (const node of nodes) if (node) visit(node, scope);
  };
  const outsideComprehensions = (scope: PythonScope): PythonScope =>
    scope.kind === 'comprehension' && scope.parent ? outsideComprehensions(scope.parent) : scope;

  const visitDefinition = (node: SyntaxNode, scope: PythonScope): void => {
    const signature = open('function', scope);
    node.get('type_parameters')?.walk((part) => {
      if (part.type === 'identifier') note(part, signature, true);
    });
    const inner = open(node.type === 'class_definition' ? 'class' : 'function', signature);
    const around = signature.bindings.size > 0 ? signature : scope;
    for (const parameter of node.get('parameters')?.children ?? []) {
      visitAll([parameter.get('type'), parameter.get('value')], around);
      note(firstIdentifier(parameter), inner, true);
    }
    visitAll([node.get('superclasses'), node.get('return_type')], around);
    note(node.get('name'), scope, true);
    visitAll([node.get('body')], inner);
  };

  const visitComprehension = (node: SyntaxNode, scope: PythonScope): void => {
    const inner = open('comprehension', scope);
    if (immediate.has(scope) && node.type !== 'generator_expression') immediate.add(inner);
    const first = node.children.find((child) => child.type === 'for_in_clause');
    visitAll(first?.getAll('right') ?? [], scope);
    visitAll(first?.children.filter((child) => child.field !== 'right') ?? [], inner);
    visitAll([...node.children.filter((child) => child !== first && child.field !== 'body'), node.get('body')], inner);
  };

  const visitPattern = (node: SyntaxNode, scope: PythonScope): void => {
    const [first, second] = node.children;
    if (node.type === 'identifier') {
      if (node.parent?.type !== 'keyword_pattern') note(node, scope, true);
    } else if (node.type === 'dotted_name') {
      const isClassName = node.parent?.type === 'class_pattern';
      note(first, scope, !second && !isClassName);
    } else {
      for (const child of node.children) visitPattern(child, scope);
    }
  };

  function visit(node: SyntaxNode, scope: PythonScope): void {
    if (node.type === 'await' || node.type === 'async') isAsync ||= immediate.has(scope);
    if (!node.named) return;
    switch (node.type) {
      case 'identifier':
        if (node.field === 'left' && node.parent?.type === 'augmented_assignment') note(node, scope, false);
        note(node, scope, isAssigned(node));
        return;
      case 'attribute':
        visitAll([node.get('object')], scope);
        return;
      case 'member_type':
        visitAll([node.children[0]], scope);
        return;
      case 'keyword_argument':
        visitAll([node.get('value')], scope);
        return;
      case 'assignment':
      case 'augmented_assignment':
        // An annotation is left out, since Python does not evaluate that of a local variable.
        visitAll([node.get('right'), node.get('left')], scope);
        return;
      case 'for_statement':
        visitAll([node.get('right'), ...node.children.filter((child) => child.field !== 'right')], scope);
        return;
      case 'named_expression':
        visitAll([node.get('value')], scope);
        note(node.get('name'), outsideComprehensions(scope), true);
        return;
      case 'import_statement':
      case 'import_from_statement':
        for (const imported of node.getAll('name'))
          note(imported.get('alias') ?? firstIdentifier(imported), scope, true);
        return;
      case 'global_statement':
        for (const name of node.children) if (name.type === 'identifier') globals.add(normalizeName(name.text));
        return;
      case 'function_definition':
      case 'class_definition':
      case 'lambda':
        visitDefinition(node, scope);
        return;
      case 'case_pattern':
        visitPattern(node, scope);
        return;
      case 'type_alias_statement':
        // The grammar also takes `type(x).a = 1` for an alias.
        if (node.get('left')?.text.startsWith('(')) break;
        note(firstIdentifier(node), scope, true);
        return;
    }
    if (COMPREHENSIONS.has(node.type)) visitComprehension(node, scope);
    else for (const child of node.children) visit(child, scope);
  }

  visitAll([module], outermost);
  return { outermost, occurrences, globals, isAsync };
}

function firstIdentifier(node: SyntaxNode): SyntaxNode | undefined {
  let found: SyntaxNode | undefined;
  node.walk((each) => {
    if (each.type === 'identifier') found ??= each;
  });
  return found;
}
