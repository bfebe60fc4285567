/** A stretch of text, as UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Location extends Span {
  readonly uri: string;
}

export interface TextEdit extends Location {
  readonly text: string;
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Applies edits to one file's text. Of two edits that overlap, the later one is left out. */
export function applyEdits(text: string, edits: readonly (Span & { readonly text: string })[]): string {
  let result = '';
  let copiedTo = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copiedTo) continue;
    result += text.slice(copiedTo, edit.start) + edit.text;
    copiedTo = edit.end;
  }
  return result + text.slice(copiedTo);
}
