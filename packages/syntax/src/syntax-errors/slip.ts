import type { Block } from './place.ts';

/** A typical mistake, known by the text around the place where the parser stops. */
export interface Slip {
  /** Matched at that place, so what comes before it is a lookbehind. Its group `at`, if any, is what gets marked. */
  readonly pattern: RegExp;
  readonly within?: readonly Block[];
  /** Text that the parser must be willing to take there. */
  readonly accepts?: string;
  /** `$` stands for the marked text. */
  readonly message: string;
  readonly help: string;
  /** What to write in place of the marked text. The slip applies only if this repairs the line. */
  readonly fix?: string;
  /** Set when that repair may not be what was meant. */
  readonly isGuess?: true;
  /** Set when the text can mean nothing else, so that the slip applies also on a line with further mistakes. */
  readonly isUnmistakable?: true;
  readonly mayBeEcho?: true;
}
