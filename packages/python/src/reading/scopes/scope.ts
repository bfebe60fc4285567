import { LIMITS } from '../limits.ts';
import type { Name } from '../parsing/expression.ts';
import { exceed, fail, type Place } from '../problem.ts';
import { checkAssignable, keyOf } from './names.ts';

/** A `Func` is async if its body needs that. A `type` scope holds type parameters and what may use them. */
export type ScopeKind = 'Func' | 'def' | 'async def' | 'lambda' | 'class' | 'type' | 'comprehension' | 'generator';
const BINDINGS = ['parameter', 'assigned', 'annotated', 'defined', 'imported', 'iterated'] as const;
type Role = (typeof BINDINGS)[number] | 'read' | 'assigned outside' | 'global' | 'nonlocal';

export interface NameUse extends Place {
  /** In the form in which Python compares names. */
  readonly name: string;
  /** `defined` is by `def`, `class` or `type`. What is only `mentioned`, as in a local's annotation, need not exist. */
  readonly role: 'read' | 'mentioned' | 'parameter' | 'assigned' | 'defined' | 'imported';
  /** The nested scope whose variable this is. None for the body's own variables, and for names from outside. */
  readonly owner: { readonly kind: ScopeKind } | undefined;
}

interface Sighting {
  readonly name: Name;
  readonly key: string;
  readonly scope: Scope;
  role: Role | 'mentioned';
}

const SHOWN_AS = { annotated: 'assigned', iterated: 'assigned', nonlocal: 'mentioned' } as const;

/** What one function, class or comprehension does with its names, and the rules of Python's that depend on it. */
export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  /** The first use of each thing that decides what sort of function this is. */
  readonly uses: Partial<Record<'await' | 'yield' | 'yield from' | 'return value', Place>> = {};
  private readonly roles = new Map<string, Set<Role>>();
  private readonly nonlocals: Name[] = [];
  private readonly children: Scope[] = [];
  /** One list for the whole body. */
  private readonly sightings: Sighting[];
  private blocks = 0;

  constructor(kind: ScopeKind, parameters: readonly Name[] = [], parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
    this.sightings = parent?.sightings ?? [];
    parent?.children.push(this);
    // Python 3.12 compiles a comprehension into the function around it.
    if (kind === 'comprehension' && parent) this.blocks = parent.blocks;
    for (const name of parameters) this.record(name, 'parameter');
  }

  get isComprehension(): boolean {
    return this.kind === 'comprehension' || this.kind === 'generator';
  }

  get defersCode(): boolean {
    const { uses, children } = this;
    return (
      Boolean(uses.yield ?? uses['yield from']) ||
      children.some((child) => child.kind !== 'comprehension' || child.defersCode)
    );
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
    this.sightings.push({ name, key, scope: this, role });
  }

  /** For code that Python compiles and does not run. */
  withoutRunning(read: () => void): void {
    const start = this.sightings.length;
    read();
    for (const sighting of this.sightings.slice(start)) if (sighting.role === 'read') sighting.role = 'mentioned';
  }

  /** Says whose variable each name of the body is, once all of it has been read. */
  resolveNames(): { names: NameUse[]; globals: Set<string> } {
    const names: NameUse[] = [];
    const globals = new Set<string>();
    const owners = new Map<Scope | undefined, NameUse['owner']>();
    for (const { name, key, scope, role } of this.sightings) {
      if (role === 'global') globals.add(key);
      if (role === 'global' || role === 'assigned outside' || (role === 'parameter' && scope === this)) continue;
      // A class looks further out for a name that it has not assigned yet, as in `time: time.struct_time`.
      const mayBeOuter = role === 'read' && scope.kind === 'class' && scope.has(name, ...BINDINGS);
      const owner = mayBeOuter || scope === this ? undefined : scope.ownerOf(name);
      if (owner?.parent && !owners.has(owner)) owners.set(owner, { kind: owner.kind });
      const shown = role === 'annotated' || role === 'iterated' || role === 'nonlocal' ? SHOWN_AS[role] : role;
      const { start, end } = name;
      names.push({ name: key, start, end, role: mayBeOuter ? 'mentioned' : shown, owner: owners.get(owner) });
    }
    return { names, globals };
  }

  declare(name: Name, role: 'global' | 'nonlocal'): void {
    const quoted = `\`${name.text}\``;
    if (this.has(name, 'parameter')) fail(name, `${quoted} is a parameter, so it cannot be \`${role}\``);
    if (this.has(name, 'read', 'assigned', 'annotated', 'defined')) {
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
      const owner = this.ownerOf(name);
      if (owner && owner.kind !== 'type' && !owner.has(name, 'global')) continue;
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

  /** The nearest scope that binds a name or declares it `global`. A class hides its variables from what is inside it. */
  private ownerOf(name: Name, isInside = false): Scope | undefined {
    const owns =
      this.kind === 'class' && isInside
        ? name.text === '__class__'
        : this.has(name, 'global', ...BINDINGS) && !this.has(name, 'nonlocal');
    // The annotations of a generic method still see its class.
    return owns ? this : this.parent?.ownerOf(name, isInside || this.kind !== 'type');
  }
}
