import type { Document } from '../dialect/dialect-config.ts';
import type { Project } from '../symbols/project.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';

const REFINE = Symbol('refine');

interface Refinable extends SymbolInfo {
  readonly [REFINE]?: (project: Project) => SymbolInfo | undefined;
}

export function refinable(symbol: SymbolInfo, document: Document): Refinable {
  return { ...symbol, [REFINE]: (project) => document.dialect.schemaInfo.refineExport?.(symbol, document, project) };
}

/** The hooks ask through the reader's own view, so the reader is checked again when anything that they saw changes. */
export function withRefinedExports(project: Project): Project {
  let refined: Map<SymbolInfo, SymbolInfo | undefined> | undefined;
  const refine = (symbol: Refinable): SymbolInfo | undefined => {
    if (!symbol[REFINE]) return symbol;
    refined ??= new Map();
    if (!refined.has(symbol)) refined.set(symbol, symbol[REFINE](project));
    return refined.get(symbol);
  };
  const exports: Project['exports'] = (kind, name) => {
    const symbols = project.exports(kind, name);
    return symbols.some(isRefinable) ? symbols.flatMap((symbol) => refine(symbol) ?? []) : symbols;
  };
  const view = { ...project };
  view.exports = exports;
  return view;
}

function isRefinable(symbol: Refinable): boolean {
  return symbol[REFINE] !== undefined;
}
