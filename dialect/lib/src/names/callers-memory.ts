import type { Document, Fact, FileContext, SymbolInfo } from '@orchlang/language';
import { includeNameOf } from '@orchlang/python';
import { agentsIncluding, memberAfter, MEMORY_USE, nodesOf, readingOf } from '@orchlang/syntax-internal';

/** A library has no memory. In its Funcs, `Private.x` is a variable of the agent that calls. */
export function variablesOfCallers({ project, document }: FileContext): SymbolInfo[] {
  return agentsIncluding(project, includeNameOf(document.path)).flatMap(({ members }) => members);
}

/** Where each Func uses memory, so that an agent which lacks a variable can point there. */
export function memoryUseFacts(document: Document): Fact[] {
  const library = includeNameOf(document.path);
  return nodesOf(document, 'func').flatMap((func) => {
    const subject = `${library}.${document.nameOf(func.get('name'))}`;
    const variables = readingOf(document, func).uses.filter(({ origin }) => origin === 'variable');
    return variables.map(({ node, path }) => ({
      kind: MEMORY_USE,
      subject,
      value: path,
      location: document.locate(memberAfter(node) ?? node),
    }));
  });
}
