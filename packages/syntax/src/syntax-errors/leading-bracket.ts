import type { Mistake, SyntaxNode, SyntaxProblem } from '@orchlang/language';

export const LEADING_BRACKET = {
  message: 'a line that starts with a bracket continues the one above',
  help: 'to assign several names, write `a, b = …`; to start any other statement so, put `;` before the bracket',
};

/** `(a, b) = pair` under `x = y` reads as `x = y(a, b) = pair`. */
export function explainLeadingBracket({ text, before, found, isRepairedBy }: Mistake): SyntaxProblem | undefined {
  const lineStart = text.lastIndexOf('\n', found.start - 1) + 1;
  const index = before.findIndex((token) => token.start >= lineStart);
  const [previous, bracket] = [before[index - 1], before[index]];
  if (!previous || !bracket || !/^[([]$/.test(bracket.text)) return undefined;

  const { start, end } = bracket;
  const edit = { start: previous.end, end: previous.end, text: ';' };
  if (!/[\p{L}\d_)\]}"']$/u.test(previous.text) || !isRepairedBy(edit)) return undefined;
  const fix = { title: 'End the line above with `;`', edits: [edit], certain: false };
  return { start, end, ...LEADING_BRACKET, fix };
}

/** Under `log(x)` the same line does parse, as an assignment to `log(x)(a, b)`. */
export function checkAssignedCall(block: SyntaxNode): SyntaxProblem | undefined {
  let start: number | undefined;
  if (block.type !== 'task' || !/[\r\n]\s*\(/.test(block.text)) return undefined;
  block.walk((node) => {
    const callee = node.field === 'targets' ? node.get('callee') : undefined;
    const gap = callee && /^(?:[ \t]*(?:(?:#|\/\/).*)?[\r\n])+[ \t]*/.exec(node.text.slice(callee.text.length));
    if (gap) start ??= callee.end + gap[0].length;
  });
  return start === undefined ? undefined : { start, end: start + 1, ...LEADING_BRACKET };
}
