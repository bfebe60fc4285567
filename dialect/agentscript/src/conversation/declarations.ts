import { type ResolvedFile, stemOf, type SyntaxNode } from '@orchlang/language';
import { callablePath, pythonString, writeCallables } from '@orchlang/python';
import { actionsOf, funcsNamed, keyOf, nameOf } from '../actions.ts';
import { entriesUnder, entryAt, isTrue } from '../lines.ts';
import { expression } from './expression.ts';
import { actionName, type Writer } from './procedure.ts';
import { lineOf, plainText, runtimeType } from './source.ts';

/** A variable, an input or an output. */
function field(declaration: SyntaxNode, file: ResolvedFile): string {
  const [name, type] = [nameOf(declaration, file), declaration.get('value')];
  const [description, initial] = [plainText(entryAt(declaration, 'description'), file), declaration.get('default')];
  const parts = [
    ...[name, keyOf(name), runtimeType(type)].map(pythonString),
    type?.type === 'index' && `items="${runtimeType(type.get('index'))}"`,
    description && `description=${pythonString(description)}`,
    initial && declaration.type === 'input' && `default=lambda turn: ${expression(initial, file)}`,
    isTrue(declaration, 'is_required') && 'is_required=True',
    declaration.get('modifier')?.text === 'linked' && 'is_linked=True',
    isTrue(declaration, 'filter_from_agent') && 'is_hidden=True',
  ];
  return `_script.Field(${parts.filter(Boolean).join(', ')})`;
}

export function writeFields(name: string, declarations: readonly SyntaxNode[], { code, file }: Writer): void {
  code.line(`${name}=[`);
  code.indented(() => {
    for (const each of declarations) code.line(`${field(each, file)},`, each);
  });
  code.line('],');
}

/** One assignment for each, as in ORCH, so that a saved conversation can give a new variable its value. */
export function writeVariables({ code, file }: Writer): void {
  const variables = entriesUnder(file.document.root, 'variables');
  code.line();
  code.line('class _Variables(_orch.Graph):');
  code.indented(() => {
    code.line(`__slots__ = (${variables.map((_, index) => `"variable_${index}",`).join(' ')})`);
    if (variables.length > 0) code.line('def initialize(self):');
    for (const [index, variable] of variables.entries()) {
      const value = `_program.first_value(self, lambda turn: ${expression(variable.get('default'), file)})`;
      code.line(`    self.variable_${index} = ${value}`, variable);
    }
  });
}

export interface StandIn {
  readonly name: string;
  readonly node: SyntaxNode;
  readonly parameters: readonly string[];
}

/** Actions that have no Func get one that a test can mock. Those of one name, in several subagents, share it. */
export function standInsOf(file: ResolvedFile): StandIn[] {
  const byName = new Map<string, StandIn>();
  for (const node of actionsOf(file)) {
    const name = nameOf(node, file);
    const keys = entriesUnder(node, 'inputs').map((input) => keyOf(nameOf(input, file)));
    const parameters = [...new Set([...(byName.get(name)?.parameters ?? []), ...keys])];
    if (funcsNamed(name, file).length === 0) byName.set(name, { name, node, parameters });
  }
  return [...byName.values()];
}

export function ownerOf({ document }: ResolvedFile): { kind: string; name: string } {
  return { kind: 'script', name: stemOf(document.uri) };
}

export function writeActions(writer: Writer): void {
  const { code, file } = writer;
  const standIns = standInsOf(file).map(({ name, node, parameters }) => ({
    name,
    node,
    parameters: parameters.map((each) => ({ name: each, default: 'None' })),
    writeBody: () => code.line('raise _script.NoFuncError'),
  }));
  writeCallables(code, ownerOf(file), standIns, false);

  for (const action of actionsOf(file)) {
    const name = nameOf(action, file);
    const owner = funcsNamed(name, file)[0]?.func.data.owner ?? ownerOf(file);
    code.line();
    code.line(`${actionName(action)} = _script.Action(`, action);
    code.indented(() => {
      code.line(`${pythonString(name)}, ${lineOf(action, file)}, ${callablePath(owner, name)},`);
      code.line(`description=${pythonString(plainText(entryAt(action, 'description'), file))},`);
      for (const key of ['inputs', 'outputs']) writeFields(key, entriesUnder(action, key), writer);
      if (isTrue(action, 'require_user_confirmation')) code.line('needs_confirmation=True,');
      if (action.type === 'connected_subagent') code.line('is_agent=True,');
    });
    code.line(')');
  }
}
