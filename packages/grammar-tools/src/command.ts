import { Command } from 'commander';
import { buildGrammar, type BuildOptions } from './build-grammar.ts';
import { findStaleFiles } from './staleness.ts';
import { BuildError } from './tools.ts';

export function grammarCommand(): Command {
  const program = new Command('orch-grammar').description("Build a dialect's tree-sitter grammar");
  const folderArgument = ['[folder]', 'the folder that holds grammar.js', 'grammar'] as const;

  program
    .command('build')
    .description('generate the parser and compile it to WASM')
    .argument(...folderArgument)
    .option('--nodes <file>', 'also write the typed node layer to this TypeScript file')
    .action(async (folder: string, options: BuildOptions) => {
      try {
        console.log(`built ${await buildGrammar(folder, options)}`);
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        program.error(`error: ${error.message}`);
      }
    });

  program
    .command('check')
    .description('fail if the built files do not match the sources')
    .argument(...folderArgument)
    .action((folder: string) => {
      const stale = findStaleFiles(folder);
      if (stale.length > 0) program.error(`error: ${stale.join(', ')} changed or missing; run \`orch-grammar build\``);
    });

  return program;
}
