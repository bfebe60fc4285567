import type { LintPass, SymbolInfo } from '@orchlang/language';
import { SUBAGENT_TYPES } from '../schema/subagents.ts';

export const unreachableTopic: LintPass = {
  name: 'unreachable-topic',
  run({ document, declarations, references, report }) {
    const blocks = document.nodesOfType(...SUBAGENT_TYPES);
    const symbols = blocks.flatMap((block) => declarations.byNode.get(block) ?? []);
    const exits = new Map<SymbolInfo | undefined, SymbolInfo[]>(symbols.map((symbol) => [symbol, []]));
    const reached = new Set(document.nodesOfType('start_agent').map((block) => declarations.byNode.get(block)));

    for (const { node, noun, targets } of references.values()) {
      const block = node.ancestor(...SUBAGENT_TYPES);
      // To mention a subagent in a prompt does not let the model go there.
      if (!block || node.ancestor('interpolation')) continue;
      // A misspelt name may be the way to any of them.
      if (targets.length === 0 && ['namespace', ...SUBAGENT_TYPES].includes(noun ?? '')) return;
      exits.get(declarations.byNode.get(block))?.push(...targets);
    }
    if (reached.size === 0 || reached.has(undefined) || document.misplaced.length > 0) return;
    for (const symbol of reached) for (const next of exits.get(symbol) ?? []) reached.add(next);

    for (const { name, location } of symbols.filter((symbol) => !reached.has(symbol))) {
      report({
        code: 'unreachable-topic',
        severity: 'warning',
        message: `no conversation can reach \`${name}\``,
        location,
        help: 'add a transition to it from a subagent that can be reached, or remove it',
      });
    }
  },
};
