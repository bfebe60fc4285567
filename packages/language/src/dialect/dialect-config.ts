import type { CompiledOutput } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../parsing/grammar.ts';
import type { SyntaxReport } from '../parsing/syntax-errors.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Declarations } from '../symbols/declarations.ts';
import type { Fact } from '../symbols/fact.ts';
import type { Project } from '../symbols/project.ts';
import type { Reference, ReferenceOptions } from '../symbols/reference.ts';
import type { Scope } from '../symbols/scope.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import type { LineIndex } from '../text/line-index.ts';
import type { Location, Span } from '../text/location.ts';
import type { EditorHooksOver, NameInDraft } from './editor-hooks.ts';
import type { ExplanationSource } from './explanations.ts';
import type { FileRequest } from './file-request.ts';
import type { DeclarationSchemaOver, NodeSchemaOver, SymbolDescription } from './node-schema.ts';

// A document knows its dialect, and a dialect's hooks are handed documents. The types that close that loop are here.
// The rest of the contract is in files that know neither, and the phases that call the hooks import this one.

/** A language. This object is the only way that one reaches the core. */
export interface DialectConfig {
  /** What `# @dialect: NAME` calls it. */
  readonly name: string;
  /** What other tools call it in that line. The version after one of these is theirs, and is not checked. */
  readonly aliases?: readonly string[];
  /** For an extension that it shares with other vendors' languages: the one error of a file that names such a one. */
  readonly explainForeign?: (name: string) => string;
  readonly displayName: string;
  readonly description: string;
  /** MAJOR.MINOR.PATCH. */
  readonly version: string;
  /** What editors show as the origin of its diagnostics. */
  readonly source: string;
  /** With the dot. They match in any letter case. */
  readonly extensions: readonly string[];
  /** Names of other files in a project that it reads through `Project.resource`. */
  readonly resources?: readonly string[];
  /** Whether its files in all folders below a project's belong to that project, but for those that are ignored. */
  readonly readsSubfolders?: boolean;
  /** A folder that holds one of these files is a project's own folder. Each is a name, or a pattern such as `*.ext`. */
  readonly rootMarkers?: readonly string[];
  /**
   * Promises that its results follow from its code, its grammar and what its hooks are handed, and not from the disk, the
   * environment or the clock. The command then checks only what has changed in a large project.
   */
  readonly isPure?: boolean;
  readonly grammar: Grammar;
  /** Awaited before each of its files is read. It can load what only a project with such a file should pay for. */
  readonly prepare?: () => Promise<void>;
  readonly schemaInfo: SchemaInfo;
  /** Called for each run over each file, so that a pass may keep state. */
  readonly createRules?: () => readonly LintPass[];
  /** Whether the project can do without this file. Its errors are then only warnings, and it is not compiled. */
  readonly isSpare?: (file: ResolvedFile) => boolean;
  /** Findings that belong to no file. It is called for every project, also one with no file of this dialect. */
  readonly checkProject?: (documents: readonly Document[]) => readonly Diagnostic[];
  /** Called for a file with no errors, as the last phase of its analysis. */
  readonly compile?: (context: CompileContext) => CompiledOutput;
  /** Puts the output of several files together, when a file of this dialect is built. */
  readonly link?: (context: LinkContext) => readonly CompiledOutput[];
  /** The text in the dialect's one style. Called only for a file with no syntax errors. */
  readonly format?: (document: Document) => string;
  readonly editor?: EditorHooks;
  /** By diagnostic code, for `orch explain`. */
  readonly explanations?: ExplanationSource;
}

/** What a dialect's syntax means. Structure errors, name errors and editor features all follow from it. */
export interface SchemaInfo {
  /** By node type. A node that is not listed is only passed through. */
  readonly nodes: Readonly<Record<string, NodeSchema>>;
  /**
   * For a grammar in which one rule parses every `key: value`: gives a named node the type that `nodes` knows it by, or
   * `undefined` to leave it as it is. The nodes above it already have their types.
   */
  readonly classify?: (node: SyntaxNode, nodes: SchemaInfo['nodes']) => string | undefined;
  /** Makes each file an exported symbol, named after the file, whose members are its top-level declarations. */
  readonly file?: {
    readonly kind: string;
    readonly describe?: (document: Document) => SymbolDescription;
    /** Gives the symbol's final `data`, which may sum up its members, so that other files need not read those. */
    readonly summarize?: (symbol: SymbolInfo) => unknown;
  };
  /** Finds the references that `refers` cannot express. */
  readonly bind?: (context: BindContext) => void;
  /**
   * Says more about a name that is not found. What it gives is laid over the usual error. Names that it moves to one
   * `location` make one error, or none if an error is there already.
   */
  readonly explainUndefined?: (file: ResolvedFile, reference: Reference) => Partial<Diagnostic> | undefined;
  /**
   * For an export that depends on other files: what they see in its place, or `undefined` to hide it. In the `project`
   * that it is given, no export is refined.
   */
  readonly refineExport?: (symbol: SymbolInfo, document: Document, project: Project) => SymbolInfo | undefined;
  /** What a file tells the rest of its project, apart from its exports. */
  readonly facts?: (document: Document) => readonly Fact[];
  /** The files that this one brings into the project from subfolders. Their paths are completed too. */
  readonly requests?: (document: Document) => readonly FileRequest[];
  /** Gives two spellings of one name the same form. */
  readonly normalizeName?: (written: string) => string;
  /** The word in `# WORD: code`, a comment that silences a warning. */
  readonly ignoreDirective?: string;
}

export type NodeSchema = NodeSchemaOver<Document>;
export type DeclarationSchema = DeclarationSchemaOver<Document>;
export type EditorHooks = EditorHooksOver<ResolvedFile>;

/** One version of one file, parsed. An edit makes a new document. */
export interface Document {
  readonly uri: string;
  /** From the project's folder, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
  readonly lines: LineIndex;
  readonly dialect: DialectConfig;
  readonly root: SyntaxNode;
  readonly syntax: SyntaxReport;
  /** Blocks that stand where the schema does not allow them. They declare nothing, and `nodesOfType` skips them. */
  readonly misplaced: readonly SyntaxNode[];
  /** The named nodes of these types, in source order, without those of embedded trees. */
  nodesOfType(...types: readonly string[]): readonly SyntaxNode[];
  locate(span: Span): Location;
  /** The text there, in the form in which names are compared. */
  nameOf(span: Span): string;
}

/** What every phase after `declare` is given. */
export interface FileContext {
  readonly document: Document;
  readonly declarations: Declarations;
  readonly project: Project;
}

/** A file whose names have been resolved. */
export interface ResolvedFile extends FileContext {
  readonly references: ReadonlyMap<SyntaxNode, Reference>;
}

/** Its `references` are those that have been recorded so far. */
export interface BindContext extends ResolvedFile {
  /** Records that `node` uses a name from `scope`, and looks it up. */
  readonly refer: (node: SyntaxNode, scope: Scope, options?: ReferenceOptions) => Reference;
  /** The symbols of these kinds in the scopes around `node`, and then those that the project exports. */
  readonly scopeAt: (node: SyntaxNode, ...kinds: readonly string[]) => Scope;
}

export interface LintContext extends ResolvedFile {
  readonly report: (diagnostic: Diagnostic) => void;
  /** What a pass returned. List that pass in `after`. */
  readonly resultOf: <Result>(pass: LintPass<Result>) => Result;
}

export interface LintPass<Result = unknown> {
  readonly name: string;
  /** Passes that run before it, whether or not `createRules` lists them. Otherwise passes run in the order listed. */
  readonly after?: readonly LintPass[];
  run(context: LintContext): Result;
}

/** A compile hook can read the results of lint passes and report diagnostics, as a pass does. */
export type CompileContext = LintContext;

export interface LinkContext extends ResolvedFile {
  /** Makes a file an input of the build, so that its errors stop it, and gives what it compiled to. */
  readonly outputOf: (uri: string) => CompiledOutput;
}

/** A file as it would be with a name at the cursor, and with the cursor's line finished. */
export interface Draft extends ResolvedFile, NameInDraft {}
