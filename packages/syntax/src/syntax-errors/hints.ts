import type { SyntaxHints } from '@orchlang/language';
import { explainAdjacentStrings } from './adjacent-strings.ts';
import { explainAmbiguousComment } from './ambiguous-comment.ts';
import { expectedAt } from './expected.ts';
import { explainForeignWord } from './foreign-words.ts';
import { explainFormatString } from './format-string.ts';
import { checkFunc, explainUnclosedFunc, mistakeInPython } from './func-body.ts';
import { explainGluedTokens } from './glued-tokens.ts';
import { checkAssignedCall, explainLeadingBracket } from './leading-bracket.ts';
import { explainSlip } from './slips.ts';

export const orchSyntaxHints: SyntaxHints = {
  unclosedToken: 'unclosed',
  blockStart: /^\s*((Include|Task|Func)\s+[\p{L}_.]|Route\s*(\{|first\b|$)|Private\s*(\{|$))/u,
  explain: (mistake) =>
    mistake.before.at(-1)?.type === 'python_body'
      ? explainUnclosedFunc(mistake)
      : (explainAmbiguousComment(mistake) ??
        explainFormatString(mistake) ??
        explainGluedTokens(mistake) ??
        explainForeignWord(mistake) ??
        explainAdjacentStrings(mistake) ??
        explainLeadingBracket(mistake) ??
        explainSlip(mistake)),
  expected: expectedAt,
  checkBlock: (block) => checkFunc(block) ?? checkAssignedCall(block),
  embeddedMistake: mistakeInPython,
};
