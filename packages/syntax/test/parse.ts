import { createParserRuntime, type DialectConfig, type Document, Workspace } from '@orchlang/language';
import { orchGrammar } from '../src/grammar.ts';

const URI = 'file:///project/a.aeon';

/** The grammar with no schema and no lint passes, so that all it reports are syntax errors. */
const syntaxOnly: DialectConfig = {
  name: 'syntax',
  displayName: 'ORCH syntax',
  description: 'Only the grammar',
  version: '1.0.0',
  source: 'orch',
  extensions: ['.aeon'],
  grammar: orchGrammar,
  schemaInfo: { nodes: {}, ignoreDirective: 'orch-ignore' },
};
const workspace = new Workspace({ dialects: [syntaxOnly], parser: createParserRuntime() });

export async function parse(text: string): Promise<Document> {
  await workspace.setFile(URI, text);
  const document = workspace.document(URI);
  if (!document) throw new Error('the workspace did not take the file');
  return document;
}
