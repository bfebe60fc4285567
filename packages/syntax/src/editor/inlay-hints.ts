import type { InlayHint, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { cloneGroupOf } from '../names/facts.ts';
import { parametersOf, signatureOf } from '../names/parameters.ts';
import { mirrorOf } from '../names/project-names.ts';
import { isKind, targetOf } from '../names/symbols.ts';
import { expressionOfName } from '../names/usage.ts';
import { nodesOf } from '../nodes.ts';
import { argumentsOf } from './calls.ts';

const LITERALS = new Set(['number', 'constant', 'string', 'integer', 'float', 'true', 'false', 'none']);

/** Shows what a program means but does not say. */
export function inlayHints(file: ResolvedFile): InlayHint[] {
  return [...declarationHints(file), ...cloneHints(file), ...argumentHints(file)];
}

function declarationHints({ declarations, project }: ResolvedFile): InlayHint[] {
  return [...declarations.byNode].flatMap(([node, symbol]): InlayHint[] => {
    if (isKind(symbol, 'Func') && !symbol.data.parameters && symbol.location) {
      return [{ offset: symbol.location.end, label: signatureOf('', parametersOf(project, symbol)), side: 'after' }];
    }
    return mirrorOf(project, symbol)
      ? [{ offset: node.end, label: `also sets Public.${symbol.name}`, side: 'after' }]
      : [];
  });
}

function cloneHints(file: ResolvedFile): InlayHint[] {
  return nodesOf(file.document, 'rule').flatMap((rule): InlayHint[] => {
    const target = rule.get('clone') ? undefined : targetOf(file, rule.get('target'));
    const count = (target?.kind === 'agent' && cloneGroupOf(file.project, target.name)?.count) || 0;
    return count > 1 ? [{ offset: rule.end, label: `all ${count} clones`, side: 'after' }] : [];
  });
}

/** Only literals are labelled, and only among several arguments: a name speaks for itself. */
function argumentHints({ references, project }: ResolvedFile): InlayHint[] {
  return [...references.values()].flatMap(({ node, target }) => {
    const callee = expressionOfName(node);
    const call = callee.field === 'callee' || callee.field === 'function' ? callee.parent : undefined;
    if (!call || !isKind(target, 'Func')) return [];
    const parameters = parametersOf(project, target);
    const positional = positionalOf(argumentsOf(call));
    return parameters.flatMap(({ name }, index): InlayHint[] => {
      const argument = parameters.length > 1 ? positional[index] : undefined;
      return argument && LITERALS.has(argument.type)
        ? [{ offset: argument.start, label: `${name} =`, side: 'before' }]
        : [];
    });
  });
}

/** After `*items`, no position is known. */
function positionalOf(all: readonly SyntaxNode[]): readonly SyntaxNode[] {
  const spread = all.findIndex(({ type }) => type === 'list_splat');
  return spread < 0 ? all : all.slice(0, spread);
}
