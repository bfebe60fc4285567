import type { CompiledOutput } from '../compile/output.ts';
import { type Diagnostic, isError, type Severity } from '../diagnostics/diagnostic.ts';
import { type Attempt, guard } from '../diagnostics/guard.ts';
import { withoutIgnored } from '../diagnostics/ignore-comments.ts';
import { rejectMalformed } from '../diagnostics/malformed.ts';
import type { Document, ResolvedFile } from '../dialect/dialect-config.ts';
import { ambiguousName } from '../lint/ambiguous-name.ts';
import { blockStructure } from '../lint/block-structure.ts';
import { circles } from '../lint/circles.ts';
import { duplicateName } from '../lint/duplicate-name.ts';
import { checkedPasses, runPasses } from '../lint/run-passes.ts';
import { undefinedName } from '../lint/undefined-name.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Project } from '../symbols/project.ts';
import type { Reference } from '../symbols/reference.ts';
import { resolve } from '../symbols/resolve.ts';
import { covers } from '../text/location.ts';
import type { SourceFile } from './source-file.ts';

/** A file after the phases resolve, lint and compile. */
export interface Analysis extends ResolvedFile {
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** `undefined` if the file has errors. It is empty for a dialect with no compile hook. */
  readonly output: CompiledOutput | undefined;
}

/** Other severities for warnings, notes and hints, by code. An error stays one, since compile hooks rely on it. */
export type SeverityOverrides = Readonly<Record<string, Severity | 'off'>>;

/** For a project whose view throws where it cannot answer yet. */
interface Incompleteness {
  /** Lets work see the project as it is so far. */
  advising<Result>(work: () => Result): Result;
}

const CORE_PASSES = [blockStructure, duplicateName, ambiguousName, circles];

export function analyze(
  source: SourceFile,
  project: Project,
  severities?: SeverityOverrides,
  incomplete?: Incompleteness,
): Analysis {
  const { document, declarations } = source;
  const { dialect, uri } = document;
  const references = new Map<SyntaxNode, Reference>();
  const file: ResolvedFile = { document, declarations, project, references };
  const found = [...source.diagnostics];
  const report = (diagnostic: Diagnostic): void => {
    rejectMalformed(diagnostic);
    if (!isCascade(diagnostic, document)) found.push(diagnostic);
  };
  const attempt: Attempt = (phase, work) => guard(`${phase} in \`${dialect.name}\``, uri, report, work);

  const softened = (diagnostics: readonly Diagnostic[]): readonly Diagnostic[] => {
    const isSpare =
      diagnostics.some(isError) && attempt('asking whether the file is spare', () => dialect.isSpare?.(file) ?? false);
    if (incomplete && isSpare === undefined) return [];
    return isSpare
      ? diagnostics.map((diagnostic) => (isError(diagnostic) ? { ...diagnostic, severity: 'warning' } : diagnostic))
      : diagnostics;
  };
  const finished = (): Diagnostic[] =>
    withoutIgnored(softened(found), document)
      .flatMap((diagnostic) => withSeverity(diagnostic, severities))
      .sort((a, b) => (a.location?.start ?? 0) - (b.location?.start ?? 0));
  if (!source.isReadable || source.isForeign) return { diagnostics: softened(found), output: undefined, ...file };

  const isResolved = attempt('resolving names', () => {
    resolve(file, references);
    return true;
  });
  if (incomplete && !isResolved) return { diagnostics: finished(), output: undefined, ...file };
  const passes = attempt('creating lint passes', () =>
    checkedPasses([...CORE_PASSES, ...(dialect.createRules?.() ?? [])]),
  );
  const context = runPasses(passes ?? CORE_PASSES, file, report);

  const unresolved: Reference[] = [];
  for (const reference of references.values())
    if (!reference.target && !reference.isOptional) unresolved.push(reference);
  // An error that ends where the name ends is a pass's better explanation of the same mistake.
  const explained = new Set(found.filter(isError).map(({ location }) => location?.end));
  const reportUnresolved = (): void => {
    for (const reference of unresolved) {
      const diagnostic = explained.has(reference.end) ? undefined : undefinedName(file, reference);
      // A dialect may trace several names to one mistake elsewhere.
      if (!diagnostic || explained.has(diagnostic.location?.end)) continue;
      explained.add(diagnostic.location?.end);
      report(diagnostic);
    }
  };
  attempt('suggesting names', () => (incomplete ? incomplete.advising(reportUnresolved) : reportUnresolved()));

  const isSound = unresolved.length === 0 && !found.some(isError);
  const output = isSound ? attempt('compiling', () => dialect.compile?.(context) ?? { text: '' }) : undefined;
  const diagnostics = finished();
  return { diagnostics, output: [...found, ...diagnostics].some(isError) ? undefined : output, ...file };
}

/** After a syntax error, nothing is said of the damaged block, and only errors of the rest of the file. */
function isCascade(diagnostic: Diagnostic, { syntax: { damaged } }: Document): boolean {
  if (damaged.length === 0 || diagnostic.code === 'internal-error') return false;
  const { location } = diagnostic;
  return !isError(diagnostic) || damaged.some((span) => location && covers(span, location));
}

export function withSeverity(diagnostic: Diagnostic, severities: SeverityOverrides = {}): Diagnostic[] {
  const severity =
    isError(diagnostic) || !Object.hasOwn(severities, diagnostic.code) ? undefined : severities[diagnostic.code];
  if (severity === 'off') return [];
  return [severity ? { ...diagnostic, severity } : diagnostic];
}
