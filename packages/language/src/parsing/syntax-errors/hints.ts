import type { Span } from '../../text/location.ts';
import type { SyntaxNode } from '../syntax-node.ts';

/** What a grammar may add to the syntax errors that every grammar gets. */
export interface SyntaxHints {
  /** The type of an empty token that the grammar takes in place of a missing `}`. */
  readonly unclosedToken?: string;
  /** Matches the start of a line that can only begin a top-level block. No mistake reaches past such a line. */
  readonly blockStart?: RegExp;
  /** Recognizes the slips that are typical of this language. */
  readonly explain?: (mistake: Mistake) => SyntaxProblem | undefined;
  /** What may stand there, such as "an expression", where a list of tokens would not help. */
  readonly expected?: (mistake: Mistake) => string | undefined;
  /** Finds what the grammar lets through, in a top-level block that has no other syntax error. */
  readonly checkBlock?: (block: SyntaxNode) => SyntaxProblem | undefined;
  /**
   * The offset of the first mistake in the text of a node that is `embedded`, if there is one. A long file is then not
   * parsed far past it. The embedded grammar's own errors do not count, since it may stumble on valid text.
   */
  readonly embeddedMistake?: (host: SyntaxNode) => number | undefined;
}

export interface Token extends Span {
  readonly type: string;
  readonly text: string;
}

export type Replacement = Span & { readonly text: string };

/** The first place at which the text stops being the beginning of a valid file. */
export interface Mistake {
  /** The file, with the lines of earlier mistakes blanked. */
  readonly text: string;
  /** The token that cannot stand here. It is empty at the end of the file. */
  readonly found: Token;
  /** The tokens before it, from the top-level block before this one, without comments. */
  readonly before: readonly Token[];
  readonly comments: readonly Token[];
  /** The brackets that are open, outermost first. */
  readonly open: readonly Token[];
  /** Whether the parser would have taken `sample` in place of what it found. An empty one is the end of the file. */
  readonly accepts: (sample: string) => boolean;
  /** Whether these edits get the parser past the place, and past the token after it. */
  readonly isRepairedBy: (...edits: readonly Replacement[]) => boolean;
}

export interface SyntaxProblem extends Span {
  /** `syntax` unless it is given. */
  readonly code?: string | undefined;
  readonly message: string;
  readonly label?: string | undefined;
  readonly help?: string | undefined;
  /** Leaves it out when it comes right after another mistake, whose statement it may be the rest of. */
  readonly mayBeEcho?: boolean | undefined;
  readonly related?: (Span & { readonly label: string }) | undefined;
  readonly fix?:
    { readonly title: string; readonly edits: readonly Replacement[]; readonly certain: boolean } | undefined;
}
