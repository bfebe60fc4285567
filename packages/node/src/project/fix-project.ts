import { applyEdits } from '@orchlang/language';
import { compatibleFixes } from '@orchlang/language/internal/rewriting';
import { rewriteSource } from '../files/rewrite-source.ts';
import { checkProject } from './check-project.ts';
import type { LoadedProject } from './load-project.ts';

/** One fix can uncover the next. Fixes that undid each other would go on for ever. */
const MAX_ROUNDS = 20;

/** Applies every certain fix, in the workspace and on disk, and gives the number of them. */
export async function fixProject(toolName: string, project: LoadedProject): Promise<number> {
  const { workspace, pathOf } = project;
  const textOf = (uri: string) => workspace.document(uri)?.text ?? '';
  const originals = new Map<string, string>();
  let applied = 0;

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixes = compatibleFixes(checkProject(project));
    if (fixes.length === 0) break;
    applied += fixes.length;
    const edits = fixes.flatMap((fix) => fix.edits);
    for (const uri of new Set(edits.map((edit) => edit.uri))) {
      const text = textOf(uri);
      if (!originals.has(uri)) originals.set(uri, text);
      const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
      const own = edits
        .filter((edit) => edit.uri === uri)
        .map((edit) => ({ ...edit, text: edit.text.replace(/\r\n?|\n/g, lineEnd) }));
      await workspace.setFile(uri, applyEdits(text, own));
    }
  }
  for (const [uri, original] of originals) rewriteSource(toolName, pathOf(uri), original, textOf(uri));
  return applied;
}
