import type { CompiledProgram, Files } from './program.ts';
import { pythonBlock, pythonString, VERSION_CHECK } from './python-text.ts';

/** The first line of a built folder's `__main__.py` and of a standalone script. It says that we wrote the file. */
const BUILT_MARKER = '# Built by orch, format 1. -*- coding: utf-8 -*-';

/** Where a built folder keeps the project's own modules and data, so that no name of theirs can clash with ours. */
export const BUILT_PROJECT_FOLDER = 'project';

/** The files of a folder that `python FOLDER` runs, and that can be imported as a package with a `run` function. */
export function builtFiles(program: CompiledProgram, runtime: Files): Files {
  const load = `load_built(__file__, ${pythonString(program.entry)}, ${pythonString(BUILT_PROJECT_FOLDER)})`;
  return {
    ...runtime,
    'program.py': program.python,
    'program.py.map': program.sourceMap,
    '__init__.py': `"""A built ORCH program. \`run(memory, env=..., on_event=...)\` runs it and returns its final memory."""

from .orch_runtime import Hooks, ProgramError, load_built

__all__ = ["Hooks", "ProgramError", "run"]

run = ${load}.run
`,
    '__main__.py': `${BUILT_MARKER}
import sys

${VERSION_CHECK}

if __package__:
    from .orch_runtime import command, load_built
else:
    from orch_runtime import command, load_built

    del sys.path[0]

command.main(${load}, sys.argv[1:])
`,
  };
}

/** One Python file that holds the program and the runtime. The folder that it lies in is its project folder. */
export function standaloneScript(program: CompiledProgram, runtime: Files): string {
  const modules = Object.entries(runtime).filter(([path]) => path.endsWith('.py'));
  return `${BUILT_MARKER}
PROGRAM = ${pythonBlock(program.python)}

SOURCE_MAP = ${pythonString(program.sourceMap)}

RUNTIME = {
${modules.map(([path, text]) => `    ${pythonString(path)}: ${pythonString(text)},\n`).join('')}}

if __name__ == "__main__":
    import os
    import sys

    ${VERSION_CHECK.replaceAll('\n', '\n    ')}

    folder = os.path.dirname(os.path.realpath(__file__))
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != folder]
    importer = {}
    exec(RUNTIME["orch_runtime/from_memory.py"], importer)
    importer["install"](RUNTIME)

    from orch_runtime import Program, command

    command.main(Program(${pythonString(program.entry)}, PROGRAM, SOURCE_MAP, folder), sys.argv[1:])
`;
}
