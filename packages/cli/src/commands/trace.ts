import { counted, printable } from '@orchlang/language';
import { Command } from 'commander';
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { format, parse } from 'node:path';
import { kindAt } from '../files/kind-at.ts';
import { attempt } from '../files/system-error.ts';
import { paint, say } from '../terminal/messages.ts';
import { tracePage } from '../trace/trace-page.ts';
import { UsageError } from '../usage-error.ts';

export const command = new Command('trace')
  .description('Make a page with the timeline and the memory of a run')
  .argument('<file>', 'what `orch run --trace` wrote')
  .option('-o, --output <file>', 'the page to write (default: the same name with .html)')
  .action(
    async (
      file: string,
      { output = format({ ...parse(file), base: undefined, ext: '.html' }) }: { output?: string },
    ) => {
      const { html, steps, notices, isDamaged } = await tracePage(file);
      if (kindAt(output) === 'file' && (!/\.html?$/i.test(output) || isSameFile(file, output))) {
        throw new UsageError(`will not write a page over \`${output}\``, 'name another file, which ends in .html');
      }
      attempt(`write \`${output}\``, () => writeFileSync(output, html));
      for (const notice of notices) say(`${paint('warning', 'warning')}: ${notice}`);
      say(`Wrote ${printable(output)}, with ${counted(steps, 'step')}.`);
      if (isDamaged) process.exitCode = 1;
    },
  );

function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && realpathSync(one) === realpathSync(other);
}
