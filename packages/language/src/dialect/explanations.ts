export interface Explanation {
  /** Markdown: what the diagnostic means, and what to do about it. The first sentence stands for it in lists. */
  readonly text: string;
  /** A program that gets it, as a fixture: each file starts with a line such as `-- name.ext --`. */
  readonly wrong?: string;
  /** The same program, corrected. */
  readonly right?: string;
}

type ByCode = Readonly<Record<string, Explanation>>;

/** A function lets a dialect load its texts only when they are asked for. */
export type ExplanationSource = ByCode | (() => Promise<ByCode>);

export async function explanationsOf({
  explanations = {},
}: {
  readonly explanations?: ExplanationSource;
}): Promise<ByCode> {
  return typeof explanations === 'function' ? explanations() : explanations;
}
