import type { Diagram, NodeKind } from './diagram.ts';

const BRACKETS: Record<NodeKind, readonly [string, string]> = {
  agent: ['(', ')'],
  rule: ['[', ']'],
  variable: ['([', '])'],
};

export function toMermaid({ nodes, edges }: Diagram): string {
  return [
    'flowchart LR',
    ...nodes.map(({ id, kind, lines }) => `  ${id}${BRACKETS[kind][0]}${quote(lines)}${BRACKETS[kind][1]}:::${kind}`),
    ...edges.map(
      ({ from, to, kind, label }) =>
        `  ${from} ${kind === 'writes' ? '-.->' : '-->'}${label === undefined ? '' : `|${quote([label])}|`} ${to}`,
    ),
    '  classDef agent fill:#dbeafe,stroke:#2563eb,color:#18181b',
    '  classDef rule fill:#f4f4f5,stroke:#a1a1aa,color:#18181b',
    '  classDef variable fill:#fef3c7,stroke:#d97706,color:#18181b\n',
  ].join('\n');
}

/** Mermaid reads HTML, Markdown, formulas and directives in a label, so all but harmless signs become entity codes. */
function quote(lines: readonly string[]): string {
  const escape = (line: string) =>
    line.replace(/[^\p{L}\p{N} .,=+×…-]/gu, (sign, at: number) =>
      sign === '_' && /^[\p{L}\p{N}]_[\p{L}\p{N}]/u.test(line.slice(at - 1)) ? sign : `#${sign.codePointAt(0) ?? 0};`,
    );
  return `"${lines.map(escape).join('<br>')}"`;
}
