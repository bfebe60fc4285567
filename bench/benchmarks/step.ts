import { interleave, secondsOf } from '../harness/interleave.ts';
import type { Row } from '../harness/rows.ts';
import { PYTHON } from '../harness/scratch.ts';
import { pythonProgram, pythonWith } from '../peers/install.ts';
import { COUNTED, oneStepOf, orchCounter } from './counting.ts';

const STEPS = 3_000_000;

export async function step(): Promise<Row[]> {
  const peer = (python: string, program: string, steps: number) => () =>
    oneStepOf([python, pythonProgram(program), String(steps)], steps);
  const orch = orchCounter(STEPS);
  const { ours, byHand, orchLib, burr, langGraph } = interleave(
    { rounds: 7, expected: COUNTED },
    {
      ours: () => oneStepOf(orch, STEPS),
      byHand: peer(PYTHON, 'step_by_hand.py', STEPS),
      orchLib: peer(await pythonWith('orch-lib'), 'step_orch_lib.py', 100_000),
      burr: peer(await pythonWith('burr'), 'step_burr.py', 3000),
      langGraph: peer(await pythonWith('langgraph'), 'step_langgraph.py', 1000),
    },
  );
  const row = { work: 'One step', unit: 'seconds', ours: secondsOf(ours) } as const;
  return [
    { ...row, beside: 'a handwritten loop', theirs: secondsOf(byHand), target: { timesAtMost: 1.5 } },
    { ...row, beside: 'orch-lib 3.3', theirs: secondsOf(orchLib), target: { timesFaster: 20 } },
    { ...row, beside: 'Burr 0.43', theirs: secondsOf(burr), target: { timesFaster: 1 } },
    { ...row, beside: 'LangGraph 1.3', theirs: secondsOf(langGraph), target: { timesFaster: 1500 } },
  ];
}
