import { counted, isError, printable } from '@orchlang/language';
import { Command, InvalidArgumentError } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import { attempt } from '../files/system-error.ts';
import { textReport } from '../report/text.ts';
import { createPaint, wantsColor } from '../terminal/colors.ts';
import { emit, paint, say } from '../terminal/messages.ts';
import { describeCoverage } from '../testing/coverage.ts';
import { describeProblems, describeVerdict } from '../testing/describe-verdict.ts';
import { findSpecs } from '../testing/find-specs.ts';
import { junitReport } from '../testing/junit.ts';
import { loadSuites, type Suite } from '../testing/load-suites.ts';
import { MOST_SECONDS } from '../testing/read-spec.ts';
import { DEFAULT_SECONDS, type RunSettings, runSuites, type Verdict } from '../testing/run-suites.ts';
import { UsageError } from '../usage-error.ts';

const [FAILED, BAD_SPEC] = [1, 2];
const paintOutput = createPaint(wantsColor(isatty(1), process.env));

interface Settings extends RunSettings {
  readonly filter?: string;
  readonly junit?: string;
}

export const command = new Command('test')
  .description('Run the cases in *.test.yaml files')
  .argument('[dir]', 'a folder to search, or one file of cases', '.')
  .option('-k, --filter <text>', 'run only the cases whose names hold this text')
  .option('--record', 'call Funcs for real, and save their results for later runs')
  .option('--junit <file>', 'also write the results as JUnit XML')
  .option('--timeout <seconds>', `for a case that sets none (default: ${DEFAULT_SECONDS.replaying})`, parseSeconds)
  .option('--python <path>', 'the Python to run them with, or a virtual environment')
  .action(async (dir: string, settings: Settings) => {
    if (settings.junit !== undefined && /\.(ya?ml|orch|aeon|lib|py)$/i.test(settings.junit)) {
      throw new UsageError(`will not write a report to \`${settings.junit}\`, which is named like a source file`);
    }
    const loaded = await loadSuites(findSpecs(dir), !settings.record);
    const subjects = [...new Set(loaded.flatMap(({ subject }) => subject ?? []))];
    for (const { diagnostics, project } of subjects)
      if (diagnostics.length > 0) say(textReport(diagnostics, project, paint));
    for (const problem of loaded.flatMap((suite) => describeProblems(suite, paint))) say(`${problem}\n`);

    const mistakes = loaded.flatMap(({ file, recording }) => [...file.problems, ...recording.problems]).filter(isError);
    if (mistakes.length > 0 || subjects.some(({ compiled }) => !compiled)) {
      const reason =
        mistakes.length > 0 ? `${counted(mistakes.length, 'error')} in the tests` : 'the program has errors';
      say(paint('message', `No case was run: ${reason}.`));
      process.exitCode = mistakes.length > 0 ? BAD_SPEC : FAILED;
      writeJunit(settings, loaded, []);
      return;
    }

    const suites = choose(loaded, settings.filter);
    const verdicts: Verdict[] = [];
    for await (const verdict of runSuites(suites, settings)) {
      show(verdict, verdicts.at(-1), settings);
      verdicts.push(verdict);
    }
    if (settings.filter === undefined) {
      const covering = (subject: unknown) => verdicts.filter(({ suite }) => suite.subject === subject);
      emit(`\n${subjects.map((subject) => describeCoverage(subject, covering(subject))).join('\n')}\n`);
    }
    const failed = verdicts.filter(({ passed }) => !passed).length;
    emit(`\n${paintOutput(failed > 0 ? 'error' : 'hint', `${verdicts.length - failed} passed, ${failed} failed`)}\n`);
    const isBadSpec = verdicts.some(({ findings }) => findings.some(({ code }) => code === 'invalid-case'));
    process.exitCode = isBadSpec ? BAD_SPEC : failed > 0 ? FAILED : 0;
    writeJunit(settings, suites, verdicts);
  });

function choose(suites: readonly Suite[], filter = ''): Suite[] {
  const isWanted = ({ name }: { name: string }) => name.toLowerCase().includes(filter.toLowerCase());
  const chosen = suites.map((suite) => ({ ...suite, cases: suite.cases.filter(isWanted) }));
  if (chosen.every(({ cases }) => cases.length === 0)) throw new UsageError(`no case has \`${filter}\` in its name`);
  return chosen.filter(({ cases }) => cases.length > 0);
}

function show(verdict: Verdict, previous: Verdict | undefined, { record }: Settings): void {
  const { suite, name, passed, recording } = verdict;
  if (suite !== previous?.suite) emit(`${previous ? '\n' : ''}${paintOutput('message', printable(suite.file.path))}\n`);
  const saved = recording ? `${counted(recording.calls.length, 'call')} recorded` : 'not recorded';
  const mark = passed ? paintOutput('hint', 'pass') : paintOutput('error', 'FAIL');
  emit(`  ${mark}  ${printable(name)}${record ? ` (${saved})` : ''}\n`);
  const details = describeVerdict(verdict, paintOutput);
  if (details) emit(`\n${details.replace(/^(?=.)/gm, '    ')}\n\n`);
}

function writeJunit({ junit }: Settings, suites: readonly Suite[], verdicts: readonly Verdict[]): void {
  if (junit === undefined) return;
  attempt(`write \`${junit}\``, () => {
    mkdirSync(dirname(junit), { recursive: true });
    writeFileSync(junit, junitReport(suites, verdicts));
  });
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MOST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds, above 0 and up to ${MOST_SECONDS}.`);
}
