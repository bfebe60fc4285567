import type { Document, Reference, ResolvedFile } from '@orchlang/language';
import {
  type Advice,
  adviceOutsideGraph,
  fileSymbolOf,
  generalAdvice,
  isInPython,
  memberNamed,
  memoized,
  nodesOf,
  readingOf,
  rewriteAs,
  standsAlone,
} from '@orchlang/syntax-internal';

/** What to say of a name that is not defined where an agent uses it. */
export function adviseAgent(file: ResolvedFile, reference: Reference): Advice | undefined {
  const { node, name } = reference;
  const self = fileSymbolOf(file);
  if (node.field === 'target' && memberNamed(self, 'Func', name))
    return { help: `\`${name}\` is a Func: a rule runs a Task, and that can call it` };
  const general = generalAdvice(file, reference);
  if (general || !standsAlone(reference)) return general;
  if (memberNamed(self, 'Task', name))
    return { help: `\`${name}\` is a Task, and only a Route can run it. Code to call belongs in a Func` };
  return adviceOutsideGraph(file, reference) ?? adviceInTask(file, reference);
}

function adviceInTask(file: ResolvedFile, { node, name }: Reference): Advice | undefined {
  if (taskLocalsOf(file.document).has(name))
    return { help: `a local lasts only until its Task ends. To keep \`${name}\`, declare it in \`Private { }\`` };
  const isKey = node.field === 'key' && !isInPython(node);
  return isKey ? rewriteAs(`"${name}"`, 'a key that is text stands in quotes') : undefined;
}

const taskLocalsOf = memoized(
  (document: Document) =>
    new Set(nodesOf(document, 'task').flatMap((task) => [...readingOf(document, task).locals.keys()])),
);
