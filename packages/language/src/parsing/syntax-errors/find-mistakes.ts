import type { Span } from '../../text/location.ts';
import { LONG_TEXT, type WasmTree } from '../wasm-tree.ts';
import { findImbalance } from './brackets.ts';
import { Draft, type Stop } from './draft.ts';
import { explainBrackets, explainMissingBrace, explainSurplusBrace, type Explanation } from './explain-brackets.ts';
import { explainExpected } from './explain-expected.ts';
import { explainKeyword } from './explain-keywords.ts';
import { explainQuotes } from './explain-quotes.ts';
import type { Mistake, SyntaxHints, SyntaxProblem } from './hints.ts';
import { indentationAt, lineEnd, lineStart, skipSpace } from './lines.ts';
import { describeMistake } from './mistake.ts';
import { blank, statementAround } from './quarantine.ts';

/** Text with more mistakes than this is hardly in the language at all. */
const MOST_MISTAKES = 100;
/** The search also ends after this many steps and two for each character, so that a huge file gets an answer soon. */
const MOST_WORK = 1_000_000;
/** In a long text it ends at this many mistakes, if they have spoiled most of what lies between them. */
const MOST_IN_A_ROW = 20;

export interface Mistakes {
  readonly problems: readonly SyntaxProblem[];
  /** The text that had to be blanked. */
  readonly spoiled: readonly Span[];
  /** The file without it, which has no syntax error. */
  readonly soundText: string;
  /** The top-level blocks of that text. */
  readonly soundBlocks: readonly (Span & { readonly type: string })[];
}

/** Finds the first mistake, explains it, blanks its statement, and starts again. So no error is the echo of another. */
export function findMistakes(parsed: WasmTree, hints: SyntaxHints): Mistakes {
  const problems: SyntaxProblem[] = [];
  const spoiled: Span[] = [];
  const draft = new Draft(parsed);
  try {
    for (let next = nextMistake(draft, hints); next; next = nextMistake(draft, hints)) {
      const { mistake, explanation } = next;
      const { text, found, open } = mistake;
      const last = spoiled.at(-1);
      const followsLast =
        last && found.start >= last.end && /^[^\S\n]*\n?[^\S\n]*$/.test(text.slice(last.end, found.start));
      if (!(followsLast && explanation.mayBeEcho)) problems.push(explanation);

      const span = explanation.spoiled ?? statementAround(explanation, mistake, hints);
      const isStuck = skipSpace(text, span.start) >= span.end;
      const isHopeless = isPastLimits(draft, spoiled);
      if (isHopeless) problems.push(givingUp(found));
      if (isStuck || isHopeless) {
        const rest = { start: Math.min(span.start, lineStart(text, (open[0] ?? found).start)), end: text.length };
        spoiled.push(rest);
        draft.change(blank(text, rest));
        break;
      }
      spoiled.push(span);
      draft.change(blank(text, span));
    }
    const soundBlocks = draft.tree.rootNode.children
      .filter((block) => !block.isExtra)
      .map(({ type, startIndex, endIndex }) => ({ type, start: startIndex, end: endIndex }));
    return { problems, spoiled, soundText: draft.text, soundBlocks };
  } finally {
    draft.delete();
  }
}

function isPastLimits({ text, work }: Draft, spoiled: readonly Span[]): boolean {
  if (spoiled.length + 1 >= MOST_MISTAKES || work > MOST_WORK + text.length * 2) return true;
  const [first, last] = [spoiled.at(-MOST_IN_A_ROW), spoiled.at(-1)];
  if (text.length < LONG_TEXT || !first || !last) return false;
  const lost = spoiled.slice(-MOST_IN_A_ROW).reduce((sum, { start, end }) => sum + end - start, 0);
  return lost * 2 > last.end - first.start;
}

function givingUp({ start }: Span): SyntaxProblem {
  return {
    start,
    end: start,
    message: 'there are too many syntax errors to check the rest of this file',
    help: 'mend those above. If the file is in another language, give it another extension',
  };
}

interface Finding {
  readonly mistake: Mistake;
  readonly explanation: Explanation;
}

function nextMistake(draft: Draft, hints: SyntaxHints): Finding | undefined {
  const { rootNode } = draft.tree;
  const stop = rootNode.hasError
    ? (draft.findStop(draft.text) ?? { offset: draft.firstError().start, state: 0, lookahead: '' })
    : undefined;
  const [unclosed] = hints.unclosedToken ? rootNode.descendantsOfType(hints.unclosedToken) : [];
  if (unclosed && (!stop || unclosed.startIndex <= stop.offset)) {
    return explainUnclosed(describeMistake(draft, { offset: unclosed.startIndex, lookahead: '' }), hints);
  }
  return stop && explainStop(draft, stop, hints);
}

function explainStop(draft: Draft, stop: Stop, hints: SyntaxHints): Finding {
  const { language } = draft.tree;
  const mistake = describeMistake(draft, stop);
  const explanation =
    explainQuotes(mistake, hints) ??
    explainSurplusBrace(mistake, hints) ??
    hints.explain?.(mistake) ??
    explainKeyword(mistake, language) ??
    explainBrackets(mistake, hints);
  return {
    mistake,
    explanation: explanation ?? { ...explainExpected(mistake, stop, language, hints), mayBeEcho: true },
  };
}

/** The grammar has ended a block for want of its `}`. Either that is missing, or what follows is in the wrong place. */
function explainUnclosed(mistake: Mistake, hints: SyntaxHints): Finding {
  const { text, found, open } = mistake;
  const [outermost = found] = open;
  const isInside =
    lineEnd(text, outermost.start) > found.start ||
    indentationAt(text, found.start) > indentationAt(text, outermost.start);
  if (found.text && isInside && !findImbalance(text, found.start, open, {})) {
    const message = `\`${found.text}\` cannot stand inside another block`;
    return { mistake, explanation: { ...found, message, help: 'move it to the top level of the file' } };
  }
  const explanation = explainMissingBrace(mistake, found.start);
  const better = explainQuotes(mistake, hints) ?? hints.explain?.(mistake);
  return { mistake, explanation: better ? { ...better, spoiled: explanation.spoiled } : explanation };
}
