import { describeCharacter } from '../../diagnostics/describe-character.ts';
import type { Mistake, Replacement, SyntaxHints, SyntaxProblem, Token } from './hints.ts';
import { lineEnd } from './lines.ts';

const CURLY_PAIR = /[“”„][^“”„"\n]*[“”"]|[‘’‚][^\n]*?[‘’'](?!\p{L})|"[^"\n]*"|'[^'\n]*'/gu;

export function explainQuotes(mistake: Mistake, { blockStart }: SyntaxHints): SyntaxProblem | undefined {
  const { text, found, before } = mistake;
  const runaway = before.find((token) => isRunaway(token, text, blockStart));
  if (runaway) return unclosedString(text, runaway.start);
  if (/^[“”„‘’‚]/.test(found.text) && mistake.accepts('""')) return curlyQuotes(text, found.start);
  const isQuote = found.type === 'ERROR' && /^["']/.test(found.text);
  const isClosed = text.slice(found.end, lineEnd(text, found.end)).includes(found.text);
  return isQuote && !isClosed && mistake.accepts(found.text.repeat(2)) ? unclosedString(text, found.start) : undefined;
}

/** Where strings may span lines, one that lacks its closing quote runs on to the opening quote of the next. */
function isRunaway(token: Token, text: string, blockStart: RegExp | undefined): boolean {
  const quote = token.text.charAt(0);
  if (!`"'`.includes(quote) || !token.text.endsWith(quote) || !token.text.includes('\n')) return false;
  // Three quotes in a row are a mistake of another kind.
  if (text[token.start - 1] === quote || token.text[1] === quote) return false;
  const quotesAfter = text.slice(token.end, lineEnd(text, token.end)).split(quote).length - 1;
  const [, ...laterLines] = token.text.split('\n');
  const swallowsBlock = laterLines.some(
    (line, index) => blockStart?.test(line) && /^\}|^$/.test(laterLines[index - 1] ?? 'x'),
  );
  return quotesAfter % 2 === 1 || swallowsBlock || /\p{L}/u.test(text.charAt(token.end));
}

function unclosedString(text: string, start: number): SyntaxProblem {
  const quote = text.charAt(start);
  const curly = text.slice(start, lineEnd(text, start)).search(quote === '"' ? /[“”]/ : /[‘’]/);
  if (curly < 0) {
    return { start, end: start + 1, message: 'this string is never closed', help: `end it with another \`${quote}\`` };
  }
  const edit = { start: start + curly, end: start + curly + 1, text: quote };
  return curlyProblem(text, edit.start, [edit], false);
}

function curlyQuotes(text: string, start: number): SyntaxProblem {
  const pairs = [...text.slice(start, lineEnd(text, start)).matchAll(CURLY_PAIR)];
  const edits = pairs.flatMap(({ 0: pair, index }) => {
    if (/^["']/.test(pair)) return [];
    const inner = pair.slice(1, -1);
    const quote = /^[“”„]/.test(pair) || inner.includes("'") ? '"' : "'";
    return [0, pair.length - 1].map((at) => ({ start: start + index + at, end: start + index + at + 1, text: quote }));
  });
  return curlyProblem(text, start, edits, pairs[0]?.index === 0);
}

function curlyProblem(text: string, start: number, edits: readonly Replacement[], certain: boolean): SyntaxProblem {
  return {
    start,
    end: start + 1,
    message: `${describeCharacter(text.charAt(start))} cannot start or end a string`,
    help: `word processors put these in; write a straight quote, \`${edits[0]?.text ?? '"'}\``,
    fix: edits.length > 0 ? { title: 'Use straight quotes', edits, certain } : undefined,
  };
}
