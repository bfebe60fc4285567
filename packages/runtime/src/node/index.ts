export { readRuntimeFiles } from './runtime-files.ts';
export { readSavedEntry } from './saved-entry.ts';
export { startPython, UnusablePythonError } from './start-python.ts';
export type { PythonProcess, RunRequest, StartOptions } from './start-python.ts';
