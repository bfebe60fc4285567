import type { Value, Variable } from '../messages.ts';
import type { Entry, YamlPart } from '../yaml/yaml-part.ts';
import { readValue, type Use } from '../yaml/yaml-values.ts';
import type { Inventory, Variables } from './inventory.ts';
import { agentNamed, reportUnknownOwner } from './program-names.ts';

const FITTING_KINDS: Partial<Record<string, readonly string[]>> = { float: ['float', 'int'], char: ['string'] };

/** Globals stand under their names, and an agent's variables under the name of the agent or of one clone. */
export function readMemory(program: Inventory, part: YamlPart | undefined, use: Use): Variable[] {
  return (part?.entries() ?? []).flatMap((entry) => {
    const { key, name, value } = entry;
    if (program.globals.has(name)) return readVariable(null, program.globals, entry, use);
    const agent = agentNamed(program, name);
    if (!agent) {
      reportMisplaced(program, key, name, use);
      return [];
    }
    if (use === 'expected' && value.isBlank) {
      key.error('empty-expectation', `nothing is expected of \`${name}\``);
    }
    return value.entries().flatMap((variable) => readVariable(name, agent.variables, variable, use));
  });
}

function reportMisplaced(program: Inventory, key: YamlPart, name: string, use: Use): void {
  const [prefix, variable = ''] = name.includes('.') ? name.split('.') : [undefined, name];
  const holder = program.agents.find(({ variables }) => variables.has(variable))?.name;
  const owner = prefix !== undefined && agentNamed(program, prefix) ? prefix : holder;
  const message = `the program has no global or agent \`${name}\``;
  if (prefix === 'Public' && program.globals.has(variable))
    key.error('undefined-name', message, `write \`${variable}\``);
  else if (use === 'expected' && program.globals.get(prefix ?? '') === 'dict')
    key.error('undefined-name', message, `write \`${String(prefix)}: !contains { ${variable}: … }\``);
  else if (owner) key.error('undefined-name', message, `write \`${owner}: { ${variable}: … }\``);
  else reportUnknownOwner(program, key, name, 'global or agent', program.globals.keys());
}

function readVariable(owner: string | null, declared: Variables, { key, name, value }: Entry, use: Use): Variable[] {
  const type = declared.get(name);
  if (type === undefined) {
    key.unknown('undefined-name', `${String(owner)} has no variable \`${name}\``, declared.keys());
    return [];
  }
  const read = readValue(value, use);
  const typed = use === 'given' && type === 'tuple' && isList(read) ? (['tuple', read[1]] as const) : read;
  const kind = kindOf(typed);
  if (use === 'given' && kind !== 'null' && !(FITTING_KINDS[type] ?? [type]).includes(kind)) {
    value.file.warn('type-mismatch', `\`${name}\` is declared ${type}, and YAML reads this as ${kind}`, value.at);
  }
  return [{ at: value.at, owner, name, value: typed }];
}

function isList(value: Value): value is readonly ['list', readonly Value[]] {
  return kindOf(value) === 'list';
}

export function kindOf(value: Value): string {
  if (typeof value === 'object') return value?.[0] ?? 'null';
  return typeof value === 'string' ? 'string' : 'bool';
}
