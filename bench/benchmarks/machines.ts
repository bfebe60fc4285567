import type { Files } from '../harness/scratch.ts';
import { lines } from './projects.ts';

const [FILES, STATES] = [1000, 10];

/** One of each mistake that the tutorial's language can find. They replace the last lines of the first files. */
const MISTAKES = [
  ['dead-end', '  state idle }'],
  ['undefined-name', '  state idle { on nothing -> s0 } }'],
  ['undefined-name', '  state idle { on go0 -> M0.nowhere } }'],
  ['duplicate-name', '  state s0 { on go0 -> s1 } }'],
  ['duplicate-name', '} event go0'],
  ['duplicate-block', '  initial s1 }'],
  ['missing-initial', '} machine Aimless { state only { on go0 -> only } }'],
] as const;

/** With ten states, a file of 47 lines: two events, and a machine whose states lead to each other and into the next file's machine. */
function machine(number: number, lastLine = '}', states = STATES): string {
  const next = (number + 1) % FILES;
  const state = (index: number) => `  state s${index} {
    on go${number} -> s${(index + 1) % states}
    on leave${next} -> M${next}.s${index}
  }`;
  return `event go${number}\nevent leave${number}\n\n# Machine ${number}\nmachine M${number} {\n  initial s0\n${lines(states, state)}${lastLine}\n`;
}

const nameOf = (number: number) => `m${String(number).padStart(4, '0')}.machine`;

function machines(states: number): Files {
  return Object.fromEntries(
    Array.from({ length: FILES }, (_, number) => [nameOf(number), machine(number, MISTAKES[number]?.[1], states)]),
  );
}

export const MACHINES = machines(STATES);
/** 123 lines to a file, which is about what an agent of the large ORCH project has. */
export const LONG_MACHINES = machines(29);

export const FINDINGS = MISTAKES.map(([code], number) => ({
  file: nameOf(number),
  line: machine(number).trimEnd().split('\n').length,
  code,
}));

export interface Edits {
  readonly file: string;
  /** The whole file after each edit. */
  readonly texts: readonly string[];
  /** How many come before the timing starts. */
  readonly warmUp: number;
}

/** Each adds a state or renames it, which other files can see. Every other one leaves a mistake. */
export const EDITS: Edits = {
  file: nameOf(500),
  texts: Array.from({ length: 200 }, (_, edit) =>
    machine(500, `  state new${edit} { on go500 -> s${edit % 2 ? 'x' : 0} }\n}`),
  ),
  warmUp: 50,
};

export const MISTAKES_AFTER_EACH_EDIT = EDITS.texts.map((_, edit) => edit % 2).join('');
