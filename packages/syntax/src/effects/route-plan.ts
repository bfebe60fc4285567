import type { LintPass, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { isErrorHandler } from '../names/error-handlers.ts';
import { CONTAINER_TYPES, isMemory, type MemorySymbol, type OrchSymbol, targetOf } from '../names/symbols.ts';
import { expressionOfName } from '../names/usage.ts';
import type { RuleNode } from '../nodes.generated.ts';
import { cloneNumbersOf, nodesOf } from '../nodes.ts';
import { idleTestFor } from './idle-rules.ts';
import { mayAssign } from './writes.ts';

export interface VariableRead {
  readonly variable: MemorySymbol;
  /** The whole way to it, such as `Public.Worker[2].made`. */
  readonly node: SyntaxNode;
}

export interface PlannedRule {
  readonly node: RuleNode;
  readonly kind: 'on_start' | 'when' | 'else' | 'on_end';
  /** Whether it is an `on_error` rule. That ends a route too, so its kind is `on_end`. */
  readonly isHandler?: boolean;
  /** The first, if it has several. */
  readonly target: OrchSymbol<'agent' | 'Task'> | undefined;
  /** What its condition and its computed targets read. The items of a `FOR` decide nothing, and are not among these. */
  readonly reads: readonly VariableRead[];
  /** Whether a firing is able to change what a condition of the route reads. */
  readonly isAble: boolean;
  /** Whether a firing is certain to change no condition after all. It then counts as able only with no pass limit. */
  readonly isIdle?: boolean;
  /** Whether a firing may assign a variable that this rule itself reads. */
  readonly assignsWhatItReads?: boolean;
}

export interface RoutePlan {
  /** Those of all the file's Route blocks, in order. */
  readonly rules: readonly PlannedRule[];
  readonly isFirst: boolean;
}

/**
 * Works out when a file's route may stop. The compiler and the flow checks share the result. The rules are planned on
 * demand: that looks at every agent, and for a long route only a build needs it.
 */
export const routePlan: LintPass<RoutePlan> = {
  name: 'route-plan',
  run(file) {
    let plan: RoutePlan | undefined;
    return {
      get rules() {
        return (plan ??= planRoute(file)).rules;
      },
      isFirst: isFirst(file),
    };
  },
};

function isFirst({ document }: ResolvedFile): boolean {
  return nodesOf(document, 'route').some((route) => route.get('mode'));
}

export function planRoute(file: ResolvedFile): RoutePlan {
  const drafts = nodesOf(file.document, 'rule').map((node) => draftOf(file, node));
  const watched = new Set<string>();
  for (const { reads } of drafts) for (const { variable } of reads) watched.add(variable.id);
  // When a condition depends on more than assignments, every firing is able to change it.
  const isInDoubt = drafts.some(({ kind, isOpaque }) => kind === 'when' && isOpaque);
  const isIdle = isInDoubt ? idleTestFor(file, drafts, watched) : undefined;

  const rules = drafts.map(({ node, kind, isHandler, reads }): PlannedRule => {
    const target = targetOf(file, node.get('target'));
    const isChecked = kind === 'when' || kind === 'else';
    const assignsWhatItReads =
      reads.length > 0 && mayAssign(file, node, (id) => reads.some(({ variable }) => variable.id === id));
    return {
      node,
      kind,
      isHandler,
      target: target?.kind === 'agent' || target?.kind === 'Task' ? target : undefined,
      reads,
      isAble: isChecked && (isInDoubt || assignsWhatItReads || mayAssign(file, node, (id) => watched.has(id))),
      isIdle: kind === 'when' && isIdle?.(node) === true,
      assignsWhatItReads,
    };
  });
  return { rules, isFirst: isFirst(file) };
}

/** What a rule says by itself. */
interface Draft extends Pick<PlannedRule, 'node' | 'kind' | 'isHandler'> {
  readonly reads: VariableRead[];
  isOpaque: boolean;
}

function draftOf(file: ResolvedFile, node: RuleNode): Draft {
  const isHandler = isErrorHandler(file, node);
  const hook = isHandler ? 'on_end' : node.get('hook')?.type;
  const draft: Draft = {
    node,
    kind: hook === 'ELSE' ? 'else' : (hook ?? 'when'),
    isHandler,
    reads: [],
    isOpaque: false,
  };
  findReads(file, node.get('condition'), draft);
  for (const number of cloneNumbersOf(node)) findReads(file, number, draft);
  return draft;
}

function findReads(file: ResolvedFile, node: SyntaxNode | undefined, found: Draft): void {
  if (!node?.named) return;
  const target = targetOf(file, node);
  if (isMemory(target)) {
    found.reads.push({ variable: target, node: expressionOfName(node) });
    found.isOpaque ||= CONTAINER_TYPES.has(target.data.type);
  }
  found.isOpaque ||= node.type === 'call' || target?.kind === 'module' || looksInsideValue(file, node);
  for (const child of node.children) findReads(file, child, found);
}

/** The dots and brackets of `Public.Worker[2].made` lead to a variable. Any others look inside a value. */
function looksInsideValue(file: ResolvedFile, node: SyntaxNode): boolean {
  if (node.type === 'attribute') return !file.references.has(node.get('name') ?? node);
  return node.type === 'subscript' && targetOf(file, node.get('object')?.get('name'))?.kind !== 'agent';
}
