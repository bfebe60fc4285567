import type { Diagnostic, Fix } from '../diagnostics/diagnostic.ts';
import type { TextEdit } from '../text/location.ts';

/** The certain fixes that can be made at once. Edits may not overlap, so one that touches an earlier fix is left out whole. */
export function compatibleFixes(diagnostics: readonly Diagnostic[]): Fix[] {
  const chosen: Fix[] = [];
  const taken: TextEdit[] = [];
  const isFree = (edit: TextEdit) =>
    taken.every(({ uri, start, end }) => edit.end < start || end < edit.start || uri !== edit.uri);
  for (const { fixes = [] } of diagnostics) {
    const fix = fixes.find(({ certain }) => certain);
    if (!fix?.edits.every(isFree)) continue;
    chosen.push(fix);
    taken.push(...fix.edits);
  }
  return chosen;
}
