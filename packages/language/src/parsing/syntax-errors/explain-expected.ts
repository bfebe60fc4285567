import type { Language } from 'web-tree-sitter';
import { describeCharacter } from '../../diagnostics/describe-character.ts';
import { CLOSER_OF } from './brackets.ts';
import type { Stop } from './draft.ts';
import type { Mistake, SyntaxHints, SyntaxProblem, Token } from './hints.ts';
import { startsLine } from './lines.ts';

/** A longer list is no help. */
const MOST_CHOICES = 8;
const SEPARATOR = /^[,:={)\]}]$/;

/** Says what could have stood there, when nothing more is known about a mistake. */
export function explainExpected(mistake: Mistake, stop: Stop, language: Language, hints: SyntaxHints): SyntaxProblem {
  const { text, found, before, open } = mistake;
  const expected = hints.expected?.(mistake) ?? listChoices(mistake, stop, language);
  const previous = before.at(-1);
  const closer = CLOSER_OF.get(open.at(-1)?.text ?? '');
  const isAfterLine = found.text === '' || startsLine(text, found.start) || stop.lookahead.startsWith('_');

  // A line that stops short is at fault, not the line after it.
  if (previous && isAfterLine && !(closer ? closer === '}' && mistake.accepts(closer) : mistake.accepts(''))) {
    const message = `expected ${expected ?? 'more'} after ${describe(previous)}`;
    return { start: previous.start, end: previous.end, message };
  }
  const message = expected ? `expected ${expected}, found ${describe(found)}` : `${describe(found)} cannot stand here`;
  return { start: found.start, end: found.text.includes('\n') ? found.start + 1 : found.end, message };
}

function listChoices({ accepts }: Mistake, { state }: Stop, language: Language): string | undefined {
  const ids = validIn(state, language);
  // Tokens are numbered before rules, and the first rule is the one that a whole file is.
  const firstRule = language.types.findIndex((_, id) => language.nodeTypeIsNamed(id) && isWholeFile(id, language));
  const tokens = ids.filter((id) => id > 0 && id < firstRule && language.nextState(state, id) !== state);

  const isLiteral = (id: number) => language.nodeTypeIsVisible(id) && !language.nodeTypeIsNamed(id);
  const literals = tokens.filter(isLiteral).map((id) => language.types[id] ?? '');
  const kinds = tokens.filter((id) => language.nodeTypeIsNamed(id)).map((id) => describeKind(language.types[id] ?? ''));
  const isShort = literals.length + kinds.length <= MOST_CHOICES;
  // A state lists all that may follow it anywhere in the grammar, which is more than may follow it here.
  const taken = literals.filter((literal) => (isShort || SEPARATOR.test(literal)) && accepts(literal));
  const choices = [...new Set([...(isShort ? kinds : []), ...taken.map((literal) => `\`${literal}\``)])];
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1) ?? ''}` : choices[0];
}

/** Only the whole file leads from the first state to one in which nothing but the end may follow. */
function isWholeFile(id: number, language: Language): boolean {
  const state = language.nextState(1, id);
  const ids = state > 1 ? validIn(state, language) : [];
  return ids.includes(0) && ids.every((next) => next === 0 || language.nextState(state, next) === state);
}

function validIn(state: number, language: Language): number[] {
  const lookaheads = language.lookaheadIterator(state);
  const ids = lookaheads ? Array.from(lookaheads, () => lookaheads.currentTypeId ?? 0) : [];
  lookaheads?.delete();
  return ids;
}

function describeKind(type: string): string {
  const noun = type === 'identifier' ? 'name' : type.replaceAll('_', ' ');
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

function describe({ type, text }: Token): string {
  if (text === '') return 'the end of the file';
  if (/^.$/su.test(text)) return describeCharacter(text);
  return text.length > 40 || /[\n`]/.test(text) ? describeKind(type === 'ERROR' ? 'word' : type) : `\`${text}\``;
}
