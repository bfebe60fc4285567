import type { Mistake, SyntaxHints, SyntaxProblem } from '@orchlang/language';

export const syntaxHints: SyntaxHints = {
  blockStart: /^\p{L}/u,
  explain: (mistake) => singleQuotes(mistake) ?? unclosedText(mistake),
  expected({ accepts, before, found }) {
    if (before.at(-1)?.text === 'transition' && accepts('to @a')) return '`to`';
    if (before.at(-1)?.text === 'available' && accepts('when @a')) return '`when`';
    if (accepts(':')) return '`:`';
    if (accepts('None') && accepts('[]')) return 'a value';
    return found.text && accepts('\n#') && accepts('') ? 'the end of the line' : undefined;
  },
};

function singleQuotes({ text, found }: Mistake): SyntaxProblem | undefined {
  const [whole, inner = ''] = /^'([^'"\n]*)'/.exec(text.slice(found.start)) ?? [];
  if (whole === undefined) return undefined;
  const span = { start: found.start, end: found.start + whole.length };
  const fix = { title: 'Use double quotes', edits: [{ ...span, text: `"${inner}"` }], certain: true };
  return { ...span, message: 'a string goes in double quotes', fix };
}

/** A string or an insertion that is still open where its line ends. */
function unclosedText({ text, before }: Mistake): SyntaxProblem | undefined {
  const lineStart = text.lastIndexOf('\n', before.at(-1)?.start) + 1;
  const [rest = ''] = text.slice(lineStart).split('\n', 1);
  const line = before.filter(({ start }) => start >= lineStart);
  const isAfter = (sign: string, { end }: { end: number }): boolean => rest.includes(sign, end - lineStart);

  const insertion = line.findLast(({ type }) => type === '{!' || type === '}');
  if (insertion?.type === '{!' && !isAfter('}', insertion)) {
    return { ...insertion, message: 'this `{!` is never closed', help: 'end it with `}`' };
  }
  const quotes = line.filter(({ type }) => type === '"');
  const opener = quotes.length % 2 === 1 ? quotes.at(-1) : undefined;
  if (!opener || isAfter('"', opener)) return undefined;
  return { ...opener, message: 'this string is never closed', help: 'end it with `"`, or start longer text with `|`' };
}
