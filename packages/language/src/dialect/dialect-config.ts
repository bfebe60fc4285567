import type { CompileContext, CompiledOutput, LinkContext } from '../compile/output.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { LintPass } from '../lint/lint-pass.ts';
import type { Grammar } from '../parsing/grammar.ts';
import type { EditorHooks } from '../service/editor-hooks.ts';
import type { Document } from '../workspace/document.ts';
import type { ExplanationSource } from './explanations.ts';
import type { SchemaInfo } from './schema.ts';

/** A language. This object is the only way that one reaches the core. */
export interface DialectConfig {
  /** What `# @dialect: NAME` calls it. */
  readonly name: string;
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
  readonly grammar: Grammar;
  readonly schemaInfo: SchemaInfo;
  /** Called for each run over each file, so that a pass may keep state. */
  readonly createRules?: () => readonly LintPass[];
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
