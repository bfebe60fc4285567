import type { Project } from '@orchlang/language';
import { namesOf } from '../names/file-names.ts';
import { fileOfFunc } from '../names/project-names.ts';
import { type FileSymbol, isKind, memberNamed, type OrchSymbol } from '../names/symbols.ts';
import { splitPath } from './effects.ts';

const NO_FUNCS: ReadonlySet<OrchSymbol<'Func'>> = new Set();

/** The Funcs that code in `file` may call, directly or through other Funcs. Naming a Func counts as calling it. */
export function reachableFuncs(
  project: Project,
  file: FileSymbol,
  uses: readonly string[],
): ReadonlySet<OrchSymbol<'Func'>> {
  return uses.length === 0 ? NO_FUNCS : withCallees(project, funcsNamed(project, file, uses));
}

/** These Funcs, and all that they may call. */
export function withCallees(project: Project, funcs: readonly OrchSymbol<'Func'>[]): Set<OrchSymbol<'Func'>> {
  const reached = new Set(funcs);
  for (const func of reached) {
    const { uses } = func.data.effects;
    const owner = uses.length > 0 && fileOfFunc(project, func);
    if (owner) for (const callee of funcsNamed(project, owner, uses)) reached.add(callee);
  }
  return reached;
}

function funcsNamed(project: Project, file: FileSymbol, uses: readonly string[]): OrchSymbol<'Func'>[] {
  const { funcs, libraries } = namesOf(project, file);
  return uses.flatMap((path) => {
    const { root, member } = splitPath(path);
    const library = libraries.find((each) => each.name === root);
    const named = library && member !== undefined ? [memberNamed(library, 'Func', member)] : funcs.lookup(root);
    return (named.length > 0 ? named : (library?.members ?? [])).filter((symbol) => isKind(symbol, 'Func'));
  });
}
