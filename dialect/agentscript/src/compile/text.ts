import type { Document, SyntaxNode } from '@orchlang/language';
import { marginAt, widthOf } from '../margins.ts';

/** Text, and the expressions that are inserted in it. */
export type Part = string | SyntaxNode;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/** Of a quoted string or a template. */
export function partsOfText(node: SyntaxNode, { text }: Document): Part[] {
  return node.type === 'string' ? partsOfString(node) : partsOfTemplate(node, marginAt(text, node.start));
}

function partsOfString(string: SyntaxNode): Part[] {
  return mapText(partsOf(string), (text) => text.replace(/\\(.)/g, (whole, sign: string) => ESCAPES[sign] ?? whole));
}

/** A template without the indentation that its lines share, its comments, and the blanks around it and each line. */
function partsOfTemplate(template: SyntaxNode, ownIndent: string): Part[] {
  const isComment = (indent: string): boolean => widthOf(indent) <= widthOf(ownIndent);
  const parts = mapText(partsOf(template), (text) =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(/\n[ \t\u00A0]+/g, (indent) => indent.replaceAll('\u00A0', ' '))
      .replace(/\n([ \t]*)#.*/g, (line, indent: string) => (isComment(indent) ? '' : line))
      .replace(/(?<![ \t])[ \t]+\n/g, '\n'),
  );

  let shared = Infinity;
  for (const text of parts.filter((part) => typeof part === 'string')) {
    for (const [, indent = ''] of text.matchAll(/\n([ \t]+)/g)) shared = Math.min(shared, widthOf(indent));
  }
  return mapText(parts, (text, index) => {
    const moved = text.replace(/\n([ \t]+)/g, (_, indent: string) => `\n${' '.repeat(widthOf(indent) - shared)}`);
    const started = index === 0 ? moved.replace(/^[ \t]*\n*/, '') : moved;
    return index === parts.length - 1 ? started.trimEnd() : started;
  });
}

function partsOf(node: SyntaxNode): Part[] {
  const parts: Part[] = [];
  for (const child of node.children.filter(({ named }) => named)) {
    const [inserted, last] = [child.get('value'), parts.at(-1)];
    if (!inserted && typeof last === 'string') parts[parts.length - 1] = last + child.text;
    else parts.push(inserted ?? child.text);
  }
  return parts;
}

function mapText(parts: readonly Part[], change: (text: string, index: number) => string): Part[] {
  return parts
    .map((part, index) => (typeof part === 'string' ? change(part, index) : part))
    .filter((part) => part !== '');
}
