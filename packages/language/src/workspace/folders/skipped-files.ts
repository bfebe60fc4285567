import { dialectByExtension } from '../../dialect/select-dialect.ts';
import type { FileHost } from '../file-host.ts';
import type { Workspace } from '../workspace.ts';
import { markersOf, reachOf } from './find-root.ts';
import { type Barrier, walkTree } from './walk-tree.ts';

/** The search serves only a remark, and must not make a check slow. */
const MAX_FOLDERS = 2000;

export interface Skipped {
  readonly files: readonly { readonly uri: string; readonly reason: Barrier | 'not-requested' | 'subfolder' }[];
  /** False if there were too many folders to look into them all. */
  readonly isComplete: boolean;
}

/** The source files at or below a gathered project's folder that are not part of it. */
export async function findSkipped(
  workspace: Workspace,
  host: FileHost,
  settingsFiles?: readonly string[],
): Promise<Skipped> {
  const { root = '', dialects } = workspace.options;
  const isTree = dialects.some(({ readsSubfolders }) => readsSubfolders);
  const walk = { markers: markersOf({ dialects, settingsFiles }, isTree), passesBarriers: true };
  const files: Skipped['files'][number][] = [];
  let visits = 0;
  for await (const visited of walkTree(host, root, walk)) {
    if (++visits > MAX_FOLDERS) return { files, isComplete: false };
    for (const { uri, barrier } of visited.files) {
      const dialect = !workspace.document(uri) && workspace.wants(uri) && dialectByExtension(uri, dialects);
      if (!dialect || (visited.folder === root && !dialect.readsSubfolders)) continue;
      files.push({
        uri,
        reason: barrier ?? (reachOf(dialect) === 'request' ? 'not-requested' : 'subfolder'),
      });
    }
  }
  return { files, isComplete: true };
}
