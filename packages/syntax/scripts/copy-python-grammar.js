// Takes the WASM parser and the highlight query out of tree-sitter-python. Shipping these files, in place of depending
// on that package, spares users its native build.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const source = dirname(createRequire(import.meta.url).resolve('tree-sitter-python/package.json'));
const target = join(import.meta.dirname, '..', 'python-grammar');

mkdirSync(target, { recursive: true });
for (const file of ['tree-sitter-python.wasm', 'queries/highlights.scm', 'LICENSE']) {
  copyFileSync(join(source, file), join(target, basename(file)));
}
