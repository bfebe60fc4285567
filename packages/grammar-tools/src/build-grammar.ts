import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compileWasm } from './compile-wasm.ts';
import type { NodeType } from './node-layer.ts';
import { recordBuild } from './staleness.ts';
import { BuildError, isInstalled, runTool } from './tools.ts';

export interface BuildOptions {
  /** The TypeScript file to write the typed node layer to. */
  readonly nodes?: string;
}

/** Builds `grammar.js` in `grammarFolder` into `tree-sitter-NAME.wasm` beside it, and returns that file's path. */
export async function buildGrammar(grammarFolder: string, { nodes }: BuildOptions = {}): Promise<string> {
  const folder = resolve(grammarFolder);
  if (!existsSync(join(folder, 'grammar.js'))) throw new BuildError(`there is no grammar.js in ${folder}`);
  if (!isInstalled('tree-sitter')) {
    throw new BuildError('`tree-sitter` is not installed; get it with `cargo install --locked tree-sitter-cli`');
  }
  runTool('tree-sitter', ['generate'], folder);

  const readGenerated = (file: string): unknown => JSON.parse(readFileSync(join(folder, 'src', file), 'utf8'));
  const { name } = readGenerated('grammar.json') as { name: string };
  const wasm = join(folder, `tree-sitter-${name}.wasm`);
  compileWasm(folder, name, wasm);
  // The linker marks its output as a program.
  chmodSync(wasm, 0o644);

  if (nodes !== undefined) {
    // ts-morph takes half a second to load, which a staleness check should not pay.
    const { writeNodeLayer } = await import('./node-layer.ts');
    mkdirSync(dirname(nodes), { recursive: true });
    writeFileSync(nodes, writeNodeLayer(readGenerated('node-types.json') as NodeType[]));
  }
  recordBuild(folder, nodes === undefined ? [wasm] : [wasm, resolve(nodes)]);
  return wasm;
}
