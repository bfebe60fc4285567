import type { Tree } from 'web-tree-sitter';
import { applyEdits } from '../../text/location.ts';
import { openBrackets } from './brackets.ts';
import type { Draft, Stop } from './draft.ts';
import type { Mistake, Token } from './hints.ts';
import { lineEnd, skipSpace } from './lines.ts';

const LONG_GAP = 1000;

export function describeMistake(draft: Draft, stop: Pick<Stop, 'offset' | 'lookahead'>): Mistake {
  const { text } = draft;
  const start = skipSpace(text, stop.offset);
  const { before, comments, next } = readTokens(draft.tree, text, stop.offset);
  const found = next?.start === start && next.type !== 'ERROR' ? next : guessToken(text, start);
  // A hidden token, such as a line break that matters, lies in the white space before `found`.
  const prefix = stop.lookahead.startsWith('_') ? text.slice(0, stop.offset) : text.slice(0, start);
  const head =
    withShortGap(prefix) + (comments.at(-1)?.end === prefix.length ? '\n' : /\S$/.test(prefix.slice(-1)) ? ' ' : '');
  const reaches = (changed: string, goal: number) => (draft.findStop(changed)?.offset ?? Infinity) >= goal;

  return {
    text,
    found,
    before,
    comments,
    open: openBrackets(before),
    accepts: (sample) => (sample ? reaches(`${head}${sample} `, head.length + sample.length) : !draft.findStop(head)),
    isRepairedBy(...edits) {
      const end = lineEnd(text, found.end);
      const changed = applyEdits(text.slice(0, end), edits);
      const past = changed.length - (end - Math.max(found.end, ...edits.map((edit) => edit.end)));
      const offset = draft.findStop(changed)?.offset ?? changed.length;
      return offset > past || skipSpace(changed, offset) === changed.length;
    },
  };
}

/** A blanked statement may be long, and each trial would log every space of it. Only its last line can matter. */
function withShortGap(text: string): string {
  const code = text.trimEnd();
  if (text.length - code.length <= LONG_GAP) return text;
  const lastBreak = text.lastIndexOf('\n');
  return code + text.slice(Math.max(code.length, lastBreak)).slice(0, LONG_GAP);
}

function guessToken(text: string, start: number): Token {
  const [word = ''] = /^(\p{ID_Continue}+|.)/su.exec(text.slice(start, start + 80)) ?? [];
  return { type: 'ERROR', text: word, start, end: start + word.length };
}

/** Up to `offset` the leaves are what the parser read before it stopped, whatever its recovery has built of them. */
function readTokens(tree: Tree, text: string, offset: number): { before: Token[]; comments: Token[]; next?: Token } {
  const before: Token[] = [];
  const comments: Token[] = [];
  const from = startOfLastSoundBlock(tree, offset);
  const cursor = tree.walk();
  try {
    for (;;) {
      const { startIndex: start, endIndex: end } = cursor;
      if (end > from && cursor.gotoFirstChild()) continue;
      if (end > from && end > start) {
        const token = { type: cursor.nodeType, text: text.slice(start, end), start, end };
        if (end > offset) return { before, comments, next: token };
        (cursor.nodeIsNamed && cursor.currentNode.isExtra ? comments : before).push(token);
      }
      while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return { before, comments };
    }
  } finally {
    cursor.delete();
  }
}

function startOfLastSoundBlock({ rootNode }: Tree, offset: number): number {
  if (rootNode.isError) return 0;
  let start = 0;
  for (const block of rootNode.children) {
    if (block.hasError || block.endIndex > offset) break;
    if (block.isNamed && !block.isExtra) start = block.startIndex;
  }
  return start;
}
