import { join } from 'node:path';
import { unlessFresh } from './freshness.js';
import { ROOT } from './repository.js';

/** Bundles the `orch` command, which packages/cli/bin/orch.js then starts. */
export function buildCommand() {
  return unlessFresh('command', async () => {
    // esbuild may have been installed only a moment ago.
    const { bundle } = await import('../bundling/bundle.js');
    const files = await bundle({
      entryPoints: { orch: join(ROOT, 'packages/cli/src/main.ts') },
      outdir: join(ROOT, 'packages/cli/dist/bundle'),
    });
    return [...files, 'pnpm-lock.yaml', 'scripts/bundling/bundle.js', 'scripts/bundling/assets.js'];
  });
}
