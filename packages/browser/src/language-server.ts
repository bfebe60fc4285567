import { ORCH_DIALECTS } from '@orchlang/embed/project';
import { setupServer } from '@orchlang/lsp';
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { createBrowserParser, type Wasm } from './parser.ts';

/** Makes the Web Worker that calls it ORCH's language server. The open files of one folder are a project. */
export function serveLanguage({ wasm }: { readonly wasm?: Wasm } = {}): void {
  const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
  setupServer(connection, { dialects: ORCH_DIALECTS, parser: createBrowserParser(wasm) });
  connection.listen();
}
