import { LIMITS } from '../limits.ts';
import type { Name } from '../parsing/expression.ts';
import { exceed, fail, type Place } from '../problem.ts';
import { checkAssignable, keyOf } from './names.ts';

/** A `Func` is async if its body needs that. A `type` scope holds type parameters and what may use them. */
export type ScopeKind = 'Func' | 'def' | 'async def' | 'lambda' | 'class' | 'type' | 'comprehension' | 'generator';
type Role = 'parameter' | 'assigned' | 'annotated' | 'imported' | 'read' | 'iterated' | 'global' | 'nonlocal';

const BINDINGS: readonly Role[] = ['parameter', 'assigned', 'annotated', 'imported'];

/** What one function, class or comprehension does with its names, and the rules of Python's that depend on it. */
export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  /** The first use of each thing that decides what sort of function this is. */
  readonly uses: Partial<Record<'await' | 'yield' | 'yield from' | 'return value', Place>> = {};
  private readonly roles = new Map<string, Set<Role>>();
  private readonly nonlocals: Name[] = [];
  private readonly children: Scope[] = [];
  private blocks = 0;

  constructor(kind: ScopeKind, parameters: readonly Name[] = [], parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
    parent?.children.push(this);
    // Python 3.12 compiles a comprehension into the function around it.
    if (kind === 'comprehension' && parent) this.blocks = parent.blocks;
    for (const name of parameters) this.record(name, 'parameter');
  }

  get isComprehension(): boolean {
    return this.kind === 'comprehension' || this.kind === 'generator';
  }

  has(name: Name, ...roles: readonly Role[]): boolean {
    const known = this.roles.get(keyOf(name));
    return roles.some((role) => known?.has(role));
  }

  record(name: Name, role: Role): void {
    if (role !== 'read' && role !== 'global' && role !== 'nonlocal') checkAssignable(name);
    if (role === 'annotated' && this.has(name, 'global', 'nonlocal')) {
      fail(name, `\`${name.text}\` belongs to another scope, so it cannot be annotated here`);
    }
    const key = keyOf(name);
    this.roles.set(key, (this.roles.get(key) ?? new Set<Role>()).add(role));
  }

  declare(name: Name, role: 'global' | 'nonlocal'): void {
    const quoted = `\`${name.text}\``;
    if (this.has(name, 'parameter')) fail(name, `${quoted} is a parameter, so it cannot be \`${role}\``);
    if (this.has(name, 'read', 'assigned', 'annotated')) {
      fail(name, `${quoted} is used before it is declared \`${role}\``, 'move this line up');
    }
    if (this.has(name, role === 'global' ? 'nonlocal' : 'global')) {
      fail(name, `${quoted} cannot be both \`global\` and \`nonlocal\``);
    }
    if (role === 'nonlocal') this.nonlocals.push(name);
    this.record(name, role);
  }

  /** Runs `read` inside `count` more of CPython's blocks. */
  withinBlocks<Result>(count: number, place: Place, read: () => Result): Result {
    this.blocks += count;
    if (this.blocks > LIMITS.blocks) {
      exceed(place, `Python nests at most ${LIMITS.blocks} loops, \`try\` and \`with\` blocks`);
    }
    const result = read();
    this.blocks -= count;
    return result;
  }

  /** Checks what can be known only when the whole body has been read. */
  finish(): void {
    for (const name of this.nonlocals) {
      if (this.parent?.binds(name)) continue;
      const help = 'memory is `Private.name` or `Public.name`, and needs no declaration';
      fail(name, `no function around this one has a variable \`${name.text}\``, this.parent ? undefined : help);
    }
    const { uses } = this;
    if (this.kind === 'async def' || (this.kind === 'Func' && uses.await)) {
      if (uses['yield from']) fail(uses['yield from'], 'an async function cannot use `yield from`');
      if (uses.yield && uses['return value']) fail(uses['return value'], 'an async generator cannot return a value');
    }
    for (const child of this.children) child.finish();
  }

  private binds(name: Name): boolean {
    if (this.kind === 'class') return name.text === '__class__' || this.parent?.binds(name) === true;
    if (this.has(name, 'global')) return false;
    if (this.has(name, ...BINDINGS)) return this.kind !== 'type';
    return this.parent?.binds(name) === true;
  }
}
