import { entriesOf, type OpenProject } from '@orchlang/embed/project';
import {
  childOf,
  type Diagnostic,
  fileNameOf,
  type FolderEntry,
  loadFolder,
  readFromHost,
  type Workspace,
} from '@orchlang/language';
import { join } from 'node:path';
import { diskHost, uriOfFolder } from '../files/disk-host.ts';
import { kindAt } from '../files/kind-at.ts';
import { reasonOf } from '../files/system-error.ts';
import { UsageError } from '../usage-error.ts';
import { createWorkspace, ENTRY_DIALECT, settingsFor } from './dialects.ts';
import type { ProjectPath } from './project-path.ts';

export interface LoadedProject extends OpenProject {
  readonly folder: string;
  /** The file that the user named, if not the folder. */
  readonly namedUri: string | undefined;
  /** The path of a file, for opening it and for naming it to the user. */
  readonly pathOf: (uri: string) => string;
}

const SETTINGS_FILE = '.env';

/** Reads and parses a project. Every command gets its files from here. */
export async function loadProject(
  { folder, fileName }: ProjectPath,
  trust = { isTrusted: true },
): Promise<LoadedProject> {
  const config = await settingsFor(folder, trust);
  const folderUri = uriOfFolder(folder);
  const pathOf = (uri: string) => join(folder, fileNameOf(uri));

  const list = (uri: string) =>
    diskHost.list(uri).catch((error: unknown) => {
      throw new UsageError(`cannot open \`${folder}\`: ${reasonOf(error)}`);
    });
  // An agent that the named program leaves out may belong to another one in the folder.
  const isShared = fileName !== undefined && (await list(folderUri)).filter(isEntryFile).length > 1;
  const workspace = createWorkspace(
    isShared ? { ...config, severities: { ...config.severities, 'unused-agent': 'off' } } : config,
  );
  await loadFolder(workspace, { ...diskHost, list }, folderUri);
  if (kindAt(join(folder, SETTINGS_FILE)) !== 'file' && kindAt(SETTINGS_FILE) === 'file') {
    const settings = await readFromHost(diskHost, childOf(uriOfFolder('.'), SETTINGS_FILE));
    await workspace.setFile(childOf(folderUri, SETTINGS_FILE), settings);
  }

  const namedUri = fileName === undefined ? undefined : findFile(workspace, folderUri, fileName);
  if (fileName !== undefined && namedUri === undefined) {
    const extensions = workspace.options.dialects.flatMap((dialect) => dialect.extensions).join(', ');
    throw new UsageError(`\`${join(folder, fileName)}\` is neither a folder nor a source file (${extensions})`);
  }
  const entryUri = await chooseEntry(workspace, namedUri);
  const configWarnings = config.warnings.map((message): Diagnostic => ({
    code: 'config',
    severity: 'warning',
    message,
  }));
  return { workspace, folder, folderUri, namedUri, entryUri, pathOf, configWarnings };
}

function isEntryFile({ name, isFolder }: FolderEntry): boolean {
  return !isFolder && ENTRY_DIALECT.extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

/** Some file systems open a name that is typed in another case, or with its accents composed differently. */
function findFile(workspace: Workspace, folderUri: string, name: string): string | undefined {
  const fold = (text: string) => text.normalize().toLowerCase();
  const exact = workspace.document(childOf(folderUri, name));
  return (exact ?? workspace.documents().find(({ uri }) => fold(fileNameOf(uri)) === fold(name)))?.uri;
}

/** Naming an entry file takes the folder's other entry files out of the project. */
async function chooseEntry(workspace: Workspace, namedUri: string | undefined): Promise<string | undefined> {
  const entries = entriesOf(workspace);
  if (namedUri === undefined || !entries.includes(namedUri)) return entries.length === 1 ? entries[0] : undefined;
  for (const uri of entries) if (uri !== namedUri) await workspace.deleteFile(uri);
  return namedUri;
}
