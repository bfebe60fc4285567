import type { Diagram, EdgeKind, NodeKind } from './diagram.ts';

const NODE_STYLES: Record<NodeKind, string> = {
  agent: 'shape=box, style="filled,rounded", fillcolor="#dbeafe", color="#2563eb", penwidth=1.5, fontsize=14',
  rule: 'shape=box, style=filled, fillcolor="#f4f4f5", color="#a1a1aa", fontname="Courier"',
  variable: 'shape=ellipse, style=filled, fillcolor="#fef3c7", color="#d97706", margin="0.06,0.03"',
};

const EDGE_STYLES: Record<EdgeKind, string> = {
  runs: 'color="#2563eb", penwidth=1.5, weight=4',
  writes: 'color="#d97706", style=dashed, constraint=false',
  enables: 'color="#d97706", style=dashed',
};

export function toDot({ nodes, edges }: Diagram): string {
  return [
    'digraph orch {',
    '  graph [rankdir=LR, bgcolor=white, pad=0.2, nodesep=0.3, ranksep=0.5];',
    '  node [fontname="Helvetica", fontsize=11, fontcolor="#18181b", margin="0.18,0.08", height=0.4];',
    '  edge [fontname="Helvetica", fontsize=10, fontcolor="#52525b", arrowsize=0.7];',
    ...nodes.map(({ id, kind, lines }) => `  ${id} [label=${quote(lines)}, ${NODE_STYLES[kind]}];`),
    ...edges.map(
      ({ from, to, kind, label }) =>
        `  ${from} -> ${to} [${label === undefined ? '' : `label=${quote([label])}, `}${EDGE_STYLES[kind]}];`,
    ),
    '}\n',
  ].join('\n');
}

/** Graphviz reads both backslash escapes and HTML entities in a quoted string. */
function quote(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')).join('\\n')}"`;
}
