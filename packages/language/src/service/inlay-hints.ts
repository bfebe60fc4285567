import type { Workspace } from '../workspace/workspace.ts';
import type { InlayHint } from './editor-hooks.ts';

export function inlayHints(workspace: Workspace, uri: string): InlayHint[] {
  const file = workspace.analysis(uri);
  return file?.document.dialect.editor?.inlayHints?.(file).toSorted((a, b) => a.offset - b.offset) ?? [];
}
