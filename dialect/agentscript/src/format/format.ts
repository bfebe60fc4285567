import { type Document, type SyntaxNode, withSameTree } from '@orchlang/language';
import { marginAt, shifted, widthOf } from '../margins.ts';
import { type LogicalLine, logicalLinesOf } from './logical-lines.ts';
import { spaced } from './spacing.ts';

/** As Salesforce's own tools write it. */
const INDENT = '    ';
const LINE_BREAK = /\r\n?|\n/g;

/** Indentation has meaning here, so this is not `createFormatter`. The lines of a template move with its `|`. */
export function format(document: Document): string {
  const { root, text } = document;
  const lines = logicalLinesOf(root, text);
  const depths = depthsOf(lines, text);
  const lineEnd = text.match(LINE_BREAK)?.[0] ?? '\n';
  const gaps = lines.map(({ tokens }, index) => {
    const gap = text.slice(lines[index - 1]?.tokens.at(-1)?.end ?? tokens[0].start, tokens[0].start);
    return gap.match(LINE_BREAK)?.length ?? 0;
  });

  // A blank line comes before each top-level block, and so before the comments that are directly above it.
  lines.forEach(({ depth }, index) => {
    if (depth !== 0) return;
    let first = index;
    while (gaps[first] === 1 && lines[first - 1]?.depth === undefined && depths[first - 1] === 0) first--;
    if (first > 0) gaps[first] = 2;
  });

  const written = lines.map(({ tokens }, index) => {
    const indent = INDENT.repeat(depths[index] ?? 0);
    // The platform may take the blank lines between two `|` for a part of the prompt.
    const isInPrompt = tokens[0].type === 'template' && lines[index - 1]?.tokens.at(-1)?.type === 'template';
    const breaks = Math.min(gaps[index] ?? 0, isInPrompt ? Infinity : 2);
    const moved = shifted(spaced(tokens, text), marginAt(text, tokens[0].start), indent);
    return lineEnd.repeat(breaks) + indent + moved;
  });
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return withSameTree(document, mark + written.join('') + (lines[0] ? lineEnd : ''), readingOf);
}

/** A comment goes with the line below it, unless it is indented as a part of a block above. */
function depthsOf(lines: readonly LogicalLine[], text: string): number[] {
  const indentOf = (line: LogicalLine | undefined): number =>
    line ? widthOf(marginAt(text, line.tokens[0].start)) : 0;
  const open: number[] = [];
  let next = 0;
  return lines.map((line, index) => {
    if (line.depth !== undefined) {
      open.splice(line.depth, Infinity, indentOf(line));
      return line.depth;
    }
    while (next <= index || (next < lines.length && lines[next]?.depth === undefined)) next++;
    const above = indentOf(line) > indentOf(lines[next]) ? open.findLastIndex((each) => each <= indentOf(line)) : 0;
    return Math.max(above, lines[next]?.depth ?? 0);
  });
}

/** A template says the same as long as its lines keep their distance from the line with the `|`. */
function readingOf(node: SyntaxNode, text: string): string | undefined {
  return node.type === 'template' ? shifted(node.text, marginAt(text, node.start), '') : undefined;
}
