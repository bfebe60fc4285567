import {
  closestName,
  type LintContext,
  type LintPass,
  type Reference,
  type SymbolInfo,
  type SyntaxNode,
} from '@orchlang/language';
import { graphOf, isAssigned, isIntact, isNode, memberNamed, nodesOf, readingOf } from '@orchlang/syntax-internal';

/** Only a read that no assignment can come before. One that some can may be guarded by the same test as they are. */
export const unassignedLocal: LintPass = {
  name: 'unassigned-local',
  run(file) {
    const { document, project } = file;
    if (!isIntact(document)) return;
    for (const task of nodesOf(document, 'task')) {
      if (readingOf(document, task).locals.size === 0) continue;
      for (const [local, read] of findEarlyReads(file, task.get('body'))) {
        // With a global of that name, `global-needs-public` has the better advice.
        if (!memberNamed(graphOf(project), 'global', local.name)) report(file, local, read);
      }
    }
  },
};

function findEarlyReads({ references }: LintContext, body: SyntaxNode): Map<SymbolInfo, Reference> {
  const early = new Map<SymbolInfo, Reference>();
  /** The locals that may have a value here, and the order in which they came to. */
  const assigned = new Set<SymbolInfo>();
  const trail: SymbolInfo[] = [];
  /** What the outermost loop assigns. Code that its first trip may skip can see those from an earlier trip. */
  let carried: ReadonlySet<SymbolInfo> | undefined;

  const localsAssignedIn = (nodes: readonly SyntaxNode[]): SymbolInfo[] => {
    const locals: SymbolInfo[] = [];
    for (const root of nodes) {
      root.walk((node) => {
        const target = references.get(node)?.target;
        if (target?.kind === 'local' && isAssigned(node)) locals.push(target);
      });
    }
    return locals;
  };
  const assign = (locals: readonly SymbolInfo[]): void => {
    for (const local of locals) {
      if (!assigned.has(local)) trail.push(local);
      assigned.add(local);
    }
  };
  const visitAll = (nodes: readonly SyntaxNode[], maySkip: boolean): void => {
    for (const node of nodes) visit(node, maySkip);
  };

  function visit(node: SyntaxNode, maySkip: boolean): void {
    if (node.type === 'identifier') {
      const reference = references.get(node);
      const local = reference?.target;
      const isUpdated = node.field === 'targets' && (node.parent?.get('operator')?.type ?? '=') !== '=';
      if (local?.kind !== 'local' || assigned.has(local) || (maySkip && carried?.has(local))) return;
      if (reference && !early.has(local) && (isUpdated || !isAssigned(node))) early.set(local, reference);
    } else if (isNode(node, 'assignment')) {
      visitAll(node.getAll('values'), maySkip);
      for (const target of node.getAll('targets')) {
        visit(target, maySkip);
        assign(localsAssignedIn([target]));
      }
    } else if (isNode(node, 'for_statement')) {
      visit(node.get('iterable'), maySkip);
      assign(localsAssignedIn(node.getAll('targets')));
      const outer = carried;
      carried ??= new Set(localsAssignedIn([node]));
      visitAll([...node.getAll('targets'), node.get('body')], outer !== undefined);
      carried = outer;
    } else if (isNode(node, 'if_statement')) {
      const [first] = node.getAll('branches');
      // No branch sees what another assigns, but the code after them sees it all.
      const inBranches = node.children.flatMap((branch) => {
        const before = trail.length;
        visit(branch, maySkip || branch !== first);
        const added = trail.splice(before);
        for (const local of added) assigned.delete(local);
        return added;
      });
      assign(inBranches);
    } else {
      const operator = node.get('operator')?.type;
      const isShortCircuit = operator === 'AND' || operator === 'OR' || node.get('left')?.type === 'comparison';
      for (const child of node.children)
        visit(child, maySkip || child.field === 'body' || (isShortCircuit && child.field === 'right'));
    }
  }

  visit(body, false);
  return early;
}

function report({ document, declarations, report }: LintContext, local: SymbolInfo, read: Reference): void {
  const variables = declarations.symbols.filter(({ kind }) => kind === 'variable').map(({ name }) => name);
  const meant = closestName(local.name, variables);
  const { location } = local;
  report({
    code: 'unassigned-local',
    severity: 'warning',
    message: `\`${local.name}\` is read before it is assigned`,
    location: document.locate(read),
    label: 'it has no value here',
    related: location && location.start !== read.start ? [{ location, label: 'this assignment makes it a local' }] : [],
    help: meant
      ? `did you mean \`${meant}\`?`
      : 'assign it first. To keep a value from one run of a Task to the next, declare it in `Private { }`',
  });
}
