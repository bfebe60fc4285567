import type { Document } from '@orchlang/language';

/** A file with a syntax error gets no warnings, and its nodes may lack their fields, so a warning's pass skips it. */
export function isIntact({ syntax, root }: Document): boolean {
  return syntax.damaged.length === 0 && !root.hasError;
}
