export { reindentPython, pythonString } from '@orchlang/python';
export {
  agentClassName,
  agentsIncluding,
  beginSection,
  BUILT_IN_INCLUDES,
  cloneGroupOf,
  emitExpression,
  envKeys,
  fileNamed,
  fileSymbolOf,
  formatDocument,
  GLOBALS,
  graphOf,
  groupName,
  includedName,
  integerLiteral,
  isKind,
  isReadableFrom,
  lastNameOf,
  MEMORY_USE,
  mirrorOf,
  namesOf,
  nodesOf,
  numberLiteral,
  onOneLine,
  orchGrammar,
  type OrchSymbol,
  parametersOf,
  type PlannedRule,
  planRoute,
  slotName,
  STARTING_VALUES,
  targetOf,
  withCallees,
  writesOfAgent,
  writesOfFuncs,
} from '@orchlang/syntax-internal';
export type * from '@orchlang/syntax-internal/nodes';
export { loadExplanations, SHARED_PASSES } from './checks.ts';
export { orchEditor } from './editor.ts';
export { emitMemory, emitRoute } from './emit.ts';
export { orchSchema, type OrchSchemaOptions } from './schema.ts';
