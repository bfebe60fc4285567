import { commands, Exit, type Tree } from '@yowasp/clang';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BuildError } from './build-error.ts';

const COMPILE = ['-fPIC', '-O2', '-fvisibility=hidden', '-DNDEBUG', '-I', 'src', '-c'];
const LINK = ['--shared', '--experimental-pic', '--allow-undefined', '--no-entry', '--strip-debug'];

/** Compiles a generated parser, and its scanner if it has one. */
export function compileWasm(folder: string, name: string): Promise<Uint8Array> {
  return compileSideModule(readTree(join(folder, 'src')), `tree_sitter_${name}`);
}

/** Makes a module that web-tree-sitter can load from `parser.c` and `scanner.c`, with a clang that is itself WASM. */
export async function compileSideModule(sources: Tree, exported: string): Promise<Uint8Array> {
  // With no arguments it only loads. That is the one call in which it can be kept from printing its progress.
  await commands.clang(undefined, {}, { fetchProgress: () => undefined });
  const units = ['parser', 'scanner'].filter((unit) => `${unit}.c` in sources);
  const compiled = await run('clang', [...COMPILE, ...units.map((unit) => `src/${unit}.c`)], { src: sources });
  const objects = units.map((unit) => `${unit}.o`);
  const linked = await run('wasm-ld', [...LINK, `--export=${exported}`, ...objects, '-o', 'out'], compiled);
  return linked.out as Uint8Array;
}

/** The tools see only the files that they are given, and give back those and what they wrote. */
async function run(tool: 'clang' | 'wasm-ld', args: string[], files: Tree): Promise<Tree> {
  const complaints: Buffer[] = [];
  const stderr = (bytes: Uint8Array | null) => complaints.push(Buffer.from(bytes ?? []));
  try {
    return (await commands[tool](args, files, { stderr, decodeASCII: false })) ?? {};
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
    throw new BuildError(`\`${tool}\` failed:\n${Buffer.concat(complaints).toString().trimEnd()}`);
  }
}

function readTree(folder: string): Tree {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .map((entry) => {
        const path = join(folder, entry.name);
        return [entry.name, entry.isDirectory() ? readTree(path) : readFileSync(path)];
      }),
  );
}
