import { interleave, secondsOf } from '../harness/interleave.ts';
import type { Row } from '../harness/rows.ts';
import { type Files, folderWith } from '../harness/scratch.ts';
import { NO_CACHE, ORCH, type ProcessSample, timed } from '../harness/timed.ts';
import { crowd, ladder, relay } from './projects.ts';

interface Dimension {
  readonly name: string;
  readonly count: number;
  readonly project: (count: number) => Files;
  readonly prints?: string;
}

const DIMENSIONS: readonly Dimension[] = [
  { name: 'agents', count: 100, project: (agents) => relay(agents, 12) },
  { name: 'Tasks', count: 1200, project: (tasks) => relay(1, tasks), prints: '1' },
  { name: 'rules', count: 2000, project: ladder },
  { name: 'clones', count: 50_000, project: crowd },
];

export function scaling(): Row[] {
  return DIMENSIONS.flatMap(({ name, count, project, prints }): Row[] => {
    const running = (folder: string) => () => timed([...ORCH, 'run', folder], NO_CACHE);
    const { small, large } = interleave(
      { rounds: 3, expected: prints ?? { small: String(count), large: String(10 * count) } },
      { small: running(folderWith(project(count))), large: running(folderWith(project(10 * count))) },
    );
    const label = (size: number) => `${size.toLocaleString('en-US')} ${name}`;
    const row = { beside: label(count), target: { timesAtMost: 12 } };
    const bytesOf = (samples: readonly ProcessSample[]) => samples.map(({ bytes }) => bytes);
    return [
      {
        ...row,
        work: `Time for ${label(10 * count)}`,
        unit: 'seconds',
        ours: secondsOf(large),
        theirs: secondsOf(small),
      },
      { ...row, work: `Memory for ${label(10 * count)}`, unit: 'bytes', ours: bytesOf(large), theirs: bytesOf(small) },
    ];
  });
}
