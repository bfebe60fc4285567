import type { Mistake, SyntaxProblem } from '@orchlang/language';

/** In `IF n // 2 == 0 {`, the comment takes the rest of the condition and the `{` with it. */
export function explainAmbiguousComment({ text, before, comments, isRepairedBy }: Mistake): SyntaxProblem | undefined {
  const last = before.at(-1);
  const assignment = last && comments.find(({ start, text }) => start >= last.end && text.startsWith('//='));
  if (assignment && /^[ \t]*$/.test(text.slice(last.end, assignment.start))) {
    return {
      code: 'ambiguous-comment',
      start: assignment.start,
      end: assignment.start + 3,
      message: '`//` starts a comment, so ORCH has no `//=`',
      help: 'to divide and drop the remainder, write `n = int(n / 2)`',
    };
  }
  for (const comment of comments.filter((each) => /^\/\/\s*[\p{L}\d_(]/u.test(each.text)).slice(-3)) {
    const { start } = comment;
    const operand = before.findLast((token) => token.end <= start);
    if (!operand || !/[\p{L}\d_)\]]$/u.test(operand.text) || text.slice(operand.end, start).includes('\n')) continue;
    if (!/[:{)\],]|\b(and|or)\s*$/i.test(comment.text) || !isRepairedBy({ start, end: start + 2, text: '/' })) continue;
    return {
      code: 'ambiguous-comment',
      start,
      end: start + 2,
      message: '`//` starts a comment here, which hides the rest of the line',
      help: 'to divide and drop the remainder, write `int(a / b)`; for a comment, `#` is clearer',
    };
  }
  return undefined;
}
