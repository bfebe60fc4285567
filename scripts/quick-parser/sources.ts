import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/repository.js';

const FOLDER = join(ROOT, 'packages/language/quick-parser');
/** tree-sitter writes the same one beside every grammar. It says how their tables are laid out. */
const HEADER = join(ROOT, 'examples/calculator/grammar/src/tree_sitter/parser.h');

const textOf = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const names = readdirSync(FOLDER).filter((name) => /^\w+\.[ch]$/.test(name));

export const SOURCES = {
  ...Object.fromEntries(names.sort().map((name) => [name, textOf(join(FOLDER, name))])),
  tree_sitter: { 'parser.h': textOf(HEADER) },
};

export const DIGEST = createHash('sha256').update(JSON.stringify(SOURCES)).digest('hex');
export const OUTPUT = join(ROOT, 'packages/language/src/parsing/quick-parser.generated.ts');
