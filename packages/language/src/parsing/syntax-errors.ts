import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../text/location.ts';
import type { Grammar } from './grammar.ts';
import type { ParsedFile } from './parse-file.ts';
import { MAX_TREE_DEPTH } from './read-tree.ts';

export interface SyntaxReport {
  readonly diagnostics: readonly Diagnostic[];
  /** Where the tree cannot be trusted. Later phases report nothing there. */
  readonly damaged: readonly Span[];
  /** Text that may hold declarations which did not reach the tree. Its words are never reported as undefined. */
  readonly lost: readonly Span[];
}

/** At most one error for each top-level block. */
export function findSyntaxErrors(uri: string, { root, tooDeep }: ParsedFile, _grammar: Grammar): SyntaxReport {
  if (tooDeep) {
    const message = `this is nested more than ${String(MAX_TREE_DEPTH)} levels deep`;
    const location = { uri, start: tooDeep.start, end: tooDeep.start + 1 };
    return {
      diagnostics: [{ code: 'limit-exceeded', severity: 'error', message, location }],
      damaged: [root],
      lost: [root],
    };
  }
  const damaged = root.type === 'ERROR' ? [root] : root.children.filter((block) => block.hasError);
  const lost: Span[] = [];
  const diagnostics = damaged.map((block): Diagnostic => {
    let node = block;
    for (let next; node.type !== 'ERROR' && (next = node.children.find((child) => child.hasError));) node = next;
    lost.push(node);
    const message = node.isMissing ? `expected \`${node.type}\`` : 'this is not valid here';
    return { code: 'syntax', severity: 'error', message, location: { uri, start: node.start, end: node.end } };
  });
  return { diagnostics, damaged, lost };
}
