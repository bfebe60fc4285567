import type { LintPass, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { lastNameOf, nodesOf } from '@orchlang/syntax-internal';

/** The grammar takes any value before `=`, so that this can say what is wrong with it. */
export const assignmentTarget: LintPass = {
  name: 'assignment-target',
  run(file) {
    const { document, report } = file;
    const invalid = { code: 'syntax', severity: 'error' } as const;
    for (const statement of [...nodesOf(document, 'assignment'), ...nodesOf(document, 'for_statement')]) {
      const targets: SyntaxNode[] = statement.getAll('targets');
      if (targets.length === 1 && targets[0]?.type === 'identifier') continue;
      for (const target of targets.flatMap(singleTargets).filter((each) => !isAssignable(file, each))) {
        report({
          ...invalid,
          message: 'only a variable or an element of one can be assigned',
          location: document.locate(target),
          help: target.type === 'attribute' ? "an object's attribute can be assigned in a Func" : undefined,
        });
      }
      const operator = statement.get('operator');
      if (operator && operator.type !== '=' && (targets.length > 1 || targets.some(isUnpacking))) {
        report({ ...invalid, message: `\`${operator.type}\` takes one target`, location: document.locate(operator) });
      }
    }
  },
};

function isUnpacking(target: SyntaxNode): boolean {
  return target.type === 'tuple' || target.type === 'list' || target.getAll('inner').some(isUnpacking);
}

function singleTargets(target: SyntaxNode): SyntaxNode[] {
  const isGroup = target.type === 'parenthesized' || isUnpacking(target);
  return isGroup ? [...target.getAll('inner'), ...target.getAll('items')].flatMap(singleTargets) : [target];
}

/** What else may be wrong with a path into memory is for other passes to say. */
function isAssignable({ references }: ResolvedFile, target: SyntaxNode): boolean {
  if (target.type !== 'attribute') return target.type === 'identifier' || target.type === 'subscript';
  const object = target.get('object');
  const ownerName = lastNameOf(object?.type === 'subscript' ? object.get('object') : object);
  const [owner, member] = [ownerName, lastNameOf(target)].map((name) => name && references.get(name));
  return member ? member.isWrite : owner !== undefined && !owner.target && !owner.isOptional;
}
