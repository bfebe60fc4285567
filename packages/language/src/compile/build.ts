import { type Diagnostic, isError } from '../diagnostics/diagnostic.ts';
import { type Attempt, guard } from '../diagnostics/guard.ts';
import type { Document, ResolvedFile } from '../dialect/dialect-config.ts';
import { LineIndex } from '../text/line-index.ts';
import { fileNameOf } from '../text/uri.ts';
import { type CompiledOutput, walkOf } from './output.ts';
import { encodeSourceMap } from './source-map.ts';

export interface BuiltFile {
  readonly path: string;
  readonly text: string;
  /** A version 3 source map, if the dialect gave mappings. */
  readonly sourceMap: string | undefined;
}

export interface Build {
  /** `undefined` when an input has errors. */
  readonly files: readonly BuiltFile[] | undefined;
  /** The files that went into it. Errors in other files of the project do not stop it. */
  readonly inputs: readonly string[];
  /** Only what went wrong in linking. The inputs have their own diagnostics. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What a build asks of a project. Each answer costs more than the one before it. */
interface Results {
  readonly files: ReadonlyMap<string, { readonly document: Document }>;
  diagnostics(uri: string): readonly Diagnostic[];
  output(uri: string): CompiledOutput | undefined;
  resolved(uri: string): ResolvedFile | undefined;
}

export function build(
  { uri, dialect }: Document,
  projectOf: (uri: string) => Results | undefined,
  link = dialect.link,
): Build {
  const inputs = new Map<string, CompiledOutput | undefined>([[uri, projectOf(uri)?.output(uri)]]);
  const entry = link && inputs.get(uri) && projectOf(uri)?.resolved(uri);
  const diagnostics: Diagnostic[] = [];
  const outputOf = (input: string): CompiledOutput => {
    const output = projectOf(input)?.output(input);
    inputs.set(input, output);
    return output ?? { text: '' };
  };
  const attempt: Attempt = (phase, work) =>
    guard(`${phase} of \`${dialect.name}\``, uri, (fault) => diagnostics.push(fault), work);
  const outputs = attempt('the link hook', () => (link && entry ? link({ ...entry, outputOf }) : [outputOf(uri)]));

  const documentOf = (source: string): Document | undefined => projectOf(source)?.files.get(source)?.document;
  const linesOf = (source: string): LineIndex => documentOf(source)?.lines ?? new LineIndex('');
  const pathOf = (source: string): string => documentOf(source)?.path ?? fileNameOf(source);
  const toFile = (output: CompiledOutput): BuiltFile[] => {
    const { path, text } = output;
    const walk = walkOf(output);
    return path === undefined ? [] : [{ path, text, sourceMap: walk && encodeSourceMap(path, walk, linesOf, pathOf) }];
  };
  const isComplete = ![...inputs.values()].includes(undefined);
  if (!isComplete && ![...inputs.keys()].some((input) => projectOf(input)?.diagnostics(input).some(isError))) {
    for (const [input, output] of inputs)
      if (!output) diagnostics.push(whyNoOutput(input, uri, projectOf(input)?.resolved(input)));
  }
  // An output's text may be a getter.
  const files = isComplete ? attempt('writing the output', () => outputs?.flatMap(toFile)) : undefined;
  return { files, inputs: [...inputs.keys()], diagnostics };
}

/** A build must not fail in silence, as it would when no input has an error of its own. */
function whyNoOutput(input: string, entry: string, file: ResolvedFile | undefined): Diagnostic {
  const lost = [...(file?.references.values() ?? [])].find(({ target, isOptional }) => !target && !isOptional);
  return {
    code: 'incomplete-build',
    severity: 'error',
    message: lost
      ? `\`${lost.name}\` is not declared, unless in a file that has an error`
      : `\`${fileNameOf(input)}\` is needed, but is not in the project`,
    location: lost ? { uri: input, start: lost.start, end: lost.end } : { uri: entry, start: 0, end: 0 },
    help: lost && 'correct the errors in the other files of the project first',
  };
}
