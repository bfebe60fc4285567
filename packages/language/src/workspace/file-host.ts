import { messageOf } from '../diagnostics/guard.ts';
import { childOf } from '../text/uri.ts';
import type { FileContent } from './read-content.ts';
import type { Workspace } from './workspace.ts';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** A search for projects does not follow links, which may lead in a circle. */
  readonly isLink?: boolean;
}

/** Where files come from. The core reads none by itself. Folder URIs end in a slash. */
export interface FileHost {
  list(folder: string): Promise<readonly FolderEntry[]>;
  /** It may stop reading once it is past `MAX_FILE_BYTES`. */
  read(uri: string): Promise<Uint8Array | string>;
}

/** A file's content, or the error that becomes its diagnostic. */
export function readFromHost(host: FileHost, uri: string): Promise<FileContent> {
  return host.read(uri).catch((error: unknown) => new Error(messageOf(error)));
}

/** Puts the files of a folder, without its subfolders, into the workspace. It fails only if the folder cannot be listed. */
export async function loadFolder(workspace: Workspace, host: FileHost, folder: string): Promise<void> {
  for (const { name, isFolder } of await host.list(folder)) {
    const uri = childOf(folder, name);
    if (!isFolder && workspace.wants(uri)) await workspace.setFile(uri, await readFromHost(host, uri));
  }
}
