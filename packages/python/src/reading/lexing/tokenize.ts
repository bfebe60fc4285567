import { describeCharacter } from '@orchlang/language';
import { fail, problemOf, type PythonProblem } from '../problem.ts';
import { Indentation } from './indentation.ts';
import { readLine } from './read-line.ts';
import { BLANKS, Source, type Token } from './source.ts';

/** The rest of a line with no statement, which a backslash may join to another such line. */
const EMPTY_REST = /(\\(\r\n?|\n)[ \t]*)?(#[^\r\n]*)?(\r\n?|\n|$)/y;

export interface Tokens {
  /** Closed by an `end` token, which is where reading stopped if there is a problem. */
  readonly tokens: readonly Token[];
  readonly problem?: PythonProblem | undefined;
}

export function tokenize(body: string): Tokens {
  const source = new Source(body);
  const tokens: Token[] = [];
  const problem = problemOf(() => readLines(source, tokens));
  tokens.push(source.token('end'));
  return { tokens, problem };
}

function readLines(source: Source, tokens: Token[]): void {
  const indentation = new Indentation();
  let level = 0;
  const moveTo = (next: number) => {
    for (; level < next; level++) tokens.push(source.token('indent'));
    for (; level > next; level--) tokens.push(source.token('dedent'));
  };

  while (!source.atEnd) {
    const sharesBraceLine = source.at === 0;
    const blanks = source.take(BLANKS) ?? '';
    if (source.take(EMPTY_REST) !== undefined) continue;
    if (!sharesBraceLine) moveTo(indentation.levelOf(blanks, tokens.at(-2)?.text === ':', source.next()));
    readLine(source, tokens);
    tokens.push(source.token('newline'));
  }
  moveTo(0);

  // Python takes these nowhere, not even in a string or a comment.
  const forbidden = /[\0\p{Surrogate}]/u.exec(source.text);
  if (forbidden) {
    source.at = forbidden.index;
    fail(source.next(), `${describeCharacter(forbidden[0])} cannot stand in Python code`);
  }
}
