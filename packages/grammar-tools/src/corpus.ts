import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';

export interface CorpusCase {
  readonly name: string;
  readonly source: string;
  /** The expected tree on one line, as web-tree-sitter's `Node.toString` writes it. */
  readonly tree: string;
}

const HEADER = /^={3,}\n(.+)\n={3,}\n/m;
const CASE = /^([^]*)\n-{3,}\n([^]*)$/;

/** Reads `test/corpus`, in the format of `tree-sitter test`, so that the cases also run where that is not installed. */
export function readCorpus(grammarFolder: string): CorpusCase[] {
  const folder = join(grammarFolder, 'test', 'corpus');
  return readdirSync(folder).flatMap((file) => {
    const [, ...parts] = readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').split(HEADER);
    return parts.flatMap((title, index) => {
      if (index % 2 === 1) return [];
      const name = `${parse(file).name}: ${title}`;
      const [, source, tree] = CASE.exec(parts[index + 1] ?? '') ?? [];
      if (source === undefined || tree === undefined) throw new Error(`the case "${name}" has no --- line`);
      return { name, source, tree: tree.trim().replace(/\s+/g, ' ') };
    });
  });
}
