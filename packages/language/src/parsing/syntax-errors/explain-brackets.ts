import type { Span } from '../../text/location.ts';
import { CLOSER_OF, CLOSERS, findImbalance, landmarks } from './brackets.ts';
import type { Mistake, SyntaxHints, SyntaxProblem, Token } from './hints.ts';
import { indentationAt, lineStart, startsLine } from './lines.ts';

/** A problem that knows better than the lines around it how much text it has spoiled. */
export type Explanation = SyntaxProblem & { readonly spoiled?: Span };

export function explainBrackets(mistake: Mistake, hints: SyntaxHints): Explanation | undefined {
  const { text, found, open } = mistake;
  const innermost = open.at(-1);
  if (!innermost) return CLOSERS.has(found.text) ? { ...closesNothing(found), mayBeEcho: true } : undefined;
  if (found.text === '}' && !findImbalance(text, found.end, open, hints)) return closesNothing(found);
  const imbalance = findImbalance(text, found.start, open, hints);
  const startsBlock = hints.blockStart?.test(text.slice(lineStart(text, found.start), found.end + 80));
  const isCutOff = found.text === '' || (startsLine(text, found.start) && startsBlock);
  if (!imbalance && !isCutOff) return undefined;

  if (innermost.text !== '{') {
    if (!isCutOff && imbalance?.opener !== innermost) return undefined;
    const isWrongCloser = found.text === ')' || found.text === ']';
    if (!isWrongCloser) return neverClosed(innermost);
    if (findImbalance(text, found.end, open, hints)?.opener !== innermost) return closesNothing(found);
    return {
      ...neverClosed(innermost),
      related: { start: found.start, end: found.end, label: `this \`${found.text}\` does not match it` },
    };
  }
  if (found.text === ')' || found.text === ']') return closesNothing(found);
  const hasLeftBlock =
    lineStart(text, found.start) > innermost.start &&
    indentationAt(text, found.start) <= indentationAt(text, innermost.start);
  if (!isCutOff && !(hasLeftBlock && imbalance?.opener.text === '{')) return undefined;
  return explainMissingBrace(mistake, isCutOff ? found.start : (imbalance?.at.end ?? found.start));
}

/** Any `}` closes the latest `{`, so the one that is left over is seldom the one at fault. Indentation tells which is. */
export function explainMissingBrace({ text, before, open, found }: Mistake, end: number): Explanation {
  const [outermost = found] = open;
  const spoiled = { start: lineStart(text, outermost.start), end };
  const stack: { opener: Token; indentation?: number; hasIndentedLine?: boolean }[] = [];

  for (const token of before.filter(({ start }) => start >= outermost.start)) {
    const block = stack.at(-1);
    if (block?.opener.text === '{' && token.text.trimStart() === token.text && startsLine(text, token.start)) {
      block.indentation ??= indentationAt(text, block.opener.start);
      const deeper = indentationAt(text, token.start) - block.indentation;
      if (deeper < 0 || (deeper === 0 && block.hasIndentedLine && !/^[{}]$/.test(token.text))) {
        const label = `by its indentation, this ${token.text === '}' ? 'closes an outer block' : 'is outside the block'}`;
        const related = { start: token.start, end: token.end, label };
        return { ...neverClosed(block.opener), related, spoiled };
      }
      block.hasIndentedLine ||= deeper > 0;
    }
    if (CLOSER_OF.has(token.text)) stack.push({ opener: token });
    else if (CLOSERS.has(token.text)) stack.pop();
  }
  const related = found.text ? { start: found.start, end: found.end, label: 'it must end before this' } : undefined;
  return { ...neverClosed(open.at(-1) ?? found), related, spoiled };
}

/** A `}` too many ends its top-level block early, and what should have been inside is then out of place. */
export function explainSurplusBrace(
  { text, found, before, open }: Mistake,
  hints: SyntaxHints,
): Explanation | undefined {
  if (open.length > 0 || CLOSERS.has(found.text)) return undefined;
  const previous = before.at(-1);
  if (previous?.text !== '}' || !before[0]) return undefined;
  if (indentationAt(text, found.start) <= indentationAt(text, before[0].start)) return undefined;
  let depth = 0;
  for (const mark of landmarks(text, found.start, hints)) {
    depth += Number(mark.text === '{') - Number(mark.text === '}');
    if (depth >= 0) continue;
    return {
      start: previous.start,
      end: previous.end,
      message: 'this `}` ends the block too early',
      related: { start: found.start, end: found.end, label: 'so this is outside of it' },
      help: 'there is one `}` too many, here or above',
      spoiled: { start: found.start, end: mark.end },
    };
  }
  return undefined;
}

function neverClosed({ start, end, text }: Token): SyntaxProblem {
  return {
    start,
    end,
    message: `this \`${text}\` is never closed`,
    help: `add the missing \`${CLOSER_OF.get(text) ?? ''}\``,
  };
}

function closesNothing({ start, end, text }: Token): Explanation {
  const fix = { title: `Remove the \`${text}\``, edits: [{ start, end, text: '' }], certain: false };
  return {
    start,
    end,
    message: `this \`${text}\` closes nothing`,
    help: 'remove it, or add the bracket that it should close',
    fix,
  };
}
