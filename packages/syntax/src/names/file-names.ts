import { nestScopes, type Project, type Scope, scopeOf, type SymbolInfo } from '@orchlang/language';
import { memoized } from '../memoized.ts';
import { CLONES } from './built-ins.ts';
import { givesWay, isReserved } from './giving-way.ts';
import { fileNamed, graphIncludes, graphOf } from './project-names.ts';
import { type FileSymbol, isKind, type OrchSymbol, undeclaredSymbol } from './symbols.ts';

/** What a file's Funcs and `Include` lines put in scope. It is made from the file's symbol, so other files can ask too. */
export interface FileNames {
  readonly libraries: readonly OrchSymbol<'library'>[];
  /** Its own Funcs, then those of its libraries. Looking up a name that two libraries offer gives both. */
  readonly funcs: Scope;
  /** What may stand before a dot: libraries, modules and `clones`. */
  readonly namespaces: Scope;
}

const namesByFile = memoized<Project, Map<string, FileNames>>(() => new Map());

export function namesOf(project: Project, file: FileSymbol): FileNames {
  const byFile = namesByFile(project);
  let names = byFile.get(file.id);
  if (!names) byFile.set(file.id, (names = collectNames(project, file)));
  return names;
}

/** `Include name`, in an agent or a library, is a library if there is one, else `clones`, else a Python module. */
export function resolveInclude(project: Project, file: FileSymbol, name: string): SymbolInfo {
  const [topName = name] = name.split('.');
  const module = undeclaredSymbol('module', topName, { detail: 'Python module' });
  if (file.data.modules?.includes(name)) return module;
  const library = fileNamed(project, 'library', name);
  const { usedAsModules } = file.data;
  const isHidden =
    library &&
    usedAsModules &&
    givesWay(library) &&
    (usedAsModules.includes(name) || isReserved(name) || project.hasRival(name));
  return library && !isHidden ? library : name === CLONES.name ? CLONES : module;
}

/** What the `Include` lines of an agent or a library stand for. */
export function includedBy(project: Project, file: FileSymbol): SymbolInfo[] {
  return file.kind === 'graph'
    ? []
    : [...new Set(file.data.includes)].map((name) => resolveInclude(project, file, name));
}

function collectNames(project: Project, file: FileSymbol): FileNames {
  const included = includedBy(project, file);
  const libraries = included.filter((symbol) => isKind(symbol, 'library'));
  const sharesClones = graphIncludes(project, 'clones') || !graphOf(project);
  const isFunc = ({ kind }: SymbolInfo): boolean => kind === 'Func';
  return {
    libraries,
    funcs: nestScopes([
      scopeOf(file.members, isFunc),
      scopeOf(
        libraries.flatMap(({ members }) => members),
        isFunc,
      ),
    ]),
    namespaces: scopeOf([...included.filter((symbol) => !givesWay(symbol)), ...(sharesClones ? [CLONES] : [])]),
  };
}
