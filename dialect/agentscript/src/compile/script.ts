import { type CompiledOutput, type Document, stemOf, type SyntaxNode } from '@orchlang/language';
import { headOf, linesIn } from '../lines.ts';
import { blockOf } from '../schema/block.ts';
import { STATEMENTS } from '../schema/classify.ts';
import { SUBAGENT_TYPES } from '../schema/subagents.ts';
import { compileCall, compileSteps } from './steps.ts';
import { compileValue, type Json } from './value.ts';

const FORMAT_VERSION = 1;
const SECTIONS = ['config', 'system', 'language', 'knowledge', 'model_config', 'variables', 'actions'];

/** The JSON form, which docs/using/agentscript-json.md describes. */
export function compileScript(document: Document): CompiledOutput {
  const { root } = document;
  const table = (...types: string[]): Json => tableOf(document.nodesOfType(...types), document);
  const section = (type: string): Json => {
    const [block] = linesIn(root, type);
    return block ? compileEntry(block, document) : {};
  };
  const script = {
    version: FORMAT_VERSION,
    ...Object.fromEntries(SECTIONS.map((type) => [type, section(type)])),
    connections: table('connection', 'listed_connection'),
    start_agent: linesIn(root, 'start_agent')[0]?.get('name')?.text,
    subagents: table(...SUBAGENT_TYPES),
    connected_subagents: table('connected_subagent'),
    ...tableOf(linesIn(root, 'file.access', 'file.context'), document),
    modalities: linesIn(root, 'file.modality')[0] && table('file.modality'),
  };
  return { path: `${stemOf(document.uri)}.json`, text: `${JSON.stringify(script, null, 2)}\n` };
}

function tableOf(entries: readonly SyntaxNode[], document: Document): Record<string, Json> {
  return Object.fromEntries(
    entries.map((entry) => [document.nameOf(entry.get('name') ?? headOf(entry)), compileEntry(entry, document)]),
  );
}

function compileEntry(entry: SyntaxNode, document: Document): Json {
  const value = compileValue(entry.get('value'), document);
  const properties = tableOf(entriesIn(entry), document);
  switch (blockOf(entry, document)?.value) {
    case 'type':
      return {
        ...properties,
        type: entry.get('value')?.text.replace(/\s/g, ''),
        modifier: entry.get('modifier')?.text,
        default: compileValue(entry.get('default'), document),
      };
    case 'binding': {
      const conditions = linesIn(entry, 'available_when').map((line) => compileValue(line.get('condition'), document));
      return { ...properties, available_when: conditions, ...compileCall(entry, document) };
    }
    case 'procedure':
      return [...(value === undefined ? [] : [{ kind: 'prompt', text: value }]), ...compileSteps(entry, document)];
    default:
      return value === undefined ? (compileLines(entry, document) ?? properties) : value;
  }
}

function entriesIn(node: SyntaxNode): SyntaxNode[] {
  return linesIn(node).filter(({ type }) => !STATEMENTS.includes(type) && type !== 'item');
}

/** A value that is written as `|` lines or as `-` items under its key. */
function compileLines(entry: SyntaxNode, document: Document): Json {
  const [prompts, items] = [linesIn(entry, 'prompt'), linesIn(entry, 'item')];
  if (items[0]) return items.map((item) => compileItem(item, document));
  if (!prompts[0]) return undefined;
  const parts = prompts.flatMap((prompt) => ['\n', compileValue(prompt.get('value'), document)]).slice(1);
  return parts.every((part) => typeof part === 'string') ? parts.join('') : { kind: 'template', parts };
}

/** In `- a: 1`, the keys on the lines below are indented under `a`, and yet are its siblings. */
function compileItem(item: SyntaxNode, document: Document): Json {
  const value = item.get('value');
  if (!value) return tableOf(entriesIn(item), document);
  if (!value.get('key')) return compileValue(value, document);
  return tableOf([value, ...(value.get('value') ? entriesIn(value) : [])], document);
}
