import { type Build, build } from '../compile/build.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { guard } from '../diagnostics/guard.ts';
import type { DialectConfig, Document } from '../dialect/dialect-config.ts';
import type { FileRequest } from '../dialect/file-request.ts';
import { dialectByExtension, type DialectChoices, rejectRivals } from '../dialect/select-dialect.ts';
import { type Highlight, highlight } from '../parsing/highlight.ts';
import { loadingAsNeeded } from '../parsing/needing-grammars.ts';
import { deleteTrees, type WasmTree } from '../parsing/wasm-tree.ts';
import { createParserRuntime, type ParserRuntime } from '../parsing/parser-runtime.ts';
import type { Declarations } from '../symbols/declarations.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import { fileNameOf, folderOf, pathWithin } from '../text/uri.ts';
import { type Analysis, type SeverityOverrides, withSeverity } from './analyze.ts';
import type { EarlierResults, ProjectFile } from './earlier-results.ts';
import type { CertainDiagnostics } from './early/certain-diagnostics.ts';
import type { Witnesses } from './early/unparsed.ts';
import type { Preview } from './preview.ts';
import { projectFileOf, ProjectState } from './project-state.ts';
import { type FileContent, readResource } from './read-content.ts';
import { identify, parseAndDeclare } from './source-file.ts';

export interface WorkspaceOptions extends DialectChoices {
  /** The files below this folder are one project. `gatherFiles` chooses which of them to load. */
  readonly root?: string | undefined;
  readonly parser?: ParserRuntime | undefined;
  readonly severities?: SeverityOverrides | undefined;
}

/** Hidden files, and the copies and locks that editors and macOS leave beside a file. */
const STRAY_FILE = /^(\.|~\$|#)/;

/**
 * Files in memory, analysed on demand. The files of one folder, or those below `root`, are a project, and see each
 * other's exports. Changes take effect in the order in which they are made, and each gives the files whose diagnostics
 * may now differ.
 */
export class Workspace {
  readonly options: WorkspaceOptions & { readonly parser: ParserRuntime };
  readonly #projects = new Map<string, ProjectState>();
  readonly #openTrees = new Map<string, readonly WasmTree[]>();
  readonly #earlier: EarlierResults | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(options: WorkspaceOptions);
  /** @internal With what an earlier process found out about the project at `root`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(options: WorkspaceOptions, earlier: EarlierResults | undefined);
  constructor(options: WorkspaceOptions, earlier?: EarlierResults) {
    this.#earlier = earlier;
    rejectRivals(options.dialects);
    this.options = { ...options, parser: options.parser ?? createParserRuntime() };
  }

  /** Whether a file that is found in a folder belongs in the workspace. */
  wants(uri: string): boolean {
    const isSource = !STRAY_FILE.test(fileNameOf(uri)) && dialectByExtension(uri, this.options.dialects) !== undefined;
    return isSource || this.#isResource(uri);
  }

  /** The folder of the project that a file or a folder is in. */
  rootOf(uri: string): string {
    const { root } = this.options;
    return root !== undefined && uri.startsWith(root) ? root : folderOf(uri);
  }

  /** From the folder of the file's project, with `/` between its parts. */
  pathOf(uri: string): string {
    return pathWithin(this.rootOf(uri), uri);
  }

  /** An `open` file keeps its WASM trees, for highlighting and later edits, until it is set without that or deleted. */
  setFile(uri: string, content: FileContent, { open = false } = {}): Promise<ReadonlySet<string>> {
    return this.#inTurn(async () => {
      if (this.#isResource(uri))
        return this.#project(uri).setResource(uri, this.pathOf(uri), readResource(uri, content));
      const { file, trees } = await this.#read(uri, content, open);
      this.#dropTrees(uri);
      if (open) this.#openTrees.set(uri, trees);
      else deleteTrees(trees);
      return this.#project(uri).setFile(uri, file);
    });
  }

  /** Says for which paths `Project.hasRival` holds in the project at `folder`. `gatherFiles` does this. */
  setRivals(folder: string, paths: readonly string[]): Promise<ReadonlySet<string>> {
    return this.#inTurn(() => this.#project(folder).setRivals(folder, paths));
  }

  deleteFile(uri: string): Promise<ReadonlySet<string>> {
    return this.#inTurn(() => {
      this.#dropTrees(uri);
      return this.#project(uri).setFile(uri, undefined);
    });
  }

  document(uri: string): Document | undefined {
    return this.#file(uri)?.document;
  }

  /** Those of one folder's project, or all, in order of URI. */
  documents(folder?: string): Document[] {
    const projects = folder === undefined ? [...this.#projects.values()] : [this.#projects.get(this.rootOf(folder))];
    return projects
      .flatMap((project) => [...(project?.files.values() ?? [])].map((file) => file.document))
      .sort((a, b) => (a.uri < b.uri ? -1 : 1));
  }

  /** What a file declares at its top level. This needs no analysis. */
  symbols(uri: string): readonly SymbolInfo[] {
    return this.declarations(uri)?.symbols ?? [];
  }

  declarations(uri: string): Declarations | undefined {
    return this.#file(uri)?.parsed().declarations;
  }

  /** The files that this one asks for. This needs no analysis. */
  requests(uri: string): readonly FileRequest[] {
    return this.#file(uri)?.requests ?? [];
  }

  analysis(uri: string): Analysis | undefined {
    return this.#projects.get(this.rootOf(uri))?.analysis(uri);
  }

  /** Those of its analysis, which this need not make if they are known from an earlier process. */
  diagnostics(uri: string): readonly Diagnostic[] {
    return this.#projects.get(this.rootOf(uri))?.diagnostics(uri) ?? [];
  }

  /** An analysis outlives edits that only move another file's declarations. This gives a symbol where it is now. */
  current(symbol: SymbolInfo): SymbolInfo {
    return (symbol.location && this.declarations(symbol.location.uri)?.byId.get(symbol.id)) ?? symbol;
  }

  /** All the diagnostics of the project in `folder`, which ends in a slash. */
  check(folder: string): Diagnostic[] {
    const ofProject = this.checkProject(folder);
    return [...ofProject, ...this.documents(folder).flatMap(({ uri }) => this.diagnostics(uri))];
  }

  /** Only those that come from looking at the project as a whole. This needs no analysis. */
  checkProject(folder: string): Diagnostic[] {
    const documents = this.documents(folder);
    const faults: Diagnostic[] = [];
    // A dialect that extends another under a new name has the same hook, or one that calls it.
    const hooks = new Map(this.options.dialects.map(({ name, checkProject }) => [checkProject, name]));
    const ofProject = [...hooks].flatMap(
      ([checkProject, name]) =>
        guard(
          `the project check of \`${name}\``,
          folder,
          (fault) => faults.push(fault),
          () => checkProject?.(documents).flatMap((diagnostic) => withSeverity(diagnostic, this.options.severities)),
        ) ?? [],
    );
    return [...faults, ...new Map(ofProject.map((found) => [JSON.stringify(found), found])).values()];
  }

  /** @internal What can be said of a file while these others are missing. `EarlyCheck` does this. */
  checkInPart(uri: string, witnesses: Witnesses): CertainDiagnostics | undefined {
    return this.#project(uri).checkInPart(uri, witnesses);
  }

  /** The project in `folder` as it would be with these texts, where `undefined` deletes a file. Nothing changes. */
  preview(folder: string, texts: ReadonlyMap<string, string | undefined>): Promise<Preview> {
    return this.#inTurn(async () => {
      const changes = new Map<string, ProjectFile | undefined>();
      for (const [uri, text] of texts) {
        const read = text === undefined ? undefined : await this.#read(uri, text);
        deleteTrees(read?.trees ?? []);
        changes.set(uri, read?.file);
      }
      return this.#project(folder).preview(changes);
    });
  }

  /** Whether its project can do without a file, which may then be there by chance. */
  isSpare(uri: string): boolean {
    const isSpare = this.document(uri)?.dialect.isSpare;
    const file = isSpare && this.analysis(uri);
    return file !== undefined && isSpare?.(file) === true;
  }

  /** Compiles a file, and links it with what it needs: by the hook of its dialect, or by `link` for another target. */
  build(uri: string, link?: DialectConfig['link']): Build {
    const entry = this.document(uri);
    if (!entry) throw new Error(`${uri} is not in the workspace`);
    return build(entry, (input) => this.#projects.get(this.rootOf(input)), link);
  }

  /** For an open file; any other has none. */
  highlights(uri: string): Promise<Highlight[]> {
    return this.#inTurn(() => highlight(this.#openTrees.get(uri) ?? []));
  }

  /** Work on WASM trees takes turns, so that none is deleted while other work waits for a grammar. */
  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Gives no file if no dialect takes it. The caller owns the trees. */
  async #read(
    uri: string,
    content: FileContent,
    open = false,
  ): Promise<{ file?: ProjectFile; trees: readonly WasmTree[] }> {
    const { parser } = this.options;
    const source = identify({ uri, path: this.pathOf(uri) }, content, this.options);
    if (!source) return { trees: [] };
    await source.dialect.prepare?.();
    const recalled = open ? undefined : this.#earlier?.recall(source, parser);
    if (recalled) return { file: await recalled, trees: [] };
    const { file, trees } = await loadingAsNeeded(parser, parseAndDeclare(source, this.#openTrees.get(uri)?.[0]));
    return { file: projectFileOf(file), trees };
  }

  #project(uri: string): ProjectState {
    const { root, severities } = this.options;
    const folder = this.rootOf(uri);
    const project =
      this.#projects.get(folder) ?? new ProjectState(folder, severities, folder === root ? this.#earlier : undefined);
    this.#projects.set(folder, project);
    return project;
  }

  #file(uri: string): ProjectFile | undefined {
    return this.#projects.get(this.rootOf(uri))?.files.get(uri);
  }

  #isResource(uri: string): boolean {
    const path = this.pathOf(uri);
    return this.options.dialects.some(({ resources }) => resources?.includes(path));
  }

  #dropTrees(uri: string): void {
    deleteTrees(this.#openTrees.get(uri) ?? []);
    this.#openTrees.delete(uri);
  }
}
