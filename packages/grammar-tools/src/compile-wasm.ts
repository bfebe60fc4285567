import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BuildError, isInstalled, runTool } from './tools.ts';

const WASI_HEADERS = '/usr/include/wasm32-wasi';
const LLVM_SUFFIXES = ['-19', '', '-20', '-21', '-18'];

/** Compiles a generated parser. An installed clang goes first, because tree-sitter downloads a toolchain of its own. */
export function compileWasm(folder: string, name: string, output: string): void {
  const suffix = LLVM_SUFFIXES.find((suffix) => isInstalled(`wasm-ld${suffix}`) && isInstalled(`clang${suffix}`));
  if (suffix !== undefined && existsSync(WASI_HEADERS)) compileWithClang(folder, name, output, suffix);
  else compileWithTreeSitter(folder, output);
}

function compileWithTreeSitter(folder: string, output: string): void {
  try {
    runTool('tree-sitter', ['build', '--wasm', '--output', output], folder);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw new BuildError(
      `${error.message}\nTo build without a download, install clang, wasm-ld and the WASI headers: ` +
        '`apt install clang-19 lld-19 wasi-libc`',
    );
  }
}

function compileWithClang(folder: string, name: string, output: string, suffix: string): void {
  const scratch = mkdtempSync(join(tmpdir(), 'orch-grammar-'));
  const target = ['--target=wasm32-wasi', '-isystem', WASI_HEADERS, '-fPIC', '-O2', '-fvisibility=hidden', '-DNDEBUG'];
  const module = ['--shared', '--experimental-pic', '--allow-undefined', '--no-entry', '--strip-debug'];
  try {
    const objects = ['parser', 'scanner']
      .filter((unit) => existsSync(join(folder, 'src', `${unit}.c`)))
      .map((unit) => {
        const object = join(scratch, `${unit}.o`);
        runTool(`clang${suffix}`, [...target, '-I', 'src', '-c', `src/${unit}.c`, '-o', object], folder);
        return object;
      });
    runTool(`wasm-ld${suffix}`, [...module, `--export=tree_sitter_${name}`, ...objects, '-o', output], folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
