import { counted, printable } from '@orchlang/language';
import { formatFiles } from '@orchlang/language/internal/rewriting';
import type { Command } from 'commander';
import { rewriteSource } from '../files/rewrite-source.ts';
import { loadBriefly } from '../project/load-briefly.ts';
import { namedDocuments } from '../project/load-project.ts';
import { locateProject } from '../project/project-path.ts';
import { textReport } from '../report/text.ts';
import { emit, paint, say, sayUsageError } from '../terminal/messages.ts';
import type { Tool } from '../tool.ts';
import { UsageError } from '../usage-error.ts';

export function define(command: Command, tool: Tool): Command {
  return command
    .description('Rewrite source files in the one style')
    .argument('[dir]', 'the project folder, or one file in it', '.')
    .option('--check', 'write nothing: list the files that would change, and exit with 1 if there are any')
    .action(async (dir: string, { check }: { check?: true }) => {
      const project = await loadBriefly(tool, locateProject(dir));
      if (project.workspace.documents().length === 0) throw new UsageError(`there is no source file in \`${dir}\``);
      const { changes, obstacles, passedOver } = formatFiles(
        project.workspace,
        namedDocuments(project),
        project.namedUri,
      );
      if (obstacles.length > 0) say(textReport(obstacles, project, paint));
      for (const dialect of new Set(passedOver.map((document) => document.dialect))) {
        const files = counted(passedOver.filter((document) => document.dialect === dialect).length, 'file');
        say(printable(`${dialect.displayName} has no formatter: left ${files} alone.`));
      }

      let done = 0;
      for (const { document, text } of changes) {
        const path = project.pathOf(document.uri);
        if (!check && !tryToRewrite(tool, path, document.text, text)) continue;
        emit(`${printable(path)}\n`);
        done++;
      }
      const skipped = new Set(obstacles.map(({ location }) => location?.uri)).size;
      say(paint('message', verdict(check ? 'Would format' : 'Formatted', done, skipped)));
      if (done < changes.length) process.exitCode = 2;
      else if (skipped > 0 || (check && done > 0)) process.exitCode = 1;
    });
}

/** One read-only file does not keep the others from being formatted. */
function tryToRewrite(tool: Tool, path: string, before: string, after: string): boolean {
  try {
    rewriteSource(tool.name, path, before, after);
    return true;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    sayUsageError(error);
    return false;
  }
}

function verdict(verb: string, changed: number, skipped: number): string {
  const summary = changed > 0 ? `${verb} ${counted(changed, 'file')}.` : 'No file changes.';
  return skipped > 0 ? `${summary} Skipped ${counted(skipped, 'file')} with errors.` : summary;
}
