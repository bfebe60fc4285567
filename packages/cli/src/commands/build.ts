import { counted, printable } from '@orchlang/language';
import { Command } from 'commander';
import { buildOtherDialects } from '../build/other-dialects.ts';
import { writeBuild, writeOutput } from '../build/write-build.ts';
import type { FileSet } from '../files/generated-files.ts';
import { loadBriefly } from '../project/load-briefly.ts';
import { locateProject } from '../project/project-path.ts';
import { compileAloud, sayOutcome } from '../terminal/compile-aloud.ts';
import { say } from '../terminal/messages.ts';
import { shellWord } from '../terminal/shell-word.ts';
import { UsageError } from '../usage-error.ts';

export const command = new Command('build')
  .description('Write a folder that Python runs with nothing installed')
  .argument('[dir]', 'the project folder, or its .orch file', '.')
  .requiredOption('-o, --output <folder>', 'where to write it')
  .action(async (dir: string, { output }: { output: string }) => {
    const project = await loadBriefly(locateProject(dir));
    const others = buildOtherDialects(project);
    if (others && (!others.files || !others.hasProgram)) {
      sayOutcome(project, others.diagnostics, others.files !== undefined);
      if (others.files) writeAloud(others.files, output);
      return;
    }
    const program = compileAloud(project);
    if (!program) return;
    const copied = writeBuild(project, program, output, others?.files);
    const extras = copied > 0 ? `, with ${counted(copied, 'other file')} of the project` : '';
    say(printable(`Built ${program.entry}${extras}. Run it with: python ${shellWord(output)}`));
  });

function writeAloud(files: FileSet, output: string): void {
  if (files.size === 0) throw new UsageError('there is nothing to build: no `compile` hook gave a file with a `path`');
  writeOutput(output, files);
  say(printable(`Built ${counted(files.size, 'file')} in ${output}.`));
}
