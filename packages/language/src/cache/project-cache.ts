import type { CompiledOutput } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { DialectConfig } from '../dialect/dialect-config.ts';
import { loadAhead } from '../parsing/needing-grammars.ts';
import type { ParserRuntime } from '../parsing/parser-runtime.ts';
import type { EarlierResults, FollowedProject, ProjectFile } from '../workspace/earlier-results.ts';
import { entriesOfFile, type Entry } from '../workspace/entries.ts';
import { keysThatDiffer } from '../workspace/project-index.ts';
import type { IdentifiedFile, SourceFile } from '../workspace/source-file.ts';
import { dormantFile } from './dormant-file.ts';
import { recordEntries } from './entries-record.ts';
import { fromJson, toJson } from './json.ts';
import { type FileRecord, type Findings, recordOutput, restoreOutput, type Snapshot } from './snapshot.ts';

const NOTHING: Snapshot = { surroundings: '', files: new Map() };

/**
 * Carries a project's results from one process to the next. It treats the time between them as an editor treats an
 * edit: a file's results hold unless it has read something which the changed files now publish differently.
 */
export class ProjectCache implements EarlierResults {
  readonly #before: Snapshot;
  readonly #dialects: readonly DialectConfig[];
  readonly #digest: (text: string) => string;
  /** By the document's URI, while its text is the recorded one. */
  readonly #recalled = new Map<string, FileRecord>();
  readonly #findings = new Map<FileRecord, Findings>();
  readonly #loading = new Map<DialectConfig, Promise<void>>();
  #project: FollowedProject | undefined;
  #changes: { readonly revision: number; readonly hasChanged: (key: string) => boolean } | undefined;

  constructor(before: Snapshot | undefined, dialects: readonly DialectConfig[], digest: (text: string) => string) {
    this.#before = before ?? NOTHING;
    this.#dialects = dialects;
    this.#digest = digest;
  }

  follow(project: FollowedProject): void {
    this.#project = project;
  }

  recall(source: IdentifiedFile, parser: ParserRuntime): Promise<ProjectFile> | undefined {
    const { place, text, dialect, diagnostics } = source;
    const record = this.#before.files.get(place.uri);
    this.#recalled.delete(place.uri);
    if (!record?.isReusable || record.text !== text || diagnostics.length > 0) return undefined;
    this.#recalled.set(place.uri, record);
    const loading = this.#loading.get(dialect) ?? loadAhead(parser, dialect.grammar);
    this.#loading.set(dialect, loading);
    return loading.then(() => dormantFile(source, record));
  }

  diagnosticsOf(uri: string): readonly Diagnostic[] | undefined {
    const record = this.#recordOf(uri);
    if (record?.findings === undefined) return undefined;
    const findings = this.#findings.get(record) ?? fromJson(record.findings);
    this.#findings.set(record, findings);
    return findings.keysRead.some(this.#changedKeys()) ? undefined : findings.diagnostics;
  }

  outputOf(uri: string): { readonly output: CompiledOutput | undefined } | undefined {
    const output = this.#recordOf(uri)?.output;
    if (output === undefined || !this.diagnosticsOf(uri)) return undefined;
    return { output: output ? restoreOutput(output) : undefined };
  }

  /** Gives nothing if there is nothing new to keep, or if a dialect publishes what is not plain data. */
  snapshot(fewestFiles = 0): Snapshot | undefined {
    if ((this.#project?.files.size ?? 0) < fewestFiles) return undefined;
    const files = new Map<string, FileRecord>();
    for (const [uri, file] of this.#project?.files ?? []) {
      const record = this.#newRecord(uri, file);
      if (!record) return undefined;
      files.set(uri, record);
    }
    const before = this.#before.files;
    const isSame = files.size === before.size && [...files].every(([uri, record]) => record === before.get(uri));
    return isSame ? undefined : { surroundings: this.#surroundings(), files };
  }

  #newRecord(uri: string, file: ProjectFile): FileRecord | undefined {
    const old = this.#recordOf(uri);
    const holds = this.diagnosticsOf(uri) !== undefined;
    const finished = this.#project?.finished(uri);
    if (old && holds && (old.output !== undefined || !finished?.wasOutputUsed)) return old;

    const base = old ?? recordFile(file.parsed());
    if (!base) return undefined;
    if (!finished || finished.analysis.diagnostics.some(mayPass)) {
      return { ...base, findings: undefined, output: undefined };
    }
    const { analysis, keysRead, wasOutputUsed } = finished;
    // Making the text of an output can put further questions to the project, so that comes first.
    const output = analysis.output ? (wasOutputUsed ? recordOutput(analysis.output) : undefined) : null;
    return { ...base, output, findings: toJson({ keysRead: keysRead(), diagnostics: analysis.diagnostics }) };
  }

  #recordOf(uri: string): FileRecord | undefined {
    const record = this.#recalled.get(uri);
    return record?.text === this.#project?.files.get(uri)?.document.text ? record : undefined;
  }

  #changedKeys(): (key: string) => boolean {
    const revision = this.#project?.revision ?? 0;
    if (this.#changes?.revision !== revision) this.#changes = { revision, hasChanged: this.#compare() };
    return this.#changes.hasChanged;
  }

  #compare(): (key: string) => boolean {
    if (this.#surroundings() !== this.#before.surroundings) return () => true;
    const keys = new Set<string>();
    for (const uri of new Set([...this.#before.files.keys(), ...(this.#project?.files.keys() ?? [])])) {
      if (this.#recordOf(uri)) continue;
      const after = this.#project?.files.get(uri)?.entries() ?? [];
      for (const key of keysThatDiffer(uri, this.#entriesBefore(uri), after)) keys.add(key);
    }
    return (key) => keys.has(key);
  }

  #entriesBefore(uri: string): readonly Entry[] {
    const record = this.#before.files.get(uri);
    const dialect = this.#dialects.find(({ name }) => name === record?.dialect);
    if (!record || !dialect) return [];
    const source = { place: { uri, path: '' }, text: record.text, dialect, diagnostics: [] };
    return dormantFile({ ...source, isReadable: true, isForeign: false }, record).entries();
  }

  #surroundings(): string {
    return this.#digest(this.#project?.surroundings() ?? '');
  }
}

function recordFile(file: SourceFile): FileRecord | undefined {
  const { document, diagnostics } = file;
  const [entries, requests] = [recordEntries(entriesOfFile(file)), toJson(file.requests)];
  if (entries === undefined || requests === undefined) return undefined;
  const isReusable = diagnostics.every((each) => document.syntax.diagnostics.includes(each));
  const { text, dialect } = document;
  return { text, dialect: dialect.name, isReusable, entries, requests, findings: undefined, output: undefined };
}

/** A hook may have failed for want of memory or stack. */
function mayPass({ code }: Diagnostic): boolean {
  return code === 'internal-error';
}
