import type { LineIndex, Location } from '@orchlang/language';

/** What a report needs to know of a project. */
export interface Sources {
  readonly workspace: { document(uri: string): { readonly lines: LineIndex } | undefined };
  readonly pathOf: (uri: string) => string;
}

/** Lines and columns count from 1, columns in UTF-16 units. The end is just past the last character. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function placeOf({ uri, start, end }: Location, { workspace, pathOf }: Sources): Place {
  const positionAt = (offset: number) => workspace.document(uri)?.lines.positionAt(offset) ?? { line: 0, column: 0 };
  const [from, to] = [positionAt(start), positionAt(end)];
  return {
    file: pathOf(uri),
    line: from.line + 1,
    column: from.column + 1,
    endLine: to.line + 1,
    endColumn: to.column + 1,
  };
}
