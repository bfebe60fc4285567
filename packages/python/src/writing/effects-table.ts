/**
 * The table in which compiled code tells the runtime what it does to memory. `orch_runtime/core/effects.py` reads it.
 *
 * Each file states only its own code, in terms of subjects: a variable, a callable, or one of its parameters or its result.
 * The runtime joins the entries along the calls. A callable that has no entry may do anything.
 */
import type { CodeWriter } from '@orchlang/language';
import { pythonString } from './strings.ts';

/** Some of a subject's value. */
export interface Part {
  /** The way down to it. A step is a dict's key, or `null` for any item, key or value. */
  readonly path: readonly (string | null)[];
  /** How many new containers the code has put around it. */
  readonly wrappers: number;
}

export interface Effect {
  /**
   * - Of a variable: `read` and `assign`.
   * - Of a part: `append` adds to its end, `change` changes it but not its items, and after `hand` anything may happen to
   *   it and all that it holds. `flow` makes it the value of another subject, and `store` an item of one.
   * - Of a callable: `call`, or `keep` where it is taken as a value and may be called at any time. `later` says that
   *   some of its code may run after it has returned, as a lambda's does.
   * - Of the entry itself: `ask`, where it may ask a person, and `anything`, where the code cannot be followed.
   */
  readonly action:
    | 'read'
    | 'assign'
    | 'append'
    | 'change'
    | 'hand'
    | 'flow'
    | 'store'
    | 'call'
    | 'keep'
    | 'later'
    | 'ask'
    | 'anything';
  /** `Private.x` or `Public.x` of the calling agent, another's `Worker.x` with `*` for any name, or a `callableSubject`. */
  readonly subject: string;
  /** Of the source file, from 1. */
  readonly line: number;
  /** The whole value if there is none. */
  readonly part?: Part | undefined;
  /** The subject that a `flow` or a `store` leads to. */
  readonly into?: string | undefined;
}

/** A callable, or with `parameter` one of its parameters. The parameter `''` is its result. */
export function callableSubject(fileName: string, name: string, parameter?: string): string {
  return parameter === undefined ? `${fileName}:${name}` : `${fileName}:${name}(${parameter})`;
}

type Entries = ReadonlyMap<string, readonly Effect[]>;

/**
 * Writes a file's entries, a callable's under its name, and any other under a name with a space.
 * They are one string, which costs CPython next to nothing.
 */
export function emitEffects(code: CodeWriter, fileName: string, entries: Entries): void {
  code.line(`_orch.effects[${pythonString(fileName)}] = r'${jsonOf(entries)}'`);
}

function jsonOf(entries: Entries): string {
  const rows = Object.fromEntries([...entries].map(([name, effects]) => [name, effects.map(rowOf)]));
  return JSON.stringify(rows).replace(/[^ -&(-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function rowOf({ action, subject, line, part, into }: Effect): unknown[] {
  if (part?.path.length || part?.wrappers) return [action, subject, line, into ?? '', part.path, part.wrappers];
  return into ? [action, subject, line, into] : [action, subject, line];
}
