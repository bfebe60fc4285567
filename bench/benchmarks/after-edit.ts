import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/setup/repository.js';
import { interleave, secondsOf } from '../harness/interleave.ts';
import type { Row } from '../harness/rows.ts';
import { type Files, folderWith } from '../harness/scratch.ts';
import { ORCH, timed } from '../harness/timed.ts';
import { LONG_MACHINES, MACHINES } from './machines.ts';
import { relay } from './projects.ts';

interface Case {
  readonly work: string;
  readonly files: Files;
  readonly command: 'check' | 'build';
  readonly status?: number;
  /** The file, the text in it to write before, and what to write there. */
  readonly edit: readonly [string, string, (round: number) => string];
}

const AGENTS = relay(1000, 12);
const IN_A_TASK = ['A500.aeon', 'n = n + 0', (round: number) => `n = ${round}\n  `] as const;
const NEW_VARIABLE = ['A500.aeon', 'Public int m', (round: number) => `Public int v${round}\n  `] as const;
const CONFIG = JSON.stringify({ dialects: [join(ROOT, 'examples/state-machine')] });

function newState(machines: Files): Omit<Case, 'work'> {
  return {
    files: { ...machines, 'orch.config.json': CONFIG },
    command: 'check',
    status: 1,
    edit: ['m0500.machine', 'state s0', (round) => `state new${round} { on go500 -> s0 }\n  `],
  };
}

const CASES: readonly Case[] = [
  { work: '`check`, a new line in a Task', files: AGENTS, command: 'check', edit: IN_A_TASK },
  { work: '`check`, a new public variable', files: AGENTS, command: 'check', edit: NEW_VARIABLE },
  { work: '`build`, a new line in a Task', files: AGENTS, command: 'build', edit: IN_A_TASK },
  { work: '`build`, a new public variable', files: AGENTS, command: 'build', edit: NEW_VARIABLE },
  { work: "`check` of the tutorial's language, 123,000 lines", ...newState(LONG_MACHINES) },
  { work: "`check` of the tutorial's language, 47,000 lines", ...newState(MACHINES) },
];

export function afterEdit(): Row[] {
  return CASES.map(({ work, files, command, status = 0, edit: [name, place, addition] }) => {
    const [folder, kept, out] = [folderWith(files), folderWith(), folderWith()];
    const run = (cache: string) =>
      timed([...ORCH, command, folder, ...(command === 'build' ? ['-o', out] : [])], {
        env: { ORCH_CACHE_DIR: cache },
        status,
      });
    let round = 0;
    const { first, edited } = interleave(
      { rounds: 5, expected: '' },
      {
        first: () => run(folderWith()),
        edited() {
          const path = join(folder, name);
          writeFileSync(path, readFileSync(path, 'utf8').replace(place, addition(round++) + place));
          return run(kept);
        },
      },
    );
    const sides = { ours: secondsOf(edited), theirs: secondsOf(first) };
    return { work, unit: 'seconds', ...sides, beside: 'the first time', target: { timesFaster: 5 } };
  });
}
