import { printable } from '@orchlang/language';
import type { Program } from '../project/compile-project.ts';
import { type LoadedProject, loadProject } from '../project/load-project.ts';
import { locateProject } from '../project/project-path.ts';
import { compileAloud } from '../terminal/compile-aloud.ts';
import { say } from '../terminal/messages.ts';
import { runAloud } from '../terminal/run-aloud.ts';
import { readOriginalArguments } from './arguments.ts';
import { keepFiles } from './kept-files.ts';

/** The original compiler's command line, for the scripts that were written for it. */
export async function runOriginalCommandLine(args: readonly string[]): Promise<void> {
  const { dir, python, dryRun, verbose, noDelete } = readOriginalArguments(args);
  const path = locateProject(dir);

  function afterCompiling(project: LoadedProject, program: Program): void {
    const kept = noDelete ? keepFiles(project, program) : [];
    if (!verbose) return;
    for (const uri of program.inputs) say(printable(`Compiled ${project.pathOf(uri)}`));
    for (const file of kept) say(printable(`Wrote ${file}`));
  }

  if (!dryRun) return runAloud(path, { python, verbose }, afterCompiling);
  const project = await loadProject(path);
  const program = compileAloud(project);
  if (program) afterCompiling(project, program);
}
