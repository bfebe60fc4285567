import type { Mistake } from '@orchlang/language';

/** The kind of top-level block that the parser is in. `top` is between blocks, or in a global's declaration. */
export type Block = 'Task' | 'Func' | 'Route' | 'Private' | 'Include' | 'top';

export function blockAt({ before, open }: Mistake): Block {
  let block: Block = 'top';
  let depth = 0;
  for (const [index, { type, text, start }] of before.entries()) {
    if (open[0] && start >= open[0].start) break;
    if (text === '{') depth++;
    else if (text === '}' && --depth === 0) block = 'top';
    else if (depth > 0 || before[index - 1]?.text === '.') continue;
    else if (text === 'Task' || text === 'Func' || text === 'Route' || text === 'Include') block = text;
    else if (text === 'Private' && before[index + 1]?.text === '{') block = text;
    else if (/^(int|float|char|string|list|tuple|bool|dict)$/.test(type)) block = 'top';
  }
  return block;
}
