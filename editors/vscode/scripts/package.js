import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { installDependencies } from '../../../scripts/setup/dependencies.js';
import { ROOT } from '../../../scripts/setup/repository.js';
import { runStep } from '../../../scripts/setup/run-step.js';

const EXTENSION = join(ROOT, 'editors/vscode');

await installDependencies();
// esbuild may have been installed only a moment ago.
const { bundle } = await import('../../../scripts/bundling/bundle.js');

await bundle({
  entryPoints: [join(EXTENSION, 'src/extension.ts')],
  outdir: join(EXTENSION, 'dist/extension'),
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  external: ['vscode'],
});
await bundle({ entryPoints: { orch: join(ROOT, 'packages/cli/src/main.ts') }, outdir: join(EXTENSION, 'dist/orch') });

// vsce has hundreds of dependencies, which only this script needs, so it is fetched here and not with the workspace.
const vsce = ['npm', 'exec', '--yes', '--ignore-scripts', '--package=@vscode/vsce@3.9.2', '--', 'vsce'];
const options = ['--no-dependencies', '--allow-missing-repository', '--out', 'orch.vsix'];
copyFileSync(join(ROOT, 'LICENSE'), join(EXTENSION, 'dist/LICENSE'));
runStep('Packaging', [...vsce, 'package', '--skip-license', ...options], {
  cwd: EXTENSION,
  shell: process.platform === 'win32',
});
