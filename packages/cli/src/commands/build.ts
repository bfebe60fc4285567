import { counted, printable } from '@orchlang/language';
import { Command } from 'commander';
import { writeBuild } from '../build/write-build.ts';
import { loadProject } from '../project/load-project.ts';
import { locateProject } from '../project/project-path.ts';
import { compileAloud } from '../terminal/compile-aloud.ts';
import { say } from '../terminal/messages.ts';
import { shellWord } from '../terminal/shell-word.ts';

export const command = new Command('build')
  .description('Write a folder that plain Python runs, with no Node and no pip')
  .argument('[dir]', 'the project folder, or its .orch file', '.')
  .requiredOption('-o, --output <folder>', 'where to write it')
  .action(async (dir: string, { output }: { output: string }) => {
    const project = await loadProject(locateProject(dir));
    const program = compileAloud(project);
    if (!program) return;
    const copied = writeBuild(project, program, output);
    const extras = copied > 0 ? `, with ${counted(copied, 'other file')} of the project` : '';
    say(printable(`Built ${program.entry}${extras}. Run it with: python ${shellWord(output)}`));
  });
