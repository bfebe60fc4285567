import type { DialectConfig } from '@orchlang/language';
import { formatDocument, loadExplanations, orchEditor, orchGrammar, SHARED_PASSES } from '@orchlang/syntax';
import { compileGraph } from './compile/graph.ts';
import { linkProgram } from './compile/link.ts';
import { instanceLimit } from './lint/instance-limit.ts';
import { noEntry } from './lint/no-entry.ts';
import { privateGlobal } from './lint/private-global.ts';
import { severalEntries } from './lint/several-entries.ts';
import { unknownAgent } from './lint/unknown-agent.ts';
import { graphSchema } from './schema.ts';

export { describeSystem, type SystemOutline } from './outline.ts';

export const orchDialect: DialectConfig = {
  name: 'orch',
  displayName: 'ORCH',
  description: 'Which agents exist, and which runs when',
  version: '0.1.0',
  source: 'orch',
  extensions: ['.orch'],
  resources: ['.env'],
  grammar: orchGrammar,
  schemaInfo: graphSchema,
  editor: orchEditor,
  createRules: () => [...SHARED_PASSES, severalEntries, unknownAgent, instanceLimit, privateGlobal],
  checkProject: noEntry,
  compile: compileGraph,
  format: formatDocument,
  explanations: loadExplanations,
  link: linkProgram,
};
