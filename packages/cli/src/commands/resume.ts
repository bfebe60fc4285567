import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { readSavedEntry } from '@orchlang/runtime/node';
import { Command } from 'commander';
import { locateProject } from '../project/project-path.ts';
import { findPython } from '../python/find-python.ts';
import { runAloud, type RunSettings } from '../terminal/run-aloud.ts';
import { UsageError } from '../usage-error.ts';
import { withRunOptions } from './run-options.ts';

export const command = withRunOptions(
  new Command('resume')
    .description('Go on with a run that `orch run --state` saved')
    .argument('<file>', 'the state file')
    .argument('[dir]', 'the project folder or its .orch file, if it has moved')
    .option('--answer <text>', 'the answer that the run is waiting for')
    .option('--salvage', 'go on from the last whole step of a damaged file'),
).action(async (file: string, dir: string | undefined, settings: RunSettings) => {
  const project = dir ?? (await savedProject(file, settings.python));
  if (project !== undefined) await runAloud(locateProject(project), { ...settings, resume: file });
});

async function savedProject(file: string, named: string | undefined): Promise<string | undefined> {
  const saved = await readSavedEntry(await findPython({ named, folder: '.', env: process.env }), file);
  if ('status' in saved) {
    process.exitCode = saved.status;
    return undefined;
  }
  if (existsSync(saved.entry)) return relative('.', saved.entry);
  throw new UsageError(
    `the run was started from \`${saved.entry}\`, which is not there`,
    'name the project after the state file: orch resume FILE DIR',
  );
}
