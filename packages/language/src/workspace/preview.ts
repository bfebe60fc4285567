import type { Document, ResolvedFile } from '../dialect/dialect-config.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Project } from '../symbols/project.ts';
import type { Reference } from '../symbols/reference.ts';
import { resolve } from '../symbols/resolve.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { type Analysis, analyze, type SeverityOverrides } from './analyze.ts';
import type { SourceFile } from './source-file.ts';

/** A project as it would be after some changes. It holds until the workspace next changes. */
export interface Preview {
  document(uri: string): Document | undefined;
  analysis(uri: string): Analysis | undefined;
  current(symbol: SymbolInfo): SymbolInfo;
  /** A file's references, without the cost of its lint passes. */
  resolve(uri: string): ResolvedFile | undefined;
}

export function createPreview(
  fileAt: (uri: string) => SourceFile | undefined,
  project: Project,
  severities: SeverityOverrides | undefined,
): Preview {
  const analyses = new Map<string, Analysis>();
  return {
    document: (uri) => fileAt(uri)?.document,
    current: (symbol) => (symbol.location && fileAt(symbol.location.uri)?.declarations.byId.get(symbol.id)) ?? symbol,
    analysis(uri) {
      const file = fileAt(uri);
      if (file && !analyses.has(uri)) analyses.set(uri, analyze(file, project, severities));
      return analyses.get(uri);
    },
    resolve(uri) {
      const source = fileAt(uri);
      return source && resolveAlone(source, project);
    },
  };
}

export function resolveAlone({ document, declarations }: SourceFile, project: Project): ResolvedFile {
  const references = new Map<SyntaxNode, Reference>();
  const file = { document, declarations, project, references };
  resolve(file, references);
  return file;
}
