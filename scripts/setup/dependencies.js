import manifest from '../../package.json' with { type: 'json' };
import { unlessFresh } from './freshness.js';
import { runStep } from './run-step.js';

/** Installs the workspace with the pnpm that package.json names. npm fetches it, so nobody has to install pnpm. */
export function installDependencies() {
  return unlessFresh('dependencies', () => {
    const pnpm = ['npm', 'exec', '--yes', `--package=${manifest.packageManager}`, '--', 'pnpm'];
    const options = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'];
    // On Windows npm is a batch file, which only a shell can start.
    runStep('Installing dependencies', [...pnpm, 'install', ...options], { shell: process.platform === 'win32' });
    return ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.modules.yaml'];
  });
}
