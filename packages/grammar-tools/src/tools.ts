import { spawnSync } from 'node:child_process';

/** A failure whose message is all that the user needs. */
export class BuildError extends Error {}

export function isInstalled(tool: string): boolean {
  return spawnSync(tool, ['--version'], { stdio: 'ignore' }).status === 0;
}

export function runTool(tool: string, args: readonly string[], cwd: string): void {
  const { status, stderr, error } = spawnSync(tool, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new BuildError(`\`${tool}\` failed:\n${error?.message ?? stderr.trimEnd()}`);
}
