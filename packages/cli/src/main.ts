import { CommanderError } from 'commander';
import { dispatch } from './dispatch.ts';
import { allSaid, sayUsageError } from './terminal/messages.ts';
import { UsageError } from './usage-error.ts';

const WRONG_USAGE = 2;

async function main(): Promise<void> {
  try {
    await dispatch(process.argv.slice(2));
    await allSaid();
  } catch (error) {
    // Commander has printed its own message, and also throws after --help and --version.
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    } else if (error instanceof UsageError) {
      sayUsageError(error);
      process.exitCode = WRONG_USAGE;
    } else {
      throw error;
    }
  }
}

// The bundle is CommonJS, which starts sooner and has no top-level `await`.
void main();
