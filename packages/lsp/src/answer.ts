import type { Document, FileHost, Span, Workspace } from '@orchlang/language';
import {
  type CancellationToken,
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { toOffset } from './convert.ts';
import type { Session } from './session.ts';
import { createPacer } from './turns.ts';
import { canonicalUri } from './uris.ts';

/** What a request is about, in the terms of the language service. */
export interface Subject extends Pick<Document, 'uri' | 'lines' | 'dialect'> {
  readonly workspace: Workspace;
  /** Its files, and those around them that it has not loaded. */
  readonly host: FileHost;
  /** Of the request's position, if it has one. */
  readonly offset: number;
  /** The request's range, or else the whole file. */
  readonly span: Span;
}

interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
  readonly range?: Range;
}

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'the request was cancelled');
}

/**
 * Answers a request about one document in its turn, and with `null` if no dialect takes the document. A request that
 * looks at the `project` has it analysed in slices first, between which it can be cancelled.
 */
export function answer<Result>(
  session: Session,
  { textDocument, position, range }: DocumentParams,
  token: CancellationToken,
  reach: 'file' | 'project',
  work: (subject: Subject) => Result | undefined | Promise<Result | undefined>,
): Promise<Result | null> {
  session.requireRunning();
  return session.turns.take(async () => {
    throwIfCancelled(token);
    const uri = canonicalUri(textDocument.uri);
    const project = session.projects.of(uri);
    const document = project?.workspace.document(uri);
    if (!project || !document) return null;
    const { workspace, host } = project;
    if (reach === 'project') await analyzeAll(workspace, token);
    const { lines, dialect } = document;
    const offset = position ? toOffset(lines, position) : 0;
    const span = {
      start: range ? toOffset(lines, range.start) : 0,
      end: range ? toOffset(lines, range.end) : Infinity,
    };
    return (await work({ workspace, host, uri, lines, dialect, offset, span })) ?? null;
  });
}

async function analyzeAll(workspace: Workspace, token: CancellationToken): Promise<void> {
  const pause = createPacer();
  for (const { uri } of workspace.documents()) {
    workspace.analysis(uri);
    await pause();
    throwIfCancelled(token);
  }
}
