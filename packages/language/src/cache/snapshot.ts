import { type CompiledOutput, walkOf, withWalk } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { FileRequest } from '../dialect/file-request.ts';
import type { EntriesRecord } from './entries-record.ts';
import { fromJson, type Json, toJson } from './json.ts';

/**
 * A project as one process left it. It means something only to the same code with the same settings, so whoever stores
 * it keeps those beside it. Its parts are strings, which cost nothing to carry over until they are wanted.
 */
export interface Snapshot {
  /** A digest, since a resource may hold secrets. */
  readonly surroundings: string;
  readonly files: ReadonlyMap<string, FileRecord>;
}

export interface FileRecord {
  readonly text: string;
  readonly dialect: string;
  /** False if more than its text went into it: its bytes, or a fault that may pass. */
  readonly isReusable: boolean;
  readonly entries: EntriesRecord;
  readonly requests: Json<readonly FileRequest[]>;
  readonly findings: Json<Findings> | undefined;
  /** Only once a build has asked for it, since a check never makes the text. `null` for a file with errors. */
  readonly output: OutputRecord | null | undefined;
}

export interface Findings {
  /** The questions that the analysis put to the project. */
  readonly keysRead: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

interface OutputRecord {
  readonly text: string;
  /** The line, the index in `uris` and the offset of each. */
  readonly mappings: Uint32Array | undefined;
  readonly uris: readonly string[];
  /** Its path, and whatever its dialect adds for a link hook. */
  readonly rest: Json<Omit<CompiledOutput, 'text' | 'mappings'>>;
}

export function recordOutput(output: CompiledOutput): OutputRecord | undefined {
  const { text, mappings, ...others } = output;
  const rest = toJson(others);
  const uris: string[] = [];
  const numbers: number[] = [];
  walkOf(output)?.((line, uri, offset) => {
    if (!uris.includes(uri)) uris.push(uri);
    numbers.push(line, uris.indexOf(uri), offset);
  }, 0);
  return rest === undefined ? undefined : { text, mappings: mappings && new Uint32Array(numbers), uris, rest };
}

export function restoreOutput({ text, mappings: numbers, uris, rest }: OutputRecord): CompiledOutput {
  const output = { text, ...fromJson(rest) };
  if (!numbers) return output;
  return withWalk(output, (visit, shift) => {
    for (let at = 0; at < numbers.length; at += 3)
      visit((numbers[at] ?? 0) + shift, uris[numbers[at + 1] ?? 0] ?? '', numbers[at + 2] ?? 0);
  });
}
