import { type Diagnostic, type Document, type LintPass, replacement, type SyntaxNode } from '@orchlang/language';
import { headOf } from '../lines.ts';
import { type Block, blockOf } from '../schema/block.ts';
import { keysIn, UNKNOWN } from '../schema/classify.ts';

export const unknownKey: LintPass = {
  name: 'unknown-key',
  run({ document, report }) {
    for (const entry of document.nodesOfType(...Object.keys(document.dialect.schemaInfo.nodes))) {
      const container = entry.parent?.type === UNKNOWN ? undefined : entry.parent && blockOf(entry.parent, document);
      if (!container?.contains || container.each !== undefined || !entry.get('key')) continue;
      if (blockOf(entry, document)?.label !== headOf(entry).text) report(diagnose(entry, container, document));
    }
  },
};

function diagnose(entry: SyntaxNode, container: Block, document: Document): Diagnostic {
  const key = headOf(entry);
  const location = document.locate(key);
  const place = container.label === undefined ? 'a script' : `\`${container.label}\``;
  const message = `\`${key.text}\` is not a key of ${place}`;
  const meant = blockOf(entry, document)?.label;
  if (meant !== undefined) {
    const fixes = [replacement(location, meant, meant === key.text.toLowerCase())];
    return { code: 'unknown-key', severity: 'error', message, location, help: `did you mean \`${meant}\`?`, fixes };
  }
  const keys = [...keysIn(entry.parent?.type ?? '', document.dialect.schemaInfo.nodes).keys()];
  const help = keys[0] && `its keys are ${keys.map((known) => `\`${known}\``).join(', ')}`;
  return { code: 'unknown-key', severity: container.isOpen ? 'warning' : 'error', message, location, help };
}
