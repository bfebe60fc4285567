import { printable } from '@orchlang/language';
import { loadBriefly } from '../project/load-briefly.ts';
import type { ProjectPath } from '../project/project-path.ts';
import { compileAloud } from '../terminal/compile-aloud.ts';
import type { Runnable } from '../terminal/compile-once.ts';
import { say } from '../terminal/messages.ts';
import type { OriginalArguments } from './arguments.ts';
import { keepFiles } from './kept-files.ts';

/** Compiles a project, and then keeps and names files as the original compiler's flags ask. */
export async function compileAsOriginal(
  path: ProjectPath,
  { verbose, noDelete }: Pick<OriginalArguments, 'verbose' | 'noDelete'>,
): Promise<Runnable | undefined> {
  const project = await loadBriefly(path);
  const program = compileAloud(project);
  if (!program) return undefined;
  const kept = noDelete ? keepFiles(project, program) : [];
  if (verbose) {
    for (const uri of program.inputs) say(printable(`Compiled ${project.pathOf(uri)}`));
    for (const file of kept) say(printable(`Wrote ${file}`));
  }
  return { program };
}
