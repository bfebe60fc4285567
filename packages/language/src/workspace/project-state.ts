import { type CompiledOutput, mappingsAtHand } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { ResolvedFile } from '../dialect/dialect-config.ts';
import { type Analysis, analyze, type SeverityOverrides } from './analyze.ts';
import type { EarlierResults, FollowedProject, ProjectFile } from './earlier-results.ts';
import { type CertainDiagnostics, certainDiagnostics } from './early/certain-diagnostics.ts';
import type { Witnesses } from './early/unparsed.ts';
import { entriesOfFile, type Entry, entryOf, withRefinement } from './entries.ts';
import { createPreview, type Preview, resolveAlone } from './preview.ts';
import { ProjectIndex } from './project-index.ts';
import { projectView, unrefinedView } from './project-view.ts';
import type { SourceFile } from './source-file.ts';

/** The files of one project and their analyses, each kept until something that it looked at changes. */
export class ProjectState implements FollowedProject {
  readonly files = new Map<string, ProjectFile>();
  revision = 0;
  readonly #analyses = new Map<string, Analysis>();
  readonly #outputsUsed = new Set<string>();
  readonly #surroundings = new Map<string, readonly Entry[]>();
  readonly #index = new ProjectIndex();
  readonly #folder: string;
  readonly #severities: SeverityOverrides | undefined;
  readonly #earlier: EarlierResults | undefined;

  constructor(folder: string, severities: SeverityOverrides | undefined, earlier?: EarlierResults) {
    this.#folder = folder;
    this.#severities = severities;
    this.#earlier = earlier;
    earlier?.follow(this);
  }

  /** Adds, replaces or removes a file, and gives the files whose diagnostics may now differ. */
  setFile(uri: string, file: ProjectFile | undefined): Set<string> {
    if (file) this.files.set(uri, file);
    else this.files.delete(uri);
    this.#forget(uri);
    if (!file?.packed || !this.#index.publishPacked(uri, file.packed))
      return this.#publish(uri, entriesOf(file)).add(uri);
    this.revision++;
    return new Set([uri]);
  }

  setResource(uri: string, name: string, text: string | undefined): Set<string> {
    return this.#setSurrounding(uri, text === undefined ? [] : [entryOf(uri, 'resource', '', name, text)]);
  }

  setRivals(folder: string, paths: readonly string[]): Set<string> {
    return this.#setSurrounding(
      folder,
      paths.map((path) => entryOf(folder, 'rival', '', path, true)),
    );
  }

  analysis(uri: string): Analysis | undefined {
    const known = this.#analyses.get(uri);
    const file = known ? undefined : this.#withOwnExports(uri);
    if (!file) return known;

    const read = this.#index.readingFor(uri);
    const analysis = analyze(file, projectView(this.#folder, read), this.#severities);
    // A label or a mapping in another file holds a position there, which any edit of that file can move.
    for (const other of analysis.diagnostics.flatMap(filesPointedAt)) read('text', '', other);
    for (const line of mappingsAtHand(analysis.output)) if (line.uri !== uri) read('text', '', line.uri);
    this.#analyses.set(uri, analysis);
    return analysis;
  }

  diagnostics(uri: string): readonly Diagnostic[] {
    return this.#earlier?.diagnosticsOf(uri) ?? this.analysis(uri)?.diagnostics ?? [];
  }

  output(uri: string): CompiledOutput | undefined {
    this.#outputsUsed.add(uri);
    return (this.#earlier?.outputOf(uri) ?? this.analysis(uri))?.output;
  }

  /** A file's references, without its lint passes if their results are known. */
  resolved(uri: string): ResolvedFile | undefined {
    if (this.#analyses.has(uri) || !this.#earlier?.diagnosticsOf(uri)) return this.analysis(uri);
    const file = this.#withOwnExports(uri);
    return file && resolveAlone(file, projectView(this.#folder, this.#index.readingFor()));
  }

  checkInPart(uri: string, witnesses: Witnesses): CertainDiagnostics | undefined {
    const file = this.#withOwnExports(uri);
    const part = unrefinedView(this.#folder, this.#index.readingFor());
    return file && certainDiagnostics(file, part, witnesses, this.#severities);
  }

  preview(changes: ReadonlyMap<string, ProjectFile | undefined>): Preview {
    const read = this.#index.preview(new Map([...changes].map(([uri, file]) => [uri, entriesOf(file)])));
    return createPreview(
      (uri) => (changes.has(uri) ? changes : this.files).get(uri)?.parsed(),
      projectView(this.#folder, read),
      this.#severities,
    );
  }

  surroundings(): string {
    const entries = [...this.#surroundings.values()].flat();
    return JSON.stringify(entries.map(({ question, name, value }) => [question, name, value]).sort());
  }

  finished(uri: string): ReturnType<FollowedProject['finished']> {
    const analysis = this.#analyses.get(uri);
    const keysRead = (): string[] => this.#index.keysRead(uri);
    return analysis && { analysis, keysRead, wasOutputUsed: this.#outputsUsed.has(uri) };
  }

  /** A recalled file has published copies, and its passes must find the very symbols that it declares. */
  #withOwnExports(uri: string): SourceFile | undefined {
    const file = this.files.get(uri);
    const source = file?.parsed();
    if (source && source.document !== file?.document) {
      const whole = projectFileOf(source);
      this.files.set(uri, whole);
      this.#index.publish(uri, entriesOf(whole));
    }
    return source;
  }

  #setSurrounding(uri: string, entries: readonly Entry[]): Set<string> {
    this.#surroundings.set(uri, entries);
    return this.#publish(uri, entries);
  }

  #publish(uri: string, entries: readonly Entry[]): Set<string> {
    this.revision++;
    const affected = this.#index.publish(uri, entries);
    for (const reader of affected) this.#forget(reader);
    return affected;
  }

  #forget(uri: string): void {
    this.#analyses.delete(uri);
    this.#index.forgetReads(uri);
  }
}

export function projectFileOf(file: SourceFile): ProjectFile {
  const { document, requests } = file;
  const entries = withRefinement(document, entriesOfFile(file));
  return { document, requests, entries: () => entries, parsed: () => file };
}

function entriesOf(file: ProjectFile | undefined): readonly Entry[] {
  return file?.entries() ?? [];
}

function filesPointedAt({ location, related = [], fixes = [] }: Diagnostic): string[] {
  const places = [location, ...related.map((label) => label.location), ...fixes.flatMap(({ edits }) => edits)];
  return places.flatMap((place) => place?.uri ?? []);
}
