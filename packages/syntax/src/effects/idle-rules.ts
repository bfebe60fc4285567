import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { constantOf } from '../flow/constants.ts';
import { isParsedWhole } from '../flow/intact.ts';
import { agentCalled } from '../names/project-names.ts';
import { memberNamed, type MemorySymbol, normalizeName, targetOf } from '../names/symbols.ts';
import { lastNameOf } from '../names/usage.ts';
import type { RuleNode } from '../nodes.generated.ts';
import { cloneNumbersOf } from '../nodes.ts';
import { deedsOfChecking, deedsOfFiring } from './deeds.ts';
import { mayAssign } from './writes.ts';

/**
 * For a route whose conditions call something or look inside values: a test of whether firing a rule is certain to
 * leave every condition as it was, and to return. Such a firing would be repeated until the pass limit.
 */
export function idleTestFor(
  file: ResolvedFile,
  rules: readonly { readonly node: RuleNode; readonly kind: string }[],
  watched: ReadonlySet<string>,
): ((rule: RuleNode) => boolean) | undefined {
  const expressions = rules.flatMap(({ node, kind }) =>
    kind === 'when' ? [...node.getAll('condition'), ...cloneNumbersOf(node)] : [],
  );
  if (!isParsedWhole(file.document)) return undefined;
  const checking = deedsOfChecking(file, expressions);
  const asked = variablesAskedOfClones(file, expressions);
  // A test or a host can put a stand-in for a Func, which answers differently each time.
  if (!checking.isContained || checking.callsFuncs || !asked) return undefined;

  const ids = new Set([...watched, ...asked.map(({ id }) => id)]);
  return (rule) =>
    !mayAssign(file, rule, (id) => ids.has(id)) &&
    deedsOfFiring(file, rule)?.every(({ isContained }) => isContained) === true;
}

/** What calls such as `clones.sum(Worker, "made")` read, or `undefined` if one of them works its names out. */
export function variablesAskedOfClones(
  file: ResolvedFile,
  expressions: readonly SyntaxNode[],
): MemorySymbol[] | undefined {
  const variables: (MemorySymbol | undefined)[] = [];
  const visit = (node: SyntaxNode): void => {
    const callee = node.type === 'call' ? targetOf(file, lastNameOf(node.get('callee'))) : undefined;
    if (callee?.kind !== 'clones function' || callee.data.parameters[1]?.name !== 'variable') return;
    const [group, variable] = node.getAll('arguments');
    const agentName = targetOf(file, group)?.kind === 'agent' ? group?.text : constantOf(group);
    const name = constantOf(variable);
    const agent = typeof agentName === 'string' ? agentCalled(file.project, normalizeName(agentName)) : undefined;
    variables.push(typeof name === 'string' ? memberNamed(agent, 'variable', normalizeName(name)) : undefined);
  };
  for (const expression of expressions) expression.walk(visit);
  return variables.every((variable) => variable !== undefined) ? variables : undefined;
}
