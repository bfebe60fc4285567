import type { Diagnostic } from '@orchlang/language';
import { placeOf, type Sources } from './place.ts';

export function jsonReport(diagnostics: readonly Diagnostic[], sources: Sources): string {
  const entries = diagnostics.map(({ code, severity, message, location, label, help, related = [], fixes = [] }) => ({
    code,
    severity,
    message,
    ...(location && placeOf(location, sources)),
    label,
    help,
    related: related.map((each) => ({ ...placeOf(each.location, sources), label: each.label })),
    fixes: fixes.map(({ title, certain, edits }) => ({
      title,
      certain,
      edits: edits.map((edit) => ({ ...placeOf(edit, sources), text: edit.text })),
    })),
  }));
  // JSON.stringify leaves the control characters above ASCII as they are, and a terminal would obey them.
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify({ version: 1, diagnostics: entries }, null, 2).replace(/[\x7f-\x9f]/g, escape)}\n`;
}
