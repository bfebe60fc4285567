import type { CompiledOutput } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Document } from '../dialect/dialect-config.ts';
import type { FileRequest } from '../dialect/file-request.ts';
import type { ParserRuntime } from '../parsing/parser-runtime.ts';
import type { Analysis } from './analyze.ts';
import type { Entry } from './entries.ts';
import type { PackedEntries } from './packed-entries.ts';
import type { IdentifiedFile, SourceFile } from './source-file.ts';

/** What an earlier process found out about a project. `@orchlang/language/internal/cache` makes one. */
export interface EarlierResults {
  /** Called once, when the workspace creates the project. */
  follow(project: FollowedProject): void;
  /** Gives the file without parsing it, if its text is the same. */
  recall(file: IdentifiedFile, parser: ParserRuntime): Promise<ProjectFile> | undefined;
  /** These two give nothing if the file, or anything that it read, is different now. */
  diagnosticsOf(uri: string): readonly Diagnostic[] | undefined;
  outputOf(uri: string): { readonly output: CompiledOutput | undefined } | undefined;
}

/** A file as a project holds it, which may be parsed only when its tree is asked for. */
export interface ProjectFile {
  readonly document: Document;
  readonly requests: readonly FileRequest[];
  /** All that it publishes. */
  readonly entries: () => readonly Entry[];
  /** The same, if a project can take them without decoding each. */
  readonly packed?: PackedEntries | undefined;
  readonly parsed: () => SourceFile;
}

export interface FollowedProject {
  /** Goes up with every change. */
  readonly revision: number;
  readonly files: ReadonlyMap<string, ProjectFile>;
  /** What files can read besides each other, as text. */
  surroundings(): string;
  /** An analysis that has been made and still holds. */
  finished(uri: string): { analysis: Analysis; keysRead: () => readonly string[]; wasOutputUsed: boolean } | undefined;
}
