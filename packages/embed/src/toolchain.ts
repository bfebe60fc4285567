import { describeSystem, type SystemOutline } from '@orchlang/dialect-orch';
import { type Diagnostic as Finding, fileNameOf, isError, locate, renderDiagnostic } from '@orchlang/language';
import { formatFiles } from '@orchlang/language/internal/rewriting';
import type { CompiledProgram } from '@orchlang/runtime';
import type { ChatOptions, ChatResult } from './chat/conversation.ts';
import type { Host } from './host/host-functions.ts';
import { addHostLibrary } from './host/host-library.ts';
import { compileProgram } from './project/compile-program.ts';
import type { Diagnostic } from './project/diagnostic.ts';
import { type OpenProject, scriptsOf } from './project/open-project.ts';
import { EventQueue } from './run/event-queue.ts';
import { execute } from './run/execute.ts';
import type { Interpreter } from './run/interpreter.ts';
import type { RunOptions } from './run/options.ts';
import { notRun, type RunResult, type RunStream } from './run/result.ts';

/** What Node and a browser each do in their own way. A `Source` names a project there, and `Own` are its own options. */
export interface Platform<Source, Own> {
  open(source: Source, options: Own | undefined): Promise<OpenProject>;
  interpreterFor(source: Source, options: Own | undefined): Interpreter;
}

export interface CheckOptions {
  /** The functions that `Include host` offers. */
  readonly host?: Host | undefined;
}

export interface CheckResult {
  /** Whether none of the diagnostics is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FormatResult extends CheckResult {
  /** The new text of each file that formatting changes. A file that cannot be parsed is left, and has a diagnostic. */
  readonly changed: Readonly<Record<string, string>>;
}

export interface Program extends CompiledProgram {
  readonly outline: SystemOutline;
}

/** Errors in a file that the program does not include leave it `ok`. */
export type CompileResult = { readonly diagnostics: readonly Diagnostic[] } & (
  { readonly ok: true; readonly program: Program } | { readonly ok: false; readonly program?: undefined }
);

/** A fault of the project is part of a result. These reject only when they are called wrongly, or are aborted. */
export interface Toolchain<Source, Own = object> {
  readonly check: (project: Source, options?: CheckOptions & Own) => Promise<CheckResult>;
  /** It writes nothing. */
  readonly format: (project: Source, options?: Own) => Promise<FormatResult>;
  readonly compile: (project: Source, options?: CheckOptions & Own) => Promise<CompileResult>;
  readonly run: (project: Source, options?: RunOptions & Own) => Promise<RunResult>;
  /** Runs the project, and gives its events as they happen. */
  readonly stream: (project: Source, options?: RunOptions & Own) => RunStream;
}

/** It is apart from `Toolchain`, which others may have implemented. */
export interface Chatting<Source, Own = object> {
  /** Starts a conversation with the agent of an `.agent` file. It has a Python of its own until it is closed. */
  readonly chat: (project: Source, options?: ChatOptions & Own) => Promise<ChatResult>;
}

export function createToolchain<Source, Own>(
  platform: Platform<Source, Own>,
): Toolchain<Source, Own> & Chatting<Source, Own> {
  async function open(source: Source, options?: CheckOptions & Own): Promise<OpenProject> {
    const project = await platform.open(source, options);
    if (options?.host) await addHostLibrary(project, options.host);
    return project;
  }

  async function run(source: Source, options?: RunOptions & Own, events?: EventQueue): Promise<RunResult> {
    options?.signal?.throwIfAborted();
    const project = await open(source, options);
    const { diagnostics: found, program } = compileProgram(project);
    const diagnostics = present(found, project);
    options?.signal?.throwIfAborted();
    if (!program) return notRun(diagnostics);
    return { ...(await execute(program, platform.interpreterFor(source, options), options, events)), diagnostics };
  }

  async function chat(source: Source, options?: ChatOptions & Own): Promise<ChatResult> {
    options?.signal?.throwIfAborted();
    const project = await open(source, options);
    const [{ compileConversation }, { converse }] = await Promise.all([
      import('./chat/compile-conversation.ts'),
      import('./chat/converse.ts'),
    ]);
    const { diagnostics: found, program } = compileConversation(project, chosenScript(project, options?.script));
    const diagnostics = present(found, project);
    options?.signal?.throwIfAborted();
    const started = program
      ? await converse(program, platform.interpreterFor(source, options), options)
      : notRun(diagnostics).error;
    return 'send' in started
      ? { ok: true, conversation: started, diagnostics }
      : { ok: false, error: started, diagnostics };
  }

  return {
    chat,
    async check(source, options) {
      const project = await open(source, options);
      return judge(compileProgram(project).diagnostics, project);
    },
    format: async (source, options) => format(await platform.open(source, options)),
    compile: async (source, options) => compile(await open(source, options)),
    run: (source, options) => run(source, options),
    stream(source, options) {
      const events = new EventQueue();
      const result = run(source, options, events);
      events.endWith(result);
      return { events, result };
    },
  };
}

function chosenScript({ workspace, namedUri }: OpenProject, name: string | undefined): string {
  const all = scriptsOf(workspace);
  const [script, another] = all.filter((uri) => (name ? fileNameOf(uri) === name : uri === (namedUri ?? uri)));
  if (another) throw new TypeError(`name a script with the option \`script\`: ${all.map(fileNameOf).join(', ')}`);
  if (!script) throw new TypeError(`the project has no ${name ? JSON.stringify(name) : '.agent file'}`);
  return script;
}

function format(project: OpenProject): FormatResult {
  const { workspace, namedUri } = project;
  const { changes, obstacles, passedOver } = formatFiles(workspace, workspace.documents(), namedUri);
  const faults = [...obstacles, ...passedOver.flatMap(({ syntax }) => syntax.diagnostics)];
  return {
    ...judge(faults, project),
    changed: Object.fromEntries(changes.map(({ document, text }) => [document.path, text])),
  };
}

function compile(project: OpenProject): CompileResult {
  const { diagnostics: found, program } = compileProgram(project);
  const diagnostics = present(found, project);
  if (!program) return { ok: false, diagnostics };
  const { entry, entryUri, python, sourceMap } = program;
  const outline = describeSystem(project.workspace, entryUri);
  return { ok: true, diagnostics, program: { entry, python, sourceMap, outline } };
}

function judge(findings: readonly Finding[], project: OpenProject): CheckResult {
  return { ok: !findings.some(isError), diagnostics: present(findings, project) };
}

function present(findings: readonly Finding[], { workspace }: OpenProject): Diagnostic[] {
  const linesOf = (uri: string) => workspace.document(uri)?.lines;
  const pathOf = (uri: string) => workspace.pathOf(uri);
  return findings.map((finding) => ({
    ...locate(finding, { workspace, pathOf }),
    report: renderDiagnostic(finding, { linesOf, pathOf }),
  }));
}
