import { emitAgentMemory } from '@orchlang/dialect-aeon/internal';
import { emitGlobals, emitTargets } from '@orchlang/dialect-orch/internal';
import type { CodeWriter, CompileContext, ResolvedFile } from '@orchlang/language';
import * as shared from '@orchlang/syntax-internal';

/** The members of a class that hold a file's variables and give them their starting values. */
export function emitMemory(file: ResolvedFile, code: CodeWriter): void {
  (shared.fileSymbolOf(file).kind === 'graph' ? emitGlobals : emitAgentMemory)(file, code);
}

/** The methods `route` and `rules`. `emitFiring` gives the lines that run a rule's target. */
export function emitRoute(
  file: CompileContext,
  code: CodeWriter,
  emitFiring: (rule: shared.PlannedRule) => readonly string[],
): void {
  shared.emitRoute(file, code, emitFiring, emitTargets);
}
