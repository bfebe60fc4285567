import { expect, test } from 'vitest';
import type { Diagram } from './diagram.ts';
import { toMermaid } from './mermaid.ts';
import { toSvg } from './svg.ts';

const TEXT = String.raw`a_b "]; <b>&lt; \N #35; _x_ \ `.trim();
const DIAGRAM: Diagram = {
  nodes: [{ id: 'n', kind: 'rule', key: '0', lines: [TEXT] }],
  edges: [{ from: 'n', to: 'n', kind: 'runs', label: TEXT }],
};

test('text reaches the SVG through DOT as it was written', async () => {
  const texts = [...(await toSvg(DIAGRAM)).matchAll(/<text[^>]*>(.*)<\/text>/g)].map(([, text]) => text);
  expect(texts).toEqual(Array(2).fill('a_b &quot;]; &lt;b&gt;&amp;lt; \\N #35; _x_ \\'));
});

test('Mermaid gets codes for every sign that it would act on', () => {
  expect(toMermaid(DIAGRAM)).toContain('n["a_b #34;#93;#59; #60;b#62;#38;lt#59; #92;N #35;35#59; #95;x#95; #92;"]');
});
