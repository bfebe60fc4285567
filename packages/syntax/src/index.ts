export type * from './nodes.generated.ts';
export { orchGrammar } from './grammar.ts';
export { hasCall, integerLiteral, isNode, nodesOf, onOneLine, type TargetNode, targetsIn, targetsOf } from './nodes.ts';
export { type Blocks, type FileKind, funcBlocks, schemaOf } from './schema.ts';

export { sharedEditor } from './editor/editor-hooks.ts';

export { conductFacts } from './effects/deeds.ts';
export { withCallees } from './effects/reach.ts';
export { type PlannedRule, planRoute } from './effects/route-plan.ts';
export { summarizeEffects } from './effects/summarize.ts';
export { isReadableFrom, writesOfAgent, writesOfFuncs } from './effects/writes.ts';

export { emitExpression } from './emit/expression.ts';
export { numberLiteral, tupleLiteral } from './emit/literals.ts';
export { agentClassName, GLOBALS, groupName, slotName } from './emit/python-names.ts';
export { emitRoute } from './emit/route.ts';
export { beginSection } from './emit/section.ts';
export { emitVariables } from './emit/variables.ts';

export { explained, type Explanations, inAgent } from './explanations/example.ts';
export { loadExplanations } from './explanations/load.ts';

export { doubts } from './flow/doubts.ts';
export { flowFacts } from './flow/facts.ts';
export { isIntact } from './flow/intact.ts';

export { formatDocument } from './format/format.ts';

export { memoized } from './memoized.ts';

export { SHARED_PASSES } from './lint/shared-passes.ts';

export { bindAll, bindIncludes, bindStartingValues, type FileScopes, localScope } from './names/bind-names.ts';
export { BUILT_IN_INCLUDES, isBuiltInInclude, ON_ERROR } from './names/built-ins.ts';
export { describeIncludes, describeVariable } from './names/describe.ts';
export { envKeys } from './names/env-keys.ts';
export { type Advice, adviceOutsideGraph, generalAdvice, rewriteAs, standsAlone } from './names/explain-undefined.ts';
export {
  cloneGroupOf,
  cloneZeroFacts,
  includedName,
  includesIn,
  includerFacts,
  INSTANCES,
  intendedName,
  lastNameIn,
  MEMORY_USE,
  requestLibraries,
  runsBesideOthers,
  SHARES_FIRING,
} from './names/facts.ts';
export { includedBy, namesOf } from './names/file-names.ts';
export { parametersOf } from './names/parameters.ts';
export { agentScopeOf, agentsIncluding, fileNamed, graphOf, includeNameFor, mirrorOf } from './names/project-names.ts';
export { readingOf, readingsOf } from './names/reading.ts';
export {
  CONTAINER_TYPES,
  type FileData,
  fileSymbolOf,
  isKind,
  isMemory,
  memberNamed,
  type MemorySymbol,
  type OrchSymbol,
  STARTING_VALUES,
  targetOf,
  type TypeName,
} from './names/symbols.ts';
export { isAssigned, isInPython, lastNameOf, memberAfter, prefixOf } from './names/usage.ts';
export { usesOf } from './names/uses.ts';

export { LEADING_BRACKET } from './syntax-errors/leading-bracket.ts';

export { type TypeOf, valueAssignedTo } from './types/expression-types.ts';
export { arithmeticResult, type ValueType } from './types/operators.ts';
export { mismatchPass } from './types/type-mismatch.ts';
export { misfit } from './types/variable-mismatches.ts';
