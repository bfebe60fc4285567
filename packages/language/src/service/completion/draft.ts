import type { Span } from '../../text/location.ts';
import { folderOf } from '../../text/uri.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Draft } from '../editor-hooks.ts';
import { referenceAt } from '../occurrences.ts';
import { endOfLine, type Trial } from './trial.ts';

/** Added to what has been typed, it makes a name that is no keyword and that nothing declares. */
export const MARKER = 'zqcursorqz';

const CLOSER_OF = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '"': '"', "'": "'" }));

/** The word that the cursor is in or next to, which may be empty. */
export function wordAt(text: string, offset: number): Span {
  const longest = 256;
  const before = /\p{ID_Continue}*$/u.exec(text.slice(Math.max(0, offset - longest), offset))?.[0] ?? '';
  const after = /^\p{ID_Continue}*/u.exec(text.slice(offset, offset + longest))?.[0] ?? '';
  return { start: offset - before.length, end: offset + after.length };
}

/** The trial's word as a name. */
export function markedWord({ document, word }: Trial): string {
  return document.text.slice(word.start, word.end) + MARKER;
}

/** Resolves the names of the file as it would be with a name at the word, and with that line finished. */
export async function draftAt(workspace: Workspace, trial: Trial): Promise<Draft | undefined> {
  const { document, word } = trial;
  const { uri, text, lines, dialect } = document;
  const name = markedWord(trial);
  const lineEnd = endOfLine(document, word);
  const closers = closersOf(text.slice(lines.lineSpan(lines.positionAt(word.start).line).start, lineEnd));
  const endings = ['', ...(dialect.editor?.lineEndings ?? [])];
  const repairs = [
    ...closers.flatMap((closer) => endings.map((ending) => ({ here: closer + ending, atLineEnd: '' }))),
    ...closers.slice(1).flatMap((closer) => endings.map((ending) => ({ here: '', atLineEnd: closer + ending }))),
  ];
  const { here = '', atLineEnd = '' } =
    repairs.find((repair) => trial.parse(name + repair.here, ({ isClean }) => isClean, repair.atLineEnd)) ?? {};

  const repaired = [
    text.slice(0, word.start),
    name,
    here,
    text.slice(word.end, lineEnd),
    atLineEnd,
    text.slice(lineEnd),
  ];
  const preview = await workspace.preview(folderOf(uri), new Map([[uri, repaired.join('')]]));
  const file = preview.resolve(uri);
  const inName = word.end + 1;
  return file && { ...file, node: file.document.root.nodeAt(inName), reference: referenceAt(file, inName) };
}

/** The ways to close what a line leaves open, from none of it to all. */
function closersOf(line: string): string[] {
  const owed: string[] = [];
  for (const character of line.replace(/\\./g, '')) {
    const closer = CLOSER_OF.get(character);
    if (character === owed[0]) owed.shift();
    else if (closer && owed[0] !== '"' && owed[0] !== "'") owed.unshift(closer);
  }
  return ['', ...owed.slice(0, 8).map((_, index) => owed.slice(0, index + 1).join(''))];
}
