import {
  adviceOutsideGraph,
  bindIncludes,
  conductFacts,
  describeIncludes,
  type FileKind,
  flowFacts,
  funcBlocks,
  generalAdvice,
  includerFacts,
  requestLibraries,
  standsAlone,
} from '@orchlang/syntax-internal';
import { memoryUseFacts, variablesOfCallers } from './names/callers-memory.ts';

export const LIBRARY_FILES: FileKind = {
  kind: 'library',
  contains: { include: 'many', func: 'many' },
  blocks: funcBlocks('library'),
  describe: describeIncludes,
  requests: requestLibraries,
  facts: (document) => [
    ...includerFacts(document, 'library'),
    ...memoryUseFacts(document),
    ...conductFacts(document),
    ...flowFacts(document, 'library'),
  ],
  advise: (file, reference) =>
    generalAdvice(file, reference) ?? (standsAlone(reference) ? adviceOutsideGraph(file, reference) : undefined),
  variablesInReach: variablesOfCallers,
  bind: bindIncludes,
};
