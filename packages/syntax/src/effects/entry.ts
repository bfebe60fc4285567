import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { callableSubject, type Effect, type Part } from '@orchlang/python';
import { funcBodyOf } from '../names/func-body.ts';
import { parametersOf } from '../names/parameters.ts';
import { mayBeOuter, type Reading, rebinds } from '../names/reading.ts';
import { isKind, normalizeName, type OrchSymbol, targetOf } from '../names/symbols.ts';
import { lastNameOf } from '../names/usage.ts';
import { gathers, parameterFor } from '../names/written-parameters.ts';
import { isSamePart } from './parts.ts';

type Func = OrchSymbol<'Func'>;

/** One piece of code in the table of effects: what its names stand for, and the effects that have been found. */
export class Entry {
  readonly file: ResolvedFile;
  readonly reading: Reading;
  /** The Func whose body it is. */
  readonly self: Func | undefined;
  /** The subject of each expression that is a variable. */
  readonly variables = new Map<SyntaxNode, string>();
  readonly #effects = new Map<string, Effect[]>();
  #reads: Map<string, SyntaxNode[]> | undefined;

  constructor(file: ResolvedFile, reading: Reading) {
    const self = reading.func && file.declarations.byNode.get(reading.func);
    this.file = file;
    this.reading = reading;
    this.self = isKind(self, 'Func') ? self : undefined;
  }

  get effects(): Effect[] {
    const effects: Effect[] = [];
    for (const ofSubject of this.#effects.values()) for (const effect of ofSubject) effects.push(effect);
    return effects;
  }

  note(action: Effect['action'], subject: string, at: SyntaxNode, part?: Part, into?: string): void {
    const known = this.#effects.get(subject);
    if (known?.some((each) => each.action === action && each.into === into && isSamePart(each.part, part))) return;
    const effect = { action, subject, line: this.file.document.lines.positionAt(at.start).line + 1, part, into };
    if (known) known.push(effect);
    else this.#effects.set(subject, [effect]);
  }

  /** A callable, or one of its parameters. The parameter `''` is its result. */
  subjectOf(func: Func, parameter?: string): string {
    return callableSubject(this.file.project.pathOf(func.location?.uri ?? ''), func.name, parameter);
  }

  /** The subject of a callable's parameter, by its place or its name. */
  parameterOf(callee: SyntaxNode, which: number | string): string | undefined {
    const func = targetOf(this.file, lastNameOf(callee));
    if (func?.kind !== 'Func') return undefined;
    const parameter = parameterFor(parametersOf(this.file.project, func), which);
    // What `*rest` or `**more` gathers is not followed, and so counts as handed away.
    return parameter && !gathers(parameter) ? this.subjectOf(func, parameter.name) : undefined;
  }

  variableAt(node: SyntaxNode): string | undefined {
    const agent = node.field === 'name' ? targetOf(this.file, node.parent?.parent?.get('target')) : undefined;
    // That is the `job` of `Worker FOR job IN jobs`.
    return agent ? `${agent.name}.${normalizeName(node.text)}` : this.variables.get(node);
  }

  /** Where a local or a parameter is read. Those of one name in nested scopes count as one, which only adds effects. */
  readsOf(name: string): readonly SyntaxNode[] | undefined {
    return (this.#reads ??= this.#findReads()).get(name);
  }

  /** Whether other code can get at a local, through a class or a `global` statement. */
  isExposed(name: string): boolean {
    const { func } = this.reading;
    return func !== undefined && funcBodyOf(func).exposed.has(name);
  }

  /** The name of the built-in that an expression is, or `json.dumps`. */
  builtInAt(callee: SyntaxNode): string | undefined {
    if (targetOf(this.file, callee)?.kind === 'built-in') return callee.text;
    if (callee.text !== 'json.dumps') return undefined;
    const bindings = this.reading.uses.filter((use) => use.path === 'json' && use.role !== 'read');
    const isModule =
      bindings.length > 0
        ? bindings.every(({ node }) => node.parent?.parent?.type === 'import_statement' && node.field !== 'alias')
        : targetOf(this.file, callee.get('object'))?.kind === 'module';
    return isModule ? callee.text : undefined;
  }

  #findReads(): Map<string, SyntaxNode[]> {
    const reads = new Map<string, SyntaxNode[]>();
    for (const use of this.reading.uses) {
      const { origin, name, node } = use;
      if (origin === 'variable' || origin === 'memory') continue;
      if (!this.self && mayBeOuter(use) && targetOf(this.file, node)?.kind !== 'local') continue;
      if (!reads.has(name)) reads.set(name, []);
      if (!rebinds(use)) reads.get(name)?.push(node);
    }
    return reads;
  }
}
