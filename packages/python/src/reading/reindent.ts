import { UNUSUAL_SPACE, type Token } from './lexing/source.ts';
import { tokenize } from './lexing/tokenize.ts';

const LEVEL = '    ';
const LINE_ENDS = /\r\n?|\n/;

/**
 * Lays a valid body out with its statements at `indent` and four spaces a level, one line for each line that it has.
 * Comments and continued lines move with their statement, and strings keep their exact text.
 */
export function reindentPython(body: string, indent: string): string[] {
  return reindentTokens(body, tokenize(body).tokens, indent);
}

export function reindentTokens(body: string, tokens: readonly Token[], indent: string): string[] {
  const pieces: string[] = [];
  let level = 0;
  let at = 0;
  let startsLine = true;
  // The current statement's margin as it was written, and as it is now.
  let margin: Margins = { before: 0, after: indent };

  for (const token of tokens) {
    if (token.kind === 'indent') level++;
    else if (token.kind === 'dedent') level--;
    else if (token.kind === 'newline') startsLine = true;
    else {
      const between = body.slice(at, token.start);
      if (startsLine) {
        const gap = between.split(LINE_ENDS);
        const next = { before: widthOf(gap.at(-1) ?? ''), after: indent + LEVEL.repeat(level) };
        pieces.push(layOutBetweenStatements(gap, at === 0, margin, next, token));
        margin = next;
      } else {
        pieces.push(
          between === '' || between === ' ' ? between : layOutWithinStatement(between.split(LINE_ENDS), margin),
        );
      }
      pieces.push(token.text);
      at = token.end;
      startsLine = false;
    }
  }
  return pieces.join('').split(LINE_ENDS);
}

interface Margins {
  readonly before: number;
  readonly after: string;
}

function layOutBetweenStatements(gap: string[], isFirst: boolean, above: Margins, below: Margins, next: Token): string {
  const lines = gap.map((line, index) => {
    // A backslash here joins nothing but blanks.
    const comment = line.includes('#') ? line.slice(line.indexOf('#')).trimEnd() : '';
    if (index === gap.length - 1 && next.kind !== 'end') return below.after;
    if (comment === '') return '';
    if (index === 0 && !isFirst) return line.slice(0, line.indexOf('#')).replace(/[^ ]/g, ' ') + comment;
    const endsBlockAbove = above.after.length > below.after.length && widthOf(line) >= above.before;
    return (endsBlockAbove ? above : below).after + comment;
  });
  return lines.join('\n');
}

function layOutWithinStatement(gap: string[], { before, after }: Margins): string {
  const lines = gap.map((written, index) => {
    const line = written.replace(UNUSUAL_SPACE, ' ');
    const moved = index === 0 ? line : after + ' '.repeat(Math.max(0, widthOf(line) - before)) + line.trimStart();
    return index === gap.length - 1 ? moved : moved.trimEnd();
  });
  return lines.join('\n');
}

function widthOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll('\t', LEVEL).length;
}
