/** An `Include` names a file by its path from the project's folder, with dots: `tools.search` is `tools/search.lib`. */
import type { FileRequest, Project, SymbolInfo } from '@orchlang/language';

export function includeNameOf(path: string): string {
  const dot = path.lastIndexOf('.');
  const stem = dot > path.lastIndexOf('/') ? path.slice(0, dot) : path;
  return /^\w*$/.test(stem) ? stem : stem.replaceAll('/', '.').normalize('NFKC');
}

/** What the file is called once it is included, or what a dotted name ends in. */
export function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The symbol of the file of this kind that an `Include` of this name means. */
export function fileIncludedAs(project: Project, kind: string, name: string): SymbolInfo | undefined {
  return project.exports(kind, lastPartOf(name)).find(({ id }) => includeNameOf(project.pathOf(id)) === name);
}

/** Brings a library in from its folder, unless the name is that of a Python module there. */
export function requestLibrary(name: string): FileRequest {
  const path = name.replaceAll('.', '/');
  return { path, kind: 'library', unless: [`${path}.py`, `${path}.pyc`, `${path}/__init__.py`] };
}

/** The library in one of a callable's `calls`, such as `tools.search` in `tools.search.find`. */
export function libraryOfCall(path: string): string {
  return path.replace(/\.[^.]*$/, '');
}
