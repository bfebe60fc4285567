import { resolve } from 'node:path';
import { type ProcessSample, timed } from '../harness/timed.ts';
import { pythonWith } from './install.ts';

type Original = (...args: string[]) => ProcessSample;

/** Runs the original compiler, if the user has said where it is. The result is what the program printed. */
export async function findOriginal(): Promise<Original | undefined> {
  const path = process.env.ORCH_BENCH_ORIGINAL;
  if (!path) {
    console.error('Set ORCH_BENCH_ORIGINAL to the path of the original compiler, to measure that too.');
    return undefined;
  }
  const command = [resolve(process.env.INIT_CWD ?? '.', path), await pythonWith('orch-lib')];
  return (...args) => {
    const sample = timed([...command, ...args]);
    return { ...sample, result: sample.result.replace(/^(Using Python|Python generated at): .*$/gm, '').trim() };
  };
}
