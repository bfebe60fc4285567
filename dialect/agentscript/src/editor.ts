import type { EditorHooks, SymbolCategory } from '@orchlang/language';

const CATEGORY_OF: Readonly<Record<string, SymbolCategory>> = {
  subagent: 'class',
  connected_subagent: 'class',
  action: 'function',
  'reasoning action': 'method',
  utility: 'function',
  input: 'parameter',
  output: 'property',
  namespace: 'module',
  connection: 'module',
};

/** Everything else that an editor shows follows from the schema. */
export const editor: EditorHooks = {
  categoryOf: ({ kind }) => CATEGORY_OF[kind],
  triggerCharacters: ['@'],
  lineEndings: [':', ' = 0'],
  keywords: [
    { label: 'mutable', sample: 'mutable string', continuesLine: true, doc: 'The agent may assign this variable.' },
    { label: 'linked', sample: 'linked string', continuesLine: true, doc: 'Only the platform sets this variable.' },
    ...['True', 'False', 'None'].map((label) => ({ label, continuesLine: true })),
    ...['and', 'or', 'is', 'not'].map((label) => ({ label, sample: `${label} 0`, continuesLine: true })),
  ],
};
