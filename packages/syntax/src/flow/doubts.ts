import { closestName, type Fact, type LintPass, type ResolvedFile } from '@orchlang/language';
import { REFLECTION } from '../effects/python-habits.ts';
import { memoized } from '../memoized.ts';
import { isIncludeMisspelled } from '../names/faulty-includes.ts';
import { funcBodyOf } from '../names/func-body.ts';
import { graphOf } from '../names/project-names.ts';
import { memberNamed, type MemorySymbol } from '../names/symbols.ts';
import { unresolvedIn } from '../names/uses.ts';
import { nodesOf } from '../nodes.ts';
import { MENTIONS, PUBLIC_NAMES } from './facts.ts';
import { GLOBAL, subjectOf } from './memory-uses.ts';

/** Reasons not to say that nothing uses or assigns a name. Ask last: the answers depend on many files. */
export interface Doubts {
  /** Whether an undefined name of this file, which has its own error, may be meant as this one. */
  readonly isMisspelled: (name: string) => boolean;
  /** Whether a use of the variable may be hidden by a mistake in another file, or be in a file that is missing. */
  readonly mayBeUsedUnseen: (variable: MemorySymbol) => boolean;
  /** Whether another file uses this agent or misspells it in an `Include`, which is an error there. */
  readonly isMeantElsewhere: (agent: string) => boolean;
  /** Whether a Func of this file may use names that its text does not show. */
  readonly hasUnseenNames: () => boolean;
}

export const doubts: LintPass<Doubts> = {
  name: 'doubts',
  run(file) {
    const { document, project } = file;
    const undefinedNames = new Set<string>();
    for (const { name, isOptional } of unresolvedIn(file)) if (!isOptional) undefinedNames.add(name);
    const isMisspelled = (name: string): boolean =>
      undefinedNames.has(name) || closestName(name, undefinedNames) !== undefined;
    return {
      isMisspelled,
      mayBeUsedUnseen: (variable) =>
        isMisspelled(variable.name) ||
        project.hasSyntaxErrors() ||
        (variable.kind === 'global'
          ? isMisspelledElsewhere(file, variable.name)
          : !graphOf(project) && variable.data.isPublic),
      isMeantElsewhere: (agent) =>
        project.facts(MENTIONS, subjectOf(GLOBAL, agent)).some(({ location }) => location.uri !== document.uri) ||
        isIncludeMisspelled(project, agent),
      hasUnseenNames: () =>
        nodesOf(document, 'func')
          .map(funcBodyOf)
          .some(({ isMisread, freeUses }) => isMisread || freeUses.some(({ name }) => REFLECTION.has(name))),
    };
  },
};

const distinctNames = memoized((facts: readonly Fact<readonly string[]>[]) => [
  ...new Set(facts.flatMap(({ value }) => value)),
]);

function isMisspelledElsewhere({ project }: ResolvedFile, global: string): boolean {
  const graph = graphOf(project);
  const names = distinctNames(project.facts(PUBLIC_NAMES, GLOBAL));
  return (
    closestName(
      global,
      names.filter((name) => !memberNamed(graph, 'global', name)),
    ) !== undefined
  );
}
