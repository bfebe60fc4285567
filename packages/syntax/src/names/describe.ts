import type { Document, SymbolDescription, SyntaxNode } from '@orchlang/language';
import { includeNameOf, type Parameter, signatureOf } from '@orchlang/python';
import { NO_EFFECTS } from '../effects/effects.ts';
import { summarizeEffects } from '../effects/summarize.ts';
import { memoized } from '../memoized.ts';
import type { DeclarationNode, FuncNode } from '../nodes.generated.ts';
import { nodesOf } from '../nodes.ts';
import { shapeOfAnnotation } from '../types/annotation-shapes.ts';
import { annotationText } from './annotations.ts';
import { isAgentArgument } from './bind-paths.ts';
import { isDottedModule } from './dotted-modules.ts';
import { includesIn } from './facts.ts';
import { funcBodyOf } from './func-body.ts';
import { usedAsModules } from './giving-way.ts';
import { readingOf } from './reading.ts';
import type { FileData, FuncData, TypeName, VariableData } from './symbols.ts';
import { writtenParameters } from './written-parameters.ts';

const NO_ROUTE: Pick<FileData, 'targets' | 'routeEffects'> = { targets: [], routeEffects: NO_EFFECTS };

export function describeVariable(node: SyntaxNode): SymbolDescription {
  const declaration = node as DeclarationNode;
  const data: VariableData = {
    type: declaration.get('type').text as TypeName,
    isPublic: declaration.get('visibility')?.type === 'Public',
    hasValue: declaration.get('value') !== undefined,
  };
  return { detail: data.isPublic ? `Public ${data.type}` : data.type, data };
}

export function describeFunc(
  node: SyntaxNode,
  document: Document,
  ownerKind: FuncData['owner']['kind'],
): SymbolDescription {
  const func = node as FuncNode;
  const { freeUses } = funcBodyOf(func);
  const shared = pythonGlobalsOf(document);
  const namesOf = (uses: typeof freeUses): string[] =>
    [...new Set(uses.map(({ name }) => name))].filter((name) => !shared.has(name));
  const [list, result] = [func.get('parameters'), func.get('result')];
  const parameters = list && writtenParameters(document, list);
  const data: FuncData = {
    owner: { kind: ownerKind, name: includeNameOf(document.path) },
    parameters,
    ...(result && { result: shapeOfAnnotation(result), resultAnnotation: annotationText(result) }),
    freeNames: parameters ? [] : namesOf(freeUses),
    agentArguments: namesOf(freeUses.filter((use) => isAgentArgument(use.node))),
    effects: summarizeEffects(document, readingOf(document, func)),
  };
  return parameters ? { detail: headerOf(document.nameOf(func.get('name')), parameters, data), data } : { data };
}

export function headerOf(name: string, parameters: readonly Parameter[], { resultAnnotation }: FuncData): string {
  return signatureOf(name, parameters) + (resultAnnotation ? ` -> ${resultAnnotation}` : '');
}

/** What other files know of this one. With no `route`, it has none, or one that is nothing to them. */
export function describeIncludes(document: Document, route = NO_ROUTE): FileData {
  const includes = includesIn(document).map(({ intended }) => intended);
  return {
    includes,
    modules: includes.filter((name) => isDottedModule(document, name)),
    targets: route.targets,
    // The graph includes agents, and may have thousands.
    usedAsModules: document.dialect.schemaInfo.file?.kind === 'graph' ? [] : usedAsModules(document, includes),
    routeEffects: route.routeEffects,
  };
}

/** Names that a Func of the file has in a `global` statement, and that the others can therefore read. */
export const pythonGlobalsOf = memoized(
  (document: Document): ReadonlySet<string> =>
    new Set(nodesOf(document, 'func').flatMap((func) => [...funcBodyOf(func).globals])),
);
