import { childOf, fileNameOf, folderOf, isEnvironment } from '@orchlang/language';
import {
  DidChangeWatchedFilesNotification,
  type DidChangeWorkspaceFoldersParams,
  FileChangeType,
  type FileEvent,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { Session } from './session.ts';
import { createPacer } from './turns.ts';
import { canonicalFolder, canonicalUri } from './uris.ts';

/** Ends a search that started somewhere like the root of a disk. */
const MAX_FOLDERS = 20_000;

/** Finds the projects in the workspace's folders, and follows changes to files that are not open. */
export function syncFolders(session: Session, params: InitializeParams): ServerCapabilities {
  const { connection, client, turns, projects, spellings } = session;
  const addRoot = (clientUri: string): string => {
    spellings.learnFolder(clientUri);
    projects.roots.add(canonicalFolder(clientUri));
    return canonicalFolder(clientUri);
  };
  // oxlint-disable-next-line typescript/no-deprecated -- it is all that older clients send
  const { workspaceFolders, rootUri } = params;
  const roots = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(addRoot);

  connection.onInitialized(() => {
    for (const root of roots) session.start(findProjects(session, root));
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // Any narrower pattern would miss a folder that is moved, and the files of a dialect that a setting adds.
      const registration = connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: '**/*' }],
      });
      registration.catch(() => connection.console.warn('The editor does not report changes to files on disk.'));
    }
  });
  connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event }: DidChangeWorkspaceFoldersParams) => {
    for (const root of event.removed.map(({ uri }) => canonicalFolder(uri))) {
      projects.roots.delete(root);
      session.start(
        turns.take(async () => {
          for (const { folder } of projects.under(root)) await projects.dropIfUnused(folder);
        }),
      );
    }
    for (const { uri } of event.added) session.start(findProjects(session, addRoot(uri)));
  });
  connection.onDidChangeWatchedFiles(({ changes }) => session.start(applyChanges(session, changes)));
  return { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } };
}

/** Each folder takes a turn of its own, so that open files are served meanwhile. */
async function findProjects(session: Session, start: string): Promise<void> {
  const { config, projects, turns, connection } = session;
  const queue = [start];
  const pause = createPacer();
  for (const [index, folder] of queue.entries()) {
    await pause();
    if (session.isShutDown) return;
    if (index === MAX_FOLDERS) {
      connection.console.warn(
        `Only ${MAX_FOLDERS} folders were searched. Other projects are read when they are opened.`,
      );
      return;
    }
    const entries = (await config.host?.list(folder).catch(() => undefined)) ?? [];
    if (folder !== start && isEnvironment(entries)) continue;
    if (entries.some(({ isFolder }) => !isFolder)) {
      await turns
        .take(() => (projects.of(folder) ? undefined : projects.reload(folder)))
        .catch((error: unknown) => session.reportFault(error));
    }
    for (const { name, isFolder, isLink } of entries) {
      const inner = `${childOf(folder, name)}/`;
      if (isFolder && !isLink && projects.isInWorkspace(inner)) queue.push(inner);
    }
  }
}

async function applyChanges(session: Session, changes: readonly FileEvent[]): Promise<void> {
  const { config, projects, turns } = session;
  const uris = new Set<string>();
  const movedTrees = new Set<string>();
  const reconfiguredTrees = new Set<string>();
  const redrawnTrees = new Set<string>();
  for (const change of changes) {
    const uri = canonicalUri(change.uri).replace(/\/$/, '');
    const folder = folderOf(uri);
    uris.add(uri);
    // An event does not say whether it is about a file or a folder.
    if (change.type !== FileChangeType.Changed) movedTrees.add(`${uri}/`);
    if (change.type === FileChangeType.Deleted && projects.isMarker(uri)) redrawnTrees.add(folder);
    if (config.settingsFiles?.includes(fileNameOf(uri))) reconfiguredTrees.add(folder);
  }

  await turns.take(async () => {
    for (const tree of reconfiguredTrees)
      for (const project of projects.under(tree)) await projects.reconfigure(project);
    for (const tree of movedTrees) for (const { folder } of projects.under(tree)) await projects.reload(folder);
    await projects.noticeChanges([...uris, ...movedTrees]);
    for (const folder of new Set([...uris].map(folderOf))) if (!projects.of(folder)) await projects.reload(folder);
  });
  for (const tree of [...movedTrees, ...reconfiguredTrees, ...redrawnTrees]) {
    if (projects.isInWorkspace(tree)) await findProjects(session, tree);
  }
}
