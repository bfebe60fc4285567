import { linkConversation } from '@orchlang/dialect-agentscript/conversation';
import { type Analysis, type Diagnostic, isError } from '@orchlang/language';
import { isKind, namesOf, parametersOf } from '@orchlang/syntax-internal';
import { type Compilation, programOf } from '../project/compile-program.ts';
import type { OpenProject } from '../project/open-project.ts';

/** A script with the libraries that carry out its actions. The project's other files are none of its business. */
export function compileConversation({ workspace, configWarnings }: OpenProject, uri: string): Compilation {
  const misfits: Diagnostic[] = [];
  const built = workspace.build(uri, (script) => {
    const { project } = script;
    const { program, errors } = linkConversation(script, {
      parametersOf: (func) => {
        const symbol: Parameters<typeof isKind>[0] = func;
        return isKind(symbol, 'Func') ? parametersOf(project, symbol) : [];
      },
      includedBy: (library) => (isKind(library, 'library') ? namesOf(project, library).libraries : []),
    });
    misfits.push(...errors);
    return [program];
  });
  const analyses = built.inputs.flatMap((input) => workspace.analysis(input) ?? []);
  const found = analyses.flatMap(({ diagnostics }) => diagnostics);
  const diagnostics = [
    ...configWarnings,
    ...found.filter(({ code }) => code !== misfits[0]?.code),
    ...misfits,
    ...(analyses[0] && !analyses[0].output && !found.some(isError) ? [notRunnable(analyses[0])] : built.diagnostics),
  ];
  return { diagnostics, program: misfits.length > 0 ? undefined : programOf(built, uri) };
}

function notRunnable({ document }: Analysis): Diagnostic {
  return {
    code: 'incomplete-build',
    severity: 'error',
    message: `\`${document.path}\` has mistakes that keep it from running`,
    help: 'they are shown as warnings, because the ORCH program beside it can do without this file',
  };
}
