export type { Exit, Interpreter, Job } from './run/interpreter.ts';
export { createToolchain, type Platform } from './toolchain.ts';
