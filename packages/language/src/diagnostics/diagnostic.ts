import type { Location, TextEdit } from '../text/location.ts';

/** An error stops a build. A note is always shown; a hint only where someone is reading the code. */
export type Severity = 'error' | 'warning' | 'note' | 'hint';

/** One finding, in the one form that the terminal, JSON and editors are all made from. Names go in backticks. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** Absent for a finding about a whole project. */
  readonly location?: Location | undefined;
  /** Shown at the location. */
  readonly label?: string | undefined;
  readonly related?: readonly RelatedLabel[] | undefined;
  readonly help?: string | undefined;
  readonly fixes?: readonly Fix[] | undefined;
}

export interface RelatedLabel {
  readonly location: Location;
  readonly label: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Whether a tool may apply it without asking. */
  readonly certain: boolean;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** The fix that writes `text` in place of what is at `location`. */
export function replacement({ uri, start, end }: Location, text: string, certain: boolean): Fix {
  return { title: text ? `Change to \`${text}\`` : 'Remove it', edits: [{ uri, start, end, text }], certain };
}

/** "1 clone", "3 clones". */
export function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? '' : 's'}`;
}
