import { commands, type ExtensionContext, type Uri, window, workspace } from 'vscode';
import { check } from './check.ts';
import { showGraph } from './graph.ts';
import { LanguageServer } from './language-server.ts';
import { run } from './run.ts';

let server: LanguageServer | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const orchPath = context.asAbsolutePath('dist/orch/orch.js');
  const started = (server = new LanguageServer(orchPath));

  /** A button passes its editor's file. From the palette, it is the active editor's. */
  const forFile = (action: (file: Uri) => Promise<void>) => (clicked?: Uri) => {
    const file = clicked ?? window.activeTextEditor?.document.uri;
    const done = file ? action(file) : Promise.reject(new Error('Open a file of the program first.'));
    return done.catch(
      (error: unknown) => void window.showErrorMessage(error instanceof Error ? error.message : String(error)),
    );
  };
  context.subscriptions.push(
    commands.registerCommand(
      'orch.run',
      forFile((file) => run(orchPath, file)),
    ),
    commands.registerCommand(
      'orch.check',
      forFile((file) => check(started, file)),
    ),
    commands.registerCommand(
      'orch.showGraph',
      forFile((file) => showGraph(orchPath, file)),
    ),
    commands.registerCommand('orch.restartServer', () => started.restart()),
    workspace.onDidGrantWorkspaceTrust(() => started.restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('orch.extraFiles') && started.restart()),
  );
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
