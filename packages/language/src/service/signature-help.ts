import type { Workspace } from '../workspace/workspace.ts';
import { draftAt, wordAt } from './completion/draft.ts';
import { withTrial } from './completion/trial.ts';
import type { Signature } from './editor-hooks.ts';

/** The call around the offset, which need not have its closing bracket yet. */
export async function signatureHelp(workspace: Workspace, uri: string, offset: number): Promise<Signature | undefined> {
  const file = workspace.analysis(uri);
  const signatureAt = file?.document.dialect.editor?.signatureAt;
  if (!file || !signatureAt) return undefined;
  const { document } = file;
  if (document.syntax.diagnostics.length === 0) return signatureAt(file, offset);

  const word = wordAt(document.text, offset);
  const draft = await withTrial(workspace, document, word, (trial) => draftAt(workspace, trial));
  return (draft && signatureAt(draft, word.start)) ?? signatureAt(file, offset);
}
