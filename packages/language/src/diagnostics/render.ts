import type { LineIndex } from '../text/line-index.ts';
import type { Location } from '../text/location.ts';
import { fileNameOf } from '../text/uri.ts';
import type { Diagnostic, Severity } from './diagnostic.ts';
import { displayWidth, printable } from './terminal-text.ts';

export type TextRole = Severity | 'message' | 'frame';

export interface RenderOptions {
  readonly linesOf: (uri: string) => LineIndex | undefined;
  /** How a file is named to the reader. By default, its name without the folder. */
  readonly pathOf?: (uri: string) => string;
  /** Adds colour. */
  readonly paint?: (role: TextRole, text: string) => string;
}

interface Mark {
  readonly location: Location;
  readonly label: string | undefined;
  readonly role: TextRole;
}

/** A long line is cut to this many characters on each side of a mark's start. */
const VISIBLE_COLUMNS = 120;

/** A diagnostic as text for a terminal, with the source lines that it points at. It has no last line break. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions): string {
  const { linesOf, pathOf = fileNameOf, paint = (_: TextRole, text: string) => text } = options;
  const { severity, location, help } = diagnostic;
  const marks: Mark[] = [
    ...(location ? [{ location, label: diagnostic.label, role: severity }] : []),
    ...(diagnostic.related ?? []).map((related) => ({ ...related, role: 'frame' as const })),
  ];
  const lineOf = ({ location }: Mark): number => linesOf(location.uri)?.positionAt(location.start).line ?? 0;
  const gutterWidth = String(Math.max(0, ...marks.map(lineOf)) + 1).length;
  const frame = (sign: string, number = ''): string => paint('frame', `${number.padStart(gutterWidth)} ${sign}`);

  const rows = [
    paint(severity, `${severity}[${diagnostic.code}]`) + paint('message', `: ${printable(diagnostic.message)}`),
  ];
  for (const uri of new Set(marks.map((mark) => mark.location.uri))) {
    const lines = linesOf(uri);
    const marksInFile = marks.filter((mark) => mark.location.uri === uri);
    const { line, column } = lines?.positionAt(marksInFile[0]?.location.start ?? 0) ?? { line: 0, column: 0 };
    if (rows.length > 1) rows.push(frame('│'));
    rows.push(`${frame('┌─')} ${printable(pathOf(uri))}:${String(line + 1)}:${String(column + 1)}`);
    if (!lines?.text) continue;

    rows.push(frame('│'));
    let shown: { line: number; source: string } | undefined;
    for (const mark of marksInFile.toSorted((a, b) => a.location.start - b.location.start)) {
      const line = lineOf(mark);
      const { source, indent, width } = excerpt(lines, line, mark.location);
      if (shown && line > shown.line + 1) rows.push(frame('·'));
      if (shown?.line !== line || shown.source !== source)
        rows.push(`${frame('│', String(line + 1))} ${source}`.trimEnd());
      const underline = (mark.role === 'frame' ? '-' : '^').repeat(width);
      rows.push(
        `${frame('│')} ${' '.repeat(indent)}${paint(mark.role, `${underline} ${printable(mark.label ?? '')}`.trimEnd())}`,
      );
      shown = { line, source };
    }
  }
  if (help) rows.push(...(marks.length > 0 ? [frame('│')] : []), `${frame('=')} help: ${printable(help)}`);
  return rows.join('\n');
}

/** The line to show for a location, and the cells of it that the location takes. */
function excerpt(
  lines: LineIndex,
  line: number,
  { start, end }: Location,
): { source: string; indent: number; width: number } {
  const whole = lines.lineSpan(line);
  const outsidePair = (at: number): number => ((lines.text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  const from = Math.max(whole.start, outsidePair(start - VISIBLE_COLUMNS));
  const to = Math.min(whole.end, outsidePair(start + VISIBLE_COLUMNS));
  const lead = from > whole.start ? '…' : '';
  const part = (partStart: number, partEnd: number): string => printable(lines.text.slice(partStart, partEnd));
  return {
    source: lead + part(from, to) + (to < whole.end ? '…' : ''),
    indent: displayWidth(lead + part(from, start)),
    width: Math.max(1, displayWidth(part(start, Math.min(end, to)))),
  };
}
