import type { Sample } from '../harness/interleave.ts';
import { folderWith } from '../harness/scratch.ts';
import { ORCH, selfTimed } from '../harness/timed.ts';
import { counter } from './projects.ts';

/** A slow side counts less far than a quick one, so the result is whether it got there, and the time is for a step. */
export const COUNTED = 'counted to the end';

export function oneStepOf(command: readonly string[], steps: number): Sample {
  const { seconds, result } = selfTimed(command);
  return { seconds: seconds / steps, result: result === String(steps) ? COUNTED : `${result} of ${steps}` };
}

/** The pass limit is raised and not removed, so that checking it is part of the cost. */
export function orchCounter(steps: number, ballast?: number): string[] {
  return [...ORCH, 'run', folderWith(counter(steps, ballast)), `--max-passes=${2 * steps}`];
}
