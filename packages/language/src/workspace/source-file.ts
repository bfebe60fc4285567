import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { type Attempt, guard } from '../diagnostics/guard.ts';
import type { DialectConfig, Document } from '../dialect/dialect-config.ts';
import type { FileRequest } from '../dialect/file-request.ts';
import { classifyNodes } from '../dialect/schema.ts';
import { type DialectChoices, selectDialect } from '../dialect/select-dialect.ts';
import type { NeedingGrammars } from '../parsing/needing-grammars.ts';
import { parseFile } from '../parsing/parse-file.ts';
import { deleteTrees, type WasmTree } from '../parsing/wasm-tree.ts';
import { diagnose, reportSyntax, type SyntaxReport } from '../parsing/syntax-errors.ts';
import { type Declarations, NO_DECLARATIONS } from '../symbols/declarations.ts';
import { declare } from '../symbols/declare.ts';
import type { Fact } from '../symbols/fact.ts';
import { createDocument } from './create-document.ts';
import { type FileContent, readContent } from './read-content.ts';

/** All that can be known of a file without looking at another: the result of the phases parse and declare. */
export interface SourceFile {
  readonly document: Document;
  readonly declarations: Declarations;
  readonly facts: readonly Fact[];
  readonly requests: readonly FileRequest[];
  readonly diagnostics: readonly Diagnostic[];
  /** False for a file that could not be read. Its document is empty. */
  readonly isReadable: boolean;
  /** Whether it names another vendor's language. Nothing else is said of it. */
  readonly isForeign: boolean;
}

export interface FileWithTrees {
  readonly file: SourceFile;
  /** The caller owns them. */
  readonly trees: readonly WasmTree[];
}

/** A file before it is parsed. */
export interface IdentifiedFile extends Pick<SourceFile, 'diagnostics' | 'isReadable' | 'isForeign'> {
  readonly place: Pick<Document, 'uri' | 'path'>;
  readonly text: string;
  readonly dialect: DialectConfig;
}

/** Gives `undefined` for a file that no dialect takes. */
export function identify(
  place: IdentifiedFile['place'],
  content: FileContent,
  choices: DialectChoices,
): IdentifiedFile | undefined {
  const read = readContent(place.uri, content);
  const text = read.text ?? '';
  const { dialect, diagnostics, isForeign = false } = selectDialect(place.uri, text, choices);
  const isReadable = read.text !== undefined;
  return dialect && { place, text, dialect, diagnostics: [...read.diagnostics, ...diagnostics], isReadable, isForeign };
}

export function* parseAndDeclare(source: IdentifiedFile, previousTree?: WasmTree): NeedingGrammars<FileWithTrees> {
  const { place, text, dialect, isReadable, isForeign } = source;
  const { uri } = place;
  const diagnostics = [...source.diagnostics];
  const attempt: Attempt = (phase, work) =>
    guard(`${phase} in \`${dialect.name}\``, uri, (fault) => diagnostics.push(fault), work);

  const { grammar } = dialect;
  let parsed = yield* parseFile(grammar, text, attempt, previousTree);
  const diagnosis = attempt('explaining syntax errors', () => diagnose(parsed, grammar));
  if (diagnosis?.textToParse !== undefined) {
    deleteTrees(parsed.trees);
    parsed = yield* parseFile(grammar, text, attempt, undefined, diagnosis.textToParse);
  }
  const untrusted: SyntaxReport = { diagnostics: [], damaged: [parsed.root], lost: [parsed.root] };
  const syntax =
    (diagnosis && attempt('checking blocks', () => reportSyntax(uri, parsed.root, diagnosis, grammar))) ?? untrusted;
  attempt('classifying nodes', () => classifyNodes(parsed.root, dialect.schemaInfo));
  const document = createDocument(place, text, dialect, parsed, syntax);
  const declarations = attempt('collecting declarations', () => declare(document)) ?? NO_DECLARATIONS;
  const facts = attempt('collecting facts', () => dialect.schemaInfo.facts?.(document)) ?? [];
  const requests = attempt('collecting requests', () => dialect.schemaInfo.requests?.(document)) ?? [];
  const found = isForeign ? diagnostics : [...diagnostics, ...syntax.diagnostics];
  return {
    file: { document, declarations, facts, requests, isReadable, isForeign, diagnostics: found },
    trees: parsed.trees,
  };
}
