import { closestName, type SyntaxNode } from '@orchlang/language';
import type { Blocks } from './block.ts';

/** The type of an entry whose key the schema does not know, and of the entries in it. */
export const UNKNOWN = 'entry';

/** The blocks that may stand in a node of this type, by their keys. */
export function keysIn(type: string, blocks: Blocks): Map<string, string> {
  const entries = Object.keys(blocks[type]?.contains ?? {}).filter((inner) => !STATEMENTS.includes(inner));
  return new Map(entries.map((inner) => [blocks[inner]?.label ?? inner, inner]));
}

export const STATEMENTS = ['prompt', 'if', 'else', 'set', 'run', 'transition', 'with', 'to', 'available_when'];

/**
 * An entry's type follows from its key and its place. A misspelt key counts as the one that was meant, so that what
 * stands under it is still declared and checked.
 */
export function classify(node: SyntaxNode, blocks: Blocks): string | undefined {
  const container = node.parent?.type;
  if (node.type !== UNKNOWN || container === undefined || container === UNKNOWN) return undefined;
  const block = blocks[container];
  if (!block || block.each !== undefined) return block?.each;

  const key = node.get('key')?.text ?? '';
  const allowed = keysIn(container, blocks);
  // A key that is a word longer than a known one is more likely a platform's own than a slip.
  const alike = [...allowed.keys()].filter((known) => Math.abs(known.length - key.length) <= 2);
  return (
    allowed.get(key) ??
    (block.isOpen && node.get('value') ? undefined : typeElsewhere(key, blocks)) ??
    allowed.get(closestName(key, alike) ?? key)
  );
}

function typeElsewhere(key: string, blocks: Blocks): string | undefined {
  return Object.entries(blocks).find(([, { label, snippet, value }]) => label === key && snippet && value)?.[0];
}
