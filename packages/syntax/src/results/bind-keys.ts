import { type BindContext, type ResolvedFile, scopeOf, type Span, type SyntaxNode } from '@orchlang/language';
import { insideQuotes } from '../names/bind-paths.ts';
import { hasShapedResults, keysOf, type Known, knownOf, nodesToJudge } from './known-values.ts';
import { partOf } from './origins.ts';

/** The `"team"` of `verdict["team"]`, where `verdict` is a result whose keys are all known. */
export interface KeyUse {
  /** The whole `verdict["team"]`. */
  readonly node: SyntaxNode;
  readonly key: SyntaxNode;
  readonly span: Span;
  readonly known: Known;
}

export function keyUsesIn(file: ResolvedFile): KeyUse[] {
  const uses: KeyUse[] = [];
  for (const node of nodesToJudge(file, 'subscript', 'call')) {
    const part = partOf(node);
    const span = part && insideQuotes(part.key);
    if (!span || !hasShapedResults(file)) continue;
    const known = knownOf(file, part.whole);
    if (known?.parts.every(({ shape }) => shape.keys)) uses.push({ node, key: part.key, span, known });
  }
  return uses;
}

/** A key that is not found is for `unknown-key` to report. */
export function bindResultKeys(context: BindContext): void {
  for (const { key, span, known } of keyUsesIn(context)) {
    const symbols = known.parts.flatMap(keysOf).map(({ owner }) => owner);
    context.refer(key, scopeOf(symbols), { span, isOptional: true });
  }
}
