import { type Diagnostic, isError } from '@orchlang/language';
import { compileProject, type Program } from '../project/compile-project.ts';
import type { LoadedProject } from '../project/load-project.ts';
import { summaryOf, textReport } from '../report/text.ts';
import { paint, say } from './messages.ts';

/** Compiles a project and shows what was found, but for hints. With errors it gives nothing, and orch exits with 1. */
export function compileAloud(project: LoadedProject): Program | undefined {
  const { diagnostics, program } = compileProject(project);
  sayOutcome(project, diagnostics, program !== undefined);
  return program;
}

/** Gives the report that it showed, without the closing line. */
export function sayOutcome(project: LoadedProject, diagnostics: readonly Diagnostic[], goesOn: boolean): string {
  const shown = diagnostics.filter(({ severity }) => severity !== 'hint');
  const report = textReport(shown, project, paint);
  if (report) say(report);
  if (!goesOn) {
    say(paint('message', `Stopped: ${summaryOf(shown)}.`));
    process.exitCode = 1;
  } else if (shown.some(isError)) {
    say('Going on: the files with errors are not part of the program.\n');
  }
  return report;
}
