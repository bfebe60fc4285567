import type { CaseRequest, CaseResult } from '../messages.ts';
import type { Inventory } from '../spec/inventory.ts';
import type { Suite } from '../spec/load-suites.ts';
import { lastOfEach } from '../spec/read-mocks.ts';
import type { TestCase } from '../spec/read-spec.ts';
import { saveRecording } from '../spec/recording.ts';
import type { Toolchain } from '../toolchain.ts';
import { runCase } from './run-case.ts';

export const DEFAULT_SECONDS = { replaying: 10, recording: 120 };

export interface RunSettings {
  readonly record?: boolean;
  readonly timeout?: number;
  readonly jobs?: number;
}

export interface Verdict extends CaseResult {
  readonly suite: Suite;
  readonly name: string;
  readonly passed: boolean;
  /** It did not fail, but it expects nothing that can be judged here. */
  readonly isSkipped: boolean;
  /** Its keys that only Salesforce's platform can score. */
  readonly skipped: readonly string[];
  readonly seconds: number;
}

/** Cases run one at a time, because they may share files or a server. */
export async function* runSuites(
  suites: readonly Suite[],
  settings: RunSettings,
  { startPython }: Toolchain,
): AsyncGenerator<Verdict> {
  for (const suite of suites) {
    if (!suite.subject?.compiled || suite.cases.length === 0) continue;
    const { folder } = suite.subject.project;
    const { program, inventory } = suite.subject.compiled;
    for (const testCase of suite.cases) {
      const python = await startPython(folder, { stdio: ['ignore', 'ignore', 'pipe'] });
      const started = performance.now();
      const request = { ...requestFor(suite, inventory, testCase, settings), jobs: settings.jobs };
      const result = await runCase(python, { program, folder }, request);
      const passed = result.findings.every(({ severity }) => severity !== 'error');
      // A service that is down must not take the place of a good recording.
      const isOutage = !passed && result.recording?.calls.some(({ reply }) => reply.raises !== undefined);
      const recording = isOutage ? null : result.recording;
      if (recording) saveRecording(suite.recording, testCase.name, recording);
      const { name, conversation: turn, skipped = [] } = testCase;
      const isSkipped = passed && turn !== undefined && !turn.subagent && !turn.outcome && turn.actions.length === 0;
      const seconds = (performance.now() - started) / 1000;
      yield { ...result, recording, suite, name, passed, isSkipped, skipped, seconds };
    }
  }
}

function requestFor(suite: Suite, { funcs }: Inventory, testCase: TestCase, settings: RunSettings): CaseRequest {
  const timeout = testCase.timeout ?? settings.timeout ?? DEFAULT_SECONDS[settings.record ? 'recording' : 'replaying'];
  const common = { ...testCase, timeout, namesWhatToRecord: suite.record !== undefined };
  if (settings.record) return { ...common, recordedEnv: {}, record: suite.record ?? funcs.map(({ id }) => id) };

  // A Func that is replayed in any case must not be called for real in one that has yet to be recorded.
  const recorded = [...suite.replays.values()].flatMap(({ mocks }) => mocks);
  const offline =
    suite.record ?? recorded.filter(({ replies }) => replies.some(({ real }) => !real)).map(({ func }) => func);
  const replay = suite.replays.get(testCase.name);
  const mocks = [
    ...[...new Set(offline)].map((func) => ({ at: testCase.at, func, kind: 'recorded', replies: [] }) as const),
    ...(replay?.mocks ?? []).filter(({ func }) => suite.record?.includes(func) ?? true),
    ...testCase.mocks,
  ];
  return { ...common, recordedEnv: replay?.recordedEnv ?? {}, record: null, mocks: lastOfEach(mocks) };
}
