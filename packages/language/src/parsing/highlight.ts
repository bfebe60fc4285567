import type { Span } from '../text/location.ts';
import type { WasmTree } from './wasm-tree.ts';

export interface Highlight extends Span {
  /** The query's name for it, such as `keyword` or `function.builtin`. */
  readonly capture: string;
}

/** Runs each tree's highlight query. Captures may overlap, and keep the order in which the queries gave them. */
export async function highlight(trees: readonly WasmTree[]): Promise<Highlight[]> {
  const highlights: Highlight[] = [];
  for (const { tree, grammar, host } of trees) {
    const offset = host?.start ?? 0;
    for (const { name, node } of (await grammar.highlightQuery())?.captures(tree.rootNode) ?? []) {
      highlights.push({ start: node.startIndex + offset, end: node.endIndex + offset, capture: name });
    }
  }
  return highlights;
}
