import { type Uri, window, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const LANGUAGES = ['orch', 'aeon', 'lib'];

export interface CheckResult {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
}

/** The bundled `orch lsp`. It is started anew when trust or the files that it serves change. */
export class LanguageServer {
  readonly #orchPath: string;
  readonly #log = window.createOutputChannel('ORCH', { log: true });
  #client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(orchPath: string) {
    this.#orchPath = orchPath;
  }

  async restart(): Promise<void> {
    // The client has shown the user why it could not start.
    this.#client = this.stop().then(() => this.#start().catch(() => undefined));
    await this.#client;
  }

  async stop(): Promise<void> {
    await (await this.#client)?.dispose().catch(() => undefined);
  }

  async check(file: Uri): Promise<CheckResult | undefined> {
    return (await this.#client)?.sendRequest('orchlang/check', { uri: file.toString() });
  }

  async #start(): Promise<LanguageClient> {
    const extraFiles = workspace.getConfiguration('orch').get<string[]>('extraFiles', []);
    const client = new LanguageClient(
      'orch',
      'ORCH',
      { module: this.#orchPath, args: ['lsp'], transport: TransportKind.stdio },
      {
        documentSelector: [
          ...['file', 'untitled'].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
          ...extraFiles.map((pattern) => ({ scheme: 'file', pattern })),
        ],
        // A plugin is the workspace's own code. A window with no folder counts as trusted without anyone having said so.
        initializationOptions: { loadPlugins: workspace.isTrusted && Boolean(workspace.workspaceFolders?.length) },
        outputChannel: this.#log,
      },
    );
    await client.start();
    return client;
  }
}
