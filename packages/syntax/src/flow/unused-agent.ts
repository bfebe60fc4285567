import { fileNameOf, type LintPass } from '@orchlang/language';
import { cloneGroupOf } from '../names/facts.ts';
import { isIncludeMisspelled } from '../names/faulty-includes.ts';
import { graphOf } from '../names/project-names.ts';
import { fileSymbolOf } from '../names/symbols.ts';
import { MENTIONS } from './facts.ts';
import { GLOBAL, subjectOf } from './memory-uses.ts';

export const unusedAgent: LintPass = {
  name: 'unused-agent',
  run(file) {
    const { document, project, report } = file;
    const { kind, name } = fileSymbolOf(file);
    const graph = graphOf(project);
    if (kind !== 'agent' || !graph || cloneGroupOf(project, name) || project.hasSyntaxErrors()) return;
    // Using an agent that is not included is an error there, and so is an `Include` that misspells it.
    const users = project.facts(MENTIONS, subjectOf(GLOBAL, name));
    if (users.some(({ location }) => location.uri !== document.uri) || isIncludeMisspelled(project, name)) return;
    const first = document.root.children.find(({ type }) => type !== 'comment');
    report({
      code: 'unused-agent',
      severity: 'warning',
      message: `nothing includes the agent \`${name}\`, so it never runs`,
      location: document.locate(first?.children[0] ?? { start: 0, end: 0 }),
      help: `add \`Include ${name}\` and a rule for it to \`${fileNameOf(graph.id)}\``,
    });
  },
};
