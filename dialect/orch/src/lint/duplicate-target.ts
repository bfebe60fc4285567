import type { LintPass } from '@orchlang/language';
import { integerLiteral, nodesOf, type TargetNode, targetsOf } from '@orchlang/syntax-internal';

/** Numbers that are worked out are compared when the rule fires. `FOR` makes instances that nothing else names. */
export const duplicateTarget: LintPass = {
  name: 'duplicate-target',
  run({ document, report }) {
    const spanOf = (each: TargetNode) =>
      document.locate({ start: each.get('target').start, end: (each.get('clone') ?? each.get('target')).end });
    for (const rule of nodesOf(document, 'rule')) {
      if (!rule.get('others')) continue;
      const named = new Map<string, TargetNode[]>();
      for (const target of targetsOf(rule).filter((each) => !each.get('each'))) {
        const agent = document.nameOf(target.get('target'));
        const earlier = named.get(agent) ?? [];
        const first = earlier.find((other) => overlap(other, target));
        named.set(agent, earlier);
        earlier.push(target);
        if (!first) continue;
        const clone = (target.get('clone') ?? first.get('clone'))?.text ?? '';
        report({
          code: 'duplicate-name',
          severity: 'error',
          message: `this rule names \`${agent}${clone}\` twice`,
          location: spanOf(target),
          related: [{ location: spanOf(first), label: 'it is run here already' }],
          help: 'to run it again, write another rule',
        });
      }
    }
  },
};

function overlap(...targets: [TargetNode, TargetNode]): boolean {
  const [one, other] = targets.map((target) => target.get('clone')?.get('number'));
  return !one || !other || (integerLiteral(one) !== undefined && integerLiteral(one) === integerLiteral(other));
}
