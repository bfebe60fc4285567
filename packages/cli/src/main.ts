import { Command } from 'commander';

await new Command('orch').description('Check, run and build ORCH programs.').parseAsync();
