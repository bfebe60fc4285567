import type { Diagnostic, Document, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { headOf, linesIn } from '../../lines.ts';

/** Something that works here, and that Salesforce's linter takes for an error. */
export interface Refusal {
  readonly node: SyntaxNode;
  /** Follows "Agentforce refuses". */
  readonly what: string;
  readonly help?: string;
}

export type PlatformRule = (file: ResolvedFile) => Iterable<Refusal>;

export function warningOf({ node, what, help }: Refusal, document: Document): Diagnostic {
  const location = document.locate(node);
  return { code: 'platform-refuses', severity: 'warning', message: `Agentforce refuses ${what}`, location, help };
}

/** The lines of a group that takes any. */
export function settingsIn(group: SyntaxNode): SyntaxNode[] {
  return linesIn(group).filter(({ type }) => type !== 'empty');
}

/** What an entry's string or template says, or `''`. */
export function stringOf(entry: SyntaxNode | undefined): string {
  const value = entry?.get('value');
  if (value?.type === 'template') return value.text.slice(1).trim();
  return value?.type === 'string' ? value.text.slice(1, -1).trim() : '';
}

/** `flow` for an entry whose value is `"flow://Name"`. */
export function schemeOf(entry: SyntaxNode | undefined): string {
  return /^([a-z][\w+.-]*):/i.exec(stringOf(entry))?.[1] ?? '';
}

export function valueOrKey(entry: SyntaxNode): SyntaxNode {
  return entry.get('value') ?? headOf(entry);
}
