import type { CallableData } from '@orchlang/python';

/** A Task and a route are summed up as a callable is. */
export type Effects = CallableData['effects'];

/** What running an agent may assign, as far as no other file bears on it. */
export interface OwnWrites extends Pick<Effects, 'leaksMemory'> {
  /** The ids of its own variables. */
  readonly variables: readonly string[];
  /** The names that it assigns which may be globals. Its own variables are among them, since each may mirror one. */
  readonly globals: readonly string[];
  /** The names that may be Funcs of its libraries. */
  readonly uses: readonly string[];
}

export const NO_EFFECTS: Effects = { assigns: [], uses: [], leaksMemory: false };

/** Takes the first two names of a path in a summary, such as `Private.x` or `tools.search`. */
export function splitPath(path: string): { root: string; member: string | undefined } {
  const dot = path.indexOf('.');
  if (dot < 0) return { root: path, member: undefined };
  const next = path.indexOf('.', dot + 1);
  return { root: path.slice(0, dot), member: path.slice(dot + 1, next < 0 ? path.length : next) };
}

/** Sorted, so that moving a line changes no summary and wakes no other file. */
export function distinct(paths: string[]): string[] {
  return paths.length > 1 ? [...new Set(paths)].sort() : paths;
}
