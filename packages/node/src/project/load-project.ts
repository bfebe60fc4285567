import {
  childOf,
  type Diagnostic,
  type Document,
  descendantOf,
  type FileHost,
  type FolderEntry,
  gatherFiles,
  readFromHost,
  Workspace,
} from '@orchlang/language';
import { join } from 'node:path';
import { cachedResults } from '../cache/project-results.ts';
import { configFilesOf } from '../config/find-config.ts';
import { parser, settingsFor } from '../config/settings.ts';
import { diskHost, uriOfFolder } from '../files/disk-host.ts';
import { kindAt } from '../files/kind-at.ts';
import { reasonOf } from '../files/system-error.ts';
import type { Tool } from '../tool.ts';
import { UsageError } from '../usage-error.ts';
import { enclosingProject } from './enclosing-project.ts';
import type { ProjectPath } from './project-path.ts';

export interface LoadedProject {
  readonly workspace: Workspace;
  /** As it was typed. */
  readonly folder: string;
  readonly folderUri: string;
  /** The URIs of the folders in which a change may affect it. */
  readonly folders: ReadonlySet<string>;
  /** The file that the user named, if not the folder. */
  readonly namedUri: string | undefined;
  /** The file that the program starts from, if the language has such files and there is just one. */
  readonly entryUri: string | undefined;
  /** What is doubtful about its config, and does not stop it. */
  readonly configWarnings: readonly Diagnostic[];
  /** The path of a file, for opening it and for naming it to the user. */
  readonly pathOf: (uri: string) => string;
  /** @internal Saves what has been found out, for the next command. */
  readonly keepResults?: (() => void) | undefined;
}

/** Reads and parses a project. Every command gets its files from here. */
export async function loadProject(
  tool: Tool,
  path: ProjectPath,
  trust = { isTrusted: true },
  host = diskHost,
): Promise<LoadedProject> {
  const enclosing = await enclosingProject(tool, path, trust);
  const project = enclosing && (await readProject(tool, enclosing, trust, host));
  // A file that the project above does not take is read with those beside it.
  if (project?.namedUri !== undefined) return project;

  const own = await readProject(tool, path, trust, host);
  if (path.fileName === undefined || own.namedUri !== undefined) return own;
  const extensions = own.workspace.options.dialects.flatMap((dialect) => dialect.extensions).join(', ');
  throw new UsageError(`\`${join(path.folder, path.fileName)}\` is neither a folder nor a source file (${extensions})`);
}

async function readProject(
  tool: Tool,
  { folder, fileName }: ProjectPath,
  trust: { isTrusted: boolean },
  host: FileHost,
): Promise<LoadedProject> {
  const { entry, borrowedResources = [] } = tool;
  const { dialects, severities, warnings } = await settingsFor(tool, folder, trust);
  const folderUri = uriOfFolder(folder);

  const list = (uri: string) =>
    host.list(uri).catch((error: unknown) => {
      throw new UsageError(`cannot open \`${folder}\`: ${reasonOf(error)}`);
    });
  const entryExtensions = dialects.find(({ name }) => name === entry?.dialect)?.extensions ?? [];
  const isEntryFile = ({ name, isFolder }: FolderEntry) =>
    !isFolder && entryExtensions.some((extension) => name.toLowerCase().endsWith(extension));
  const isShared = fileName !== undefined && (await list(folderUri)).filter(isEntryFile).length > 1;
  const options = {
    dialects,
    parser,
    root: folderUri,
    severities: { ...severities, ...(isShared && entry?.severitiesAmongOthers) },
  };
  const cached = await cachedResults(tool, folder, options);
  const workspace = new Workspace(options, cached?.earlier);
  const pathOf = (uri: string) => join(folder, workspace.pathOf(uri));
  const settingsFiles = configFilesOf(tool.name);
  const { folders } = await gatherFiles(workspace, { ...host, list }, { settingsFiles });
  for (const name of borrowedResources) {
    if (kindAt(join(folder, name)) === 'file' || kindAt(name) !== 'file') continue;
    await workspace.setFile(childOf(folderUri, name), await readFromHost(diskHost, childOf(uriOfFolder('.'), name)));
  }

  const namedUri = fileName === undefined ? undefined : findFile(workspace, folderUri, fileName);
  const entries = workspace.documents().flatMap(({ uri, dialect }) => (dialect.name === entry?.dialect ? uri : []));
  const isEntryNamed = namedUri !== undefined && entries.includes(namedUri);
  const entryUri = isEntryNamed ? namedUri : entries.length === 1 ? entries[0] : undefined;
  const others = isEntryNamed ? entries.filter((uri) => uri !== namedUri) : [];
  if (others.length > 0) await leaveOut(workspace, { ...host, list }, others, settingsFiles);
  const configWarnings = warnings.map((message): Diagnostic => ({
    code: 'config',
    severity: 'warning',
    message,
  }));
  return {
    workspace,
    folder,
    folderUri,
    folders,
    namedUri,
    entryUri,
    pathOf,
    configWarnings,
    keepResults: cached?.keep,
  };
}

/** The file that the user named, or else all of them. */
export function namedDocuments({ workspace, namedUri }: LoadedProject): Document[] {
  return workspace.documents().filter(({ uri }) => namedUri === undefined || uri === namedUri);
}

/** Some file systems open a name that is typed in another case, or with its accents composed differently. */
function findFile(workspace: Workspace, folderUri: string, name: string): string | undefined {
  const fold = (text: string) => text.normalize().toLowerCase();
  const exact = workspace.document(descendantOf(folderUri, name) ?? childOf(folderUri, name));
  return (exact ?? workspace.documents().find(({ path }) => fold(path) === fold(name)))?.uri;
}

/** Naming an entry file takes the other entry files out of the project, with all that only they ask for. */
async function leaveOut(
  workspace: Workspace,
  host: FileHost,
  entries: readonly string[],
  settingsFiles: readonly string[],
): Promise<void> {
  for (const uri of entries) await workspace.deleteFile(uri);
  const { files } = await gatherFiles(workspace, host, { settingsFiles, load: () => Promise.resolve() });
  for (const { uri } of workspace.documents()) if (!files.has(uri)) await workspace.deleteFile(uri);
}
