import { interleave, secondsOf } from '../harness/interleave.ts';
import { type Row, withinLimit } from '../harness/rows.ts';
import { folderWith } from '../harness/scratch.ts';
import { NO_CACHE, ORCH, timed } from '../harness/timed.ts';
import { crowd } from './projects.ts';

export function clones(): Row[] {
  const many = folderWith(crowd(100_000));
  const { ours } = interleave(
    { rounds: 7, expected: '100000' },
    { ours: () => timed([...ORCH, 'run', many], NO_CACHE) },
  );

  const waiting = folderWith(crowd(32, 'import time; time.sleep(0.2)'));
  const withJobs = (jobs: number) => () => timed([...ORCH, 'run', waiting, `--jobs=${jobs}`]);
  const { together, inTurn } = interleave(
    { rounds: 3, expected: '32' },
    { together: withJobs(32), inTurn: withJobs(1) },
  );

  return [
    withinLimit('100,000 clones', 'seconds', secondsOf(ours), 1),
    {
      work: '32 clones that wait 0.2 s, `--jobs 32`',
      unit: 'seconds',
      ours: secondsOf(together),
      beside: '`--jobs 1`',
      theirs: secondsOf(inTurn),
      target: { timesFaster: 12 },
    },
  ];
}
