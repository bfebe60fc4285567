import {
  counted,
  fileNameOf,
  type Project,
  type ResolvedFile,
  stemOf,
  type SymbolInfo,
  type SymbolSummary,
} from '@orchlang/language';
import { cloneGroupOf } from '../names/facts.ts';
import { parametersOf, signatureOf } from '../names/parameters.ts';
import { mirrorOf } from '../names/project-names.ts';
import { isKind, type MemorySymbol, type OrchSymbol } from '../names/symbols.ts';
import { isNode, onOneLine } from '../nodes.ts';
import { mirrorsOf } from './renaming.ts';

const MAX_VALUE_LENGTH = 60;
const MAX_NAMES = 8;

export function describeSymbol(described: SymbolInfo, file: ResolvedFile): SymbolSummary | undefined {
  const symbol = described as OrchSymbol;
  const { project, document } = file;
  const { name } = symbol;
  const place = `\`${fileNameOf(document.uri)}\``;
  switch (symbol.kind) {
    case 'variable': {
      const reach = symbol.data.isPublic ? 'Public: every agent can read it' : 'Private';
      const mirror = mirrorOf(project, symbol) ? [`Assigning it also sets the global \`${name}\`.`] : [];
      const owner = `${reach}. Each instance of \`${stemOf(document.uri)}\` has its own.`;
      return { heading: declarationOf(symbol, file), notes: [owner, ...mirror] };
    }
    case 'global': {
      const mirrors = mirrorsOf(project, symbol).map(({ location }) => stemOf(location?.uri ?? ''));
      return {
        heading: declarationOf(symbol, file),
        notes: [`A global, declared in ${place}.`, ...listed('It is also set through its mirror in', mirrors)],
      };
    }
    case 'Func': {
      const inferred = symbol.data.parameters ? '' : ' Its parameters are inferred from its body.';
      return {
        heading: `Func ${signatureOf(name, parametersOf(project, symbol))}`,
        notes: [`Declared in ${place}.${inferred}`],
      };
    }
    case 'agent': {
      const variables = symbol.members.filter((member) => isKind(member, 'variable') && member.data.isPublic);
      return {
        notes: [
          instancesOf(project, name),
          ...listed(
            'Public:',
            variables.map((variable) => variable.name),
          ),
        ],
      };
    }
    case 'library':
      return {
        notes: listed(
          'Funcs:',
          symbol.members.map((func) => func.name),
        ),
      };
    case 'local':
      return { heading: `${symbol.detail ?? 'local'} ${name}` };
    case 'setting':
    case 'agent-id':
      return { heading: `string ${name}` };
    case 'module':
      return { heading: `Include ${name}`, notes: ['A Python module.'] };
    case 'built-in':
    case 'clones':
    case 'clones function':
    case 'memory':
      return { heading: symbol.detail ?? name };
    default:
      return undefined;
  }
}

function declarationOf({ name, detail = '', location }: MemorySymbol, { document }: ResolvedFile): string {
  const declaration = document.root.nodeAt(location?.start ?? 0).parent;
  const value = isNode(declaration, 'declaration') ? declaration.get('value') : undefined;
  const written = value && onOneLine(value);
  return `${detail} ${name}${written ? ` = ${written.length > MAX_VALUE_LENGTH ? '…' : written}` : ''}`;
}

function instancesOf(project: Project, agent: string): string {
  const group = cloneGroupOf(project, agent);
  if (!group) return 'It is not included, so it never runs.';
  const { count, first } = group;
  return count > 1 ? `${counted(count, 'clone')}, numbered ${first} to ${first + count - 1}.` : 'One instance.';
}

function listed(lead: string, names: readonly string[]): string[] {
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  return names.length > 0
    ? [
        `${lead} ${names
          .slice(0, MAX_NAMES)
          .map((name) => `\`${name}\``)
          .join(', ')}${more}.`,
      ]
    : [];
}
