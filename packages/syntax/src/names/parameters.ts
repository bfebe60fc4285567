import type { Project } from '@orchlang/language';
import type { Parameter } from '@orchlang/python';
import { memoized } from '../memoized.ts';
import { AGENT_ID, CLONES, PRIVATE, PUBLIC } from './built-ins.ts';
import { cloneGroupOf } from './facts.ts';
import { namesOf } from './file-names.ts';
import { fileOfFunc } from './project-names.ts';
import { PYTHON_BUILT_INS } from './python-words.ts';
import type { OrchSymbol } from './symbols.ts';

const ALWAYS_IN_SCOPE = new Set([PRIVATE.name, PUBLIC.name, AGENT_ID.name, CLONES.name, 'log']);

const inferredIn = memoized<Project, Map<OrchSymbol<'Func'>, readonly Parameter[]>>(() => new Map());

/** The parameters that are written, or else the free names of the body that nothing in scope explains. */
export function parametersOf(project: Project, func: OrchSymbol<'Func'>): readonly Parameter[] {
  let parameters = func.data.parameters ?? inferredIn(project).get(func);
  if (!parameters) inferredIn(project).set(func, (parameters = inferParameters(project, func)));
  return parameters;
}

function inferParameters(project: Project, func: OrchSymbol<'Func'>): Parameter[] {
  const { data } = func;
  const file = fileOfFunc(project, func);
  const names = file && namesOf(project, file);
  const isInScope = (name: string): boolean =>
    ALWAYS_IN_SCOPE.has(name) ||
    PYTHON_BUILT_INS.has(name) ||
    [names?.funcs, names?.namespaces].some((scope) => scope?.lookup(name).length) ||
    (data.agentArguments.includes(name) && cloneGroupOf(project, name) !== undefined);
  return data.freeNames.filter((name) => !isInScope(name)).map((name) => ({ name }));
}
