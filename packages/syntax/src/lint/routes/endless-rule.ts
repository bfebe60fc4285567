import type { LintContext, LintPass } from '@orchlang/language';
import { type Deeds, deedsOfChecking, deedsOfFiring } from '../../effects/deeds.ts';
import { variablesAskedOfClones } from '../../effects/idle-rules.ts';
import { type PlannedRule, routePlan } from '../../effects/route-plan.ts';
import { excludes, formulaOf } from '../../flow/implication.ts';
import { isIntact } from '../../flow/intact.ts';
import { isErrorHandler } from '../../names/error-handlers.ts';
import { expressionsOf, nodesOf, targetsOf } from '../../nodes.ts';

/** Rules are compared in pairs, so these keep the check quick. */
const MOST_RULES = 64;
const LONGEST_CONDITION = 500;

/** A rule that goes on firing once it is true, where the compiler cannot be sure enough to fire it only once. */
export const endlessRule: LintPass = {
  name: 'endless-rule',
  after: [routePlan],
  run(file) {
    const { document, resultOf } = file;
    const conditional = nodesOf(document, 'rule').filter(
      (rule) => rule.get('condition') && !isErrorHandler(file, rule),
    );
    if (!isIntact(document) || conditional.length > MOST_RULES) return;
    const plan = resultOf(routePlan);
    const rules = plan.rules.filter(({ kind }) => kind === 'when');
    // Most rules are settled without asking for conduct, which would have this file checked again after many more edits.
    const suspects = rules.filter((rule) => rule.isAble && !rule.isIdle && !rule.assignsWhatItReads);
    if (suspects.length === 0) return;

    const firings = new Map<PlannedRule, Deeds[] | undefined>();
    const firingOf = (rule: PlannedRule): Deeds[] | undefined => {
      if (!firings.has(rule)) firings.set(rule, deedsOfFiring(file, rule.node));
      return firings.get(rule);
    };
    const checks = deedsOfChecking(
      file,
      rules.flatMap(({ node }) => expressionsOf(node)),
    );

    for (const rule of suspects) {
      // In `Route first`, nothing else fires until this rule or one above it changes its answer.
      const deciding = plan.isFirst ? rules.slice(0, rules.indexOf(rule) + 1) : [rule];
      const conditions = deciding.flatMap(({ node }) => node.get('condition') ?? []);
      const { isContained, asksOutside, reads } = deedsOfChecking(file, conditions);
      const asked = variablesAskedOfClones(file, conditions);
      const names = [...reads, ...(asked ?? []).map(({ name }) => name)];
      if (!isContained || asksOutside || !asked || names.length === 0) continue;

      const mayStopIt = ({ changes, mayExit }: Deeds): boolean =>
        changes === 'anything' || mayExit || names.some((name) => changes.has(name));
      const rivals = plan.isFirst ? [rule] : rules.filter((other) => !areExclusive(file, rule, other));
      if (!mayStopIt(checks) && !rivals.some((rival) => firingOf(rival)?.some(mayStopIt) ?? true)) report(file, rule);
    }
  },
};

function areExclusive(file: LintContext, ...rules: [PlannedRule, PlannedRule]): boolean {
  const [one, other] = rules.map(({ node }) => {
    const condition = node.get('condition');
    return condition && condition.end - condition.start <= LONGEST_CONDITION ? formulaOf(file, condition) : undefined;
  });
  return rules[0] !== rules[1] && one !== undefined && other !== undefined && excludes(one, other);
}

function report({ document, report }: LintContext, { node }: PlannedRule): void {
  const target = targetsOf(node)
    .map((each) => document.nameOf(each.get('target')))
    .join(', ');
  report({
    code: 'endless-rule',
    severity: 'warning',
    message: `once this condition is true, \`${target}\` is likely to run again and again`,
    location: document.locate(node.get('condition') ?? node),
    label: 'nothing that runs then seems to make it false',
    help: `for a branch, work each condition of this route out in a Task, and test a \`bool\`. For a loop, have it change what the condition reads. For a last step, write \`on_end : ${target}\``,
  });
}
