/**
 * Follows a value upwards from where it is named, through expressions and locals, in ORCH's tree or in Python's.
 *
 * `xs.append(1)` changes the list alone. `send(xs[i]["text"])` hands away that field of each item, which is harmless when
 * it is a string. `len(xs)` does nothing. Where the trail is lost the value counts as handed away, so code that is not
 * known here can only cost time.
 */
import type { SyntaxNode } from '@orchlang/language';
import type { Effect, Part } from '@orchlang/python';
import { words } from '../names/python-words.ts';
import { normalizeName } from '../names/symbols.ts';
import {
  argumentsAfter,
  calleeNodeOf,
  callTaking,
  indexAfter,
  isAssigned,
  isStarred,
  memberAfter,
  updateOperatorOf,
} from '../names/usage.ts';
import type { Entry } from './entry.ts';
import { changeByMethod, copied, itemOf, resultsOfBuiltIn, resultsOfMethod, WHOLE, wrapped } from './parts.ts';

const LOOKERS = words(`comparison comparison_operator unary unary_operator not_operator interpolation format_expression
  expression_statement call_statement slice if_clause clone_selector nonlocal_statement`);
const WRAPPERS = words(`list tuple set expression_list pair list_comprehension set_comprehension generator_expression`);
const CARRIERS = words(`parenthesized parenthesized_expression explicit_call await boolean_operator
  conditional_expression dict dictionary dictionary_comprehension`);
const LITERALS = words('number integer float string format_string');
const UNPACKERS = words('list tuple pattern_list tuple_pattern list_pattern');

/** How many parts one expression is followed as. `node = node["next"]` would go on for ever. */
const MOST_PARTS = 32;

/** Notes in an entry what its code does with some subjects. */
export class Trail {
  readonly #entry: Entry;
  readonly #pending: { readonly subject: string; readonly node: SyntaxNode; readonly part: Part }[] = [];
  /** The one whose value is being followed. */
  #subject = '';
  #seen: Map<string, Set<string>> | undefined;

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  /** Takes an expression that stands for a subject. */
  start(subject: string, node: SyntaxNode): void {
    this.#pending.push({ subject, node, part: WHOLE });
  }

  explore(): void {
    for (const { subject, node, part } of this.#pending) {
      this.#subject = subject;
      if (!this.#step(node, part)) this.#note('hand', node, part);
    }
  }

  #follow(node: SyntaxNode, part: Part): boolean {
    this.#pending.push({ subject: this.#subject, node, part });
    return true;
  }

  /** For where trails may meet or go in circles: at a local's name, or at the offset where a call ends. */
  #followOnce(meeting: string | number, nodes: readonly SyntaxNode[], part: Part): boolean {
    const place = `${meeting} ${this.#subject}`;
    const seen = (this.#seen ??= new Map<string, Set<string>>()).get(place) ?? new Set<string>();
    const key = JSON.stringify(part);
    if (seen.has(key)) return true;
    this.#seen.set(place, seen.add(key));
    return seen.size <= MOST_PARTS && nodes.every((node) => this.#follow(node, part));
  }

  #note(action: Effect['action'], at: SyntaxNode, part: Part, into?: string): true {
    const changesWrapper = part.wrappers > 0 && (action === 'append' || action === 'change');
    if (!changesWrapper) this.#entry.note(action, this.#subject, at, part, into);
    return true;
  }

  /** Goes on to where this expression's value goes next. False: it is lost from sight. */
  #step(node: SyntaxNode, part: Part): boolean {
    const { parent, field } = node;
    if (!parent) return false;
    if (isAssigned(node)) {
      const operator = updateOperatorOf(node);
      return !operator || this.#note(operator === '+=' ? 'append' : 'change', node, part);
    }
    // tree-sitter-python reads `x := a if b else c` as if only `a` were assigned.
    if (parent.children[0]?.type === 'named_expression') return false;
    if (field === 'condition' || LOOKERS.has(parent.type)) return true;
    if (WRAPPERS.has(parent.type)) return !isStarred(node) && this.#follow(parent, wrapped(part));
    if (CARRIERS.has(parent.type)) return this.#follow(parent, part);
    switch (parent.type) {
      case 'binary':
      case 'binary_operator':
        return this.#stepToOperation(parent, part);
      case 'dictionary_splat':
        return parent.parent?.type === 'dictionary' && this.#follow(parent, copied(part));
      case 'subscript':
        return this.#stepInside(node, parent, part);
      case 'attribute':
        return this.#stepToMethod(node, parent, part);
      case 'for_statement':
      case 'for_in_clause':
        return this.#bindAll(targetsOf(parent), itemOf(part), node);
      case 'fan_out':
        return this.#bindAll(parent.getAll('name'), itemOf(part), node);
      case 'assignment':
        return this.#stepToTargets(node, parent, part);
      case 'return_statement': {
        const self = parent.ancestor('function_definition') ? undefined : this.#entry.self;
        return this.#leadTo('flow', self && this.#entry.subjectOf(self, ''), node, part);
      }
      default:
        return this.#stepToCallee(node, part);
    }
  }

  #stepToOperation(operation: SyntaxNode, part: Part): boolean {
    const operator = operation.get('operator')?.type;
    if (operator === 'AND' || operator === 'OR') return this.#follow(operation, part);
    // No container can be added to a number or a string.
    const isScalar = operator !== '*' && (isLiteral(operation.get('left')) || isLiteral(operation.get('right')));
    return isScalar || this.#follow(operation, copied(part));
  }

  #stepInside(node: SyntaxNode, subscript: SyntaxNode, part: Part): boolean {
    const index = indexAfter(node);
    if (!index) return !isAssigned(subscript);
    if (isAssigned(subscript)) this.#note('change', node, part);
    if (subscript.children.some(({ type }) => type === ',')) return this.#follow(subscript, itemOf(part));
    return this.#follow(subscript, index.type === 'slice' ? copied(part) : itemOf(part, index));
  }

  #stepToMethod(node: SyntaxNode, attribute: SyntaxNode, part: Part): boolean {
    const [method, given, call] = [memberAfter(node)?.text ?? '', argumentsAfter(attribute), attribute.parent];
    if (!given || !call) return false;
    const change = changeByMethod(method);
    if (change) return this.#note(change, node, part);
    return resultsOfMethod(method, part, given[0])?.every((result) => this.#follow(call, result)) ?? false;
  }

  #stepToTargets(node: SyntaxNode, assignment: SyntaxNode, part: Part): boolean {
    if (node.field === 'type' || (assignment.get('operator')?.type ?? '=') !== '=') return false;
    // Python's `a = b = value` is one assignment inside another.
    if (assignment.field === 'right') this.#follow(assignment, part);
    return this.#bindAll(targetsOf(assignment), assignment.getAll('values').length > 1 ? wrapped(part) : part, node);
  }

  #bindAll(targets: readonly SyntaxNode[], part: Part, at: SyntaxNode): boolean {
    return targets.every((target) => this.#bind(target, targets.length > 1 ? itemOf(part) : part, at));
  }

  #bind(target: SyntaxNode, part: Part, at: SyntaxNode): boolean {
    const { type, children } = target;
    const isGroup =
      type === 'parenthesized' || (type === 'tuple_pattern' && !children.some((each) => each.type === ','));
    if (isGroup || UNPACKERS.has(type)) {
      const items = children.filter((child) => child.named && child.type !== 'comment');
      return items.every((item) => !isStarred(item) && this.#bind(item, isGroup ? part : itemOf(part), at));
    }
    const name = type === 'identifier' && normalizeName(target.text);
    const reads = name && !this.#entry.isExposed(name) && this.#entry.readsOf(name);
    if (reads) return this.#followOnce(name, reads, part);
    const container = children[0];
    if (type !== 'subscript' || !container) return this.#leadTo('flow', this.#entry.variableAt(target), at, part);
    return (
      indexAfter(container)?.type !== 'slice' && this.#leadTo('store', this.#entry.variableAt(container), at, part)
    );
  }

  #leadTo(action: 'flow' | 'store', into: string | undefined, at: SyntaxNode, part: Part): boolean {
    return into !== undefined && this.#note(action, at, part, into);
  }

  #stepToCallee(node: SyntaxNode, part: Part): boolean {
    const argument = node.parent?.type === 'keyword_argument' ? node.parent : node;
    const call = callTaking(argument);
    const callee = calleeNodeOf(call);
    const given = argumentsAfter(callee) ?? [];
    if (!call || !callee || given.some(isStarred)) return false;

    const keyword = keywordOf(argument);
    const position = given.indexOf(argument);
    const parameter = this.#entry.parameterOf(callee, keyword ?? position);
    if (parameter !== undefined || keyword !== undefined) return this.#leadTo('flow', parameter, node, part);

    const builtIn = this.#entry.builtInAt(callee);
    if (builtIn !== undefined) {
      const keywords = given.flatMap((each) => keywordOf(each) ?? []);
      // These name code that is called with the value.
      if (
        keywords.some(
          (each) => /^(key|default|cls|\*\*)$/.test(each) && (each !== 'default' || builtIn === 'json.dumps'),
        )
      )
        return false;
      const results =
        builtIn === 'json.dumps' ? [] : resultsOfBuiltIn(builtIn, part, position, given.length - keywords.length);
      return results?.every((result) => this.#followOnce(call.end, [call], result)) ?? false;
    }
    const object = callee.type === 'attribute' ? callee.get('object') : undefined;
    const method = memberAfter(object)?.text;
    if (object && method === 'append') return this.#leadTo('store', this.#entry.variableAt(object), node, part);
    return /string$/.test(object?.type ?? '') && (method === 'join' || method === 'format');
  }
}

/** Whether it is a number or a string, or made of nothing else. */
function isLiteral(node: SyntaxNode | undefined): boolean {
  if (node?.type !== 'binary' && node?.type !== 'binary_operator') return LITERALS.has(node?.type ?? '');
  return LITERALS.has(node.get('left')?.type ?? '') && isLiteral(node.get('right'));
}

function targetsOf(statement: SyntaxNode): SyntaxNode[] {
  return statement.getAll(statement.get('left') ? 'left' : 'targets');
}

function keywordOf(argument: SyntaxNode): string | undefined {
  if (argument.type === 'dictionary_splat') return '**';
  return argument.type === 'keyword_argument' ? argument.get('name')?.text : undefined;
}
