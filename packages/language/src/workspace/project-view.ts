import type { Fact, FactKind } from '../symbols/fact.ts';
import type { Project } from '../symbols/project.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { pathWithin } from '../text/uri.ts';
import type { Read } from './project-index.ts';
import { withRefinedExports } from './refined-exports.ts';

/** The project as one of its files sees it. */
export function projectView(folder: string, read: Read): Project {
  return withRefinedExports(unrefinedView(folder, read));
}

export function unrefinedView(folder: string, read: Read): Project {
  return {
    exports: (kind, name) => read('export', kind, name) as readonly SymbolInfo[],
    facts: <Value>(kind: FactKind<Value>, subject: string) =>
      read('fact', kind.name, subject) as readonly Fact<Value>[],
    pathOf: (uri) => pathWithin(folder, uri),
    hasRival: (path) => read('rival', '', path).length > 0,
    resource: (name) => read('resource', '', name)[0] as string | undefined,
    // The word `*` stands for every name.
    mayHaveLost: (name, files) =>
      [name, '*'].some((word) => read('lost', '', word).some((uri) => files?.includes(uri as string) ?? true)),
    hasSyntaxErrors: () => read('damaged', '', '').length > 0,
  };
}
