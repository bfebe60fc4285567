import type { Document, SyntaxNode } from '@orchlang/language';
import { type PrintedItem, withBlocksApart } from './blank-lines.ts';
import { printFuncBody } from './func-body.ts';
import { ignoredLines, isOneLiner } from './one-liners.ts';
import { Printer } from './printer.ts';
import { hasSpaceBetween, isBlockBrace, joinsLines, spell } from './spacing.ts';
import { type Token, tokensOf, withoutIdleSemicolons } from './tokens.ts';

/** An open bracket, or the file itself. */
interface Frame {
  /** The indentation of what it holds. */
  readonly level: number;
  readonly holdsItems: boolean;
}

const FILE: Frame = { level: 0, holdsItems: true };

/**
 * The `format` hook of the three dialects. It decides only what stands between the tokens, and how keywords are spelled.
 * It never wraps a line: where an expression breaks is for its author to say.
 */
export function formatDocument(document: Document): string {
  const ignored = ignoredLines(document);
  const isPinned = ({ node, breaksBefore }: Token) =>
    breaksBefore === 0 && ignored.has(document.lines.positionAt(node.start).line);
  const printer = new Printer();
  const frames: Frame[] = [];
  const topLevel: PrintedItem[] = [];
  let previous: SyntaxNode | undefined;

  for (const token of withoutIdleSemicolons(tokensOf(document), isPinned)) {
    const { node, item } = token;
    if (node.type === 'python_body') printFuncBody(node.text, printer);
    else if (previous?.type === 'python_body') printer.write('}');
    else {
      const frame = frames.at(-1) ?? FILE;
      if (!previous || startsLine(previous, token, isPinned(token))) {
        printer.startLine(levelOf(token, frame), keepsBlankLine(previous, token));
      } else if (node.type === 'comment' || (item && !/^[{;]$/.test(previous.type))) printer.write('  ');
      else if (hasSpaceBetween(previous, node)) printer.write(' ');
      printer.write(spell(node));
    }

    if (/^[)\]}]$/.test(node.type)) frames.pop();
    else if (/^[([{]$/.test(node.type)) {
      const holdsItems = isBlockBrace(node);
      frames.push({ level: (holdsItems ? (frames.at(-1) ?? FILE).level : printer.level) + 1, holdsItems });
    }
    const line = printer.lines.length - 1;
    if (item?.parent === document.root) topLevel.push({ node: item, first: line, last: line });
    const current = topLevel.at(-1);
    if (current && node.end <= current.node.end) current.last = line;
    previous = node;
  }

  const lineEnd = /\r\n?|\n/.exec(document.text)?.[0] ?? '\n';
  return withBlocksApart(printer.lines, topLevel).reduce((text, line) => text + line + lineEnd, '');
}

function startsLine(previous: SyntaxNode, { node, item, breaksBefore }: Token, isPinned: boolean): boolean {
  if (previous.type === 'comment') return true;
  if (node.type === 'comment') return breaksBefore > 0;
  if (isPinned) return false;
  if (item) return !isOneLiner(item.parent);
  if (node.type === '}' && isBlockBrace(node)) return previous.type !== '{' && !isOneLiner(node.parent);
  return breaksBefore > 0 && !joinsLines(previous, node);
}

function levelOf({ node, item }: Token, { level, holdsItems }: Frame): number {
  if (/^[)\]}]$/.test(node.type)) return level - 1;
  const linesUp = item !== undefined || isBlockBrace(node) || /^(comment|ELSE|;)$/.test(node.type);
  return holdsItems && !linesUp ? level + 1 : level;
}

function keepsBlankLine(previous: SyntaxNode | undefined, { node, breaksBefore }: Token): boolean {
  return breaksBefore > 1 && !/^[([{]$/.test(previous?.type ?? '') && !/^[)\]}]$/.test(node.type);
}
