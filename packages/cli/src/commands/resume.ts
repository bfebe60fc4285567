import { locateProject, UsageError } from '@orchlang/node/internal/system';
import { readSavedEntry } from '@orchlang/runtime/node';
import { Command, InvalidArgumentError } from 'commander';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { findPython } from '../python/find-python.ts';
import { runAloud, type RunSettings } from '../run/run-aloud.ts';
import { withRunOptions } from './run-options.ts';
import { shellWord } from './shell-word.ts';

export const command = withRunOptions(
  new Command('resume')
    .description('Go on with a run that `orch run --state` saved')
    .argument('<file>', 'the state file')
    .argument('[dir]', 'the project folder or its .orch file, if it has moved')
    .option('--answer <text>', 'the answer that the run is waiting for', oneAnswer)
    .option('--accept-reworded', 'let an answer count although its question now reads differently')
    .option('--accept-changed-settings', 'put the new value of a changed setting into the saved text')
    .option('--working-directory <dir>', "where to go on, in place of the run's own working directory")
    .option('--salvage', 'go on from the last whole step of a damaged or incomplete file'),
).action(async (file: string, dir: string | undefined, settings: RunSettings) => {
  const reader = await findPython({
    named: settings.python,
    folder: dir ? locateProject(dir).folder : '.',
    env: process.env,
  });
  const saved = await readSavedEntry(reader, file);
  if ('status' in saved) {
    process.exitCode = saved.status;
    return;
  }
  const project = locateProject(dir ?? savedProject(file, saved.entry, saved.built));
  const goOn = /\.agent$/i.test(saved.entry) ? (await import('../run/chat-aloud.ts')).chatAloud : runAloud;
  await goOn(project, { ...settings, python: settings.python ?? saved.python ?? undefined, resume: file });
});

/** Keeping the last one, as for other options, would give the answer to a later question to the one that waits. */
function oneAnswer(text: string, earlier: string | undefined): string {
  if (earlier === undefined || earlier === text) return text;
  throw new InvalidArgumentError('A run waits for one answer at a time: resume it once for each.');
}

function savedProject(file: string, entry: string, built: string | null | undefined): string {
  if (existsSync(entry)) return relative('.', entry);
  if (built)
    throw new UsageError(
      `a built program began the run in \`${file}\``,
      `go on with: python ${shellWord(relative('.', built) || '.')} --resume ${shellWord(file)}`,
    );
  throw new UsageError(
    `the run was started from \`${entry}\`, which is not there`,
    'name the project after the state file: orch resume FILE DIR',
  );
}
