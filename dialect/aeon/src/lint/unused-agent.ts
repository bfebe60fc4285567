import { fileNameOf, type LintPass } from '@orchlang/language';
import { agentScopeOf, doubts, fileSymbolOf, graphOf, includeNameFor, INSTANCES } from '@orchlang/syntax-internal';

export const unusedAgent: LintPass = {
  name: 'unused-agent',
  after: [doubts],
  run(file) {
    const { document, project, report } = file;
    const { kind, name } = fileSymbolOf(file);
    const graph = graphOf(project);
    const included = project.facts(INSTANCES, name).length > 0 ? agentScopeOf(project).lookup(name)[0] : undefined;
    if (kind !== 'agent' || !graph || included?.id === document.uri || project.hasSyntaxErrors()) return;
    if (!included && file.resultOf(doubts).isMeantElsewhere(name)) return;
    const first = document.root.children.find(({ type }) => type !== 'comment');
    report({
      code: 'unused-agent',
      severity: 'warning',
      message: `nothing includes the agent \`${name}\`, so it never runs`,
      location: document.locate(first?.children[0] ?? { start: 0, end: 0 }),
      help: `add \`Include ${includeNameFor(project, fileSymbolOf(file))}\` and a rule for it to \`${fileNameOf(graph.id)}\``,
    });
  },
};
