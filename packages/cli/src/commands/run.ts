import { Command } from 'commander';
import { locateProject } from '../project/project-path.ts';
import { runAloud, type RunSettings } from '../terminal/run-aloud.ts';
import { wholeNumber } from './whole-number.ts';

export const command = new Command('run')
  .description('Check a program, then run it')
  .argument('[dir]', 'the project folder, or its .orch file', '.')
  .option(
    '--max-passes <n>',
    'stop a route that still fires after n passes; 0 for never (default: 10000)',
    wholeNumber(0),
  )
  .option('--python <path>', 'the Python to run it with, or a virtual environment')
  .option('--verbose', 'show each step on standard error')
  .action((dir: string, settings: RunSettings) => runAloud(locateProject(dir), settings));
