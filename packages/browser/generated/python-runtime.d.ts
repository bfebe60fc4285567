/** The files of `orch_runtime`, by path. scripts/gather.ts writes the module. */
declare const files: Readonly<Record<string, string>>;
export default files;
