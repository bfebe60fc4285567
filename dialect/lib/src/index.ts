import { deferredOutput, type DialectConfig } from '@orchlang/language';
import {
  beginSection,
  formatDocument,
  loadExplanations,
  orchGrammar,
  schemaOf,
  SHARED_PASSES,
} from '@orchlang/syntax-internal';
import { libEditor } from './editor.ts';
import { LIBRARY_FILES } from './schema.ts';

export const libDialect: DialectConfig = {
  name: 'lib',
  displayName: 'ORCH library',
  description: 'Python Funcs that agents share',
  version: '0.1.0',
  source: 'orch',
  extensions: ['.lib'],
  grammar: orchGrammar,
  schemaInfo: schemaOf(LIBRARY_FILES),
  editor: libEditor,
  createRules: () => SHARED_PASSES,
  compile: (file) => deferredOutput(() => beginSection(file).finish()),
  format: formatDocument,
  explanations: loadExplanations,
};
