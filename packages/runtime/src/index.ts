export { BUILT_PROJECT_FOLDER, builtFiles, standaloneScript } from './built.ts';
export type { CompiledProgram, Files, RunOptions } from './program.ts';
export type { Json, RunEvent } from './events.ts';
