import type { Document } from '@orchlang/language';

/** After a syntax error, nodes may lack their fields. */
export function isParsedWhole({ syntax, root }: Document): boolean {
  return syntax.damaged.length === 0 && !root.hasError;
}

/** A warning's pass skips any other file: the blocks that it cannot see may declare or use anything. */
export function isIntact(document: Document): boolean {
  return isParsedWhole(document) && document.misplaced.length === 0;
}
