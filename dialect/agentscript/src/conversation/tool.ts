import type { ResolvedFile, SyntaxNode } from '@orchlang/language';
import { pythonString } from '@orchlang/python';
import { nameOf } from '../actions.ts';
import {
  argumentsOf,
  destinationOf,
  entriesUnder,
  entryAt,
  isTrue,
  isUtility,
  linesIn,
  namespaceOf,
} from '../lines.ts';
import { SUBAGENT_NAMESPACES } from '../names/bind.ts';
import { SUBAGENT_TYPES } from '../schema/subagents.ts';
import { writeFields } from './declarations.ts';
import { expression } from './expression.ts';
import { actionName, inputsOf, textOf, type Writer, writeToolSteps } from './procedure.ts';
import { actionAt, lineOf, offeredName } from './source.ts';

const PURPOSES: ReadonlyMap<string | undefined, string> = new Map([
  ['@utils.setVariables', 'Keeps what the user has said. Leave out what they have not.'],
  ['@utils.escalate', 'Hands the conversation to a person.'],
  ['@utils.end_session', 'Ends the conversation.'],
]);

/** Writes a reasoning action, and gives the name of its global. */
export function writeTool(tool: SyntaxNode, writer: Writer): string {
  const { code, file } = writer;
  const [callee, steps] = [tool.get('value'), writeToolSteps(tool, writer)];
  const action = actionAt(callee, file);
  const fixed = argumentsOf(tool).filter((argument) => !isSlot(argument));
  const name = `_tool_${tool.start}`;
  code.line(`${name} = _script.Tool(`, tool);
  code.indented(() => {
    code.line(`${pythonString(nameOf(tool, file))}, ${pythonString(offeredName(tool, file))}, ${lineOf(tool, file)},`);
    code.line(`description=lambda turn: ${descriptionOf(tool, file)},`, tool);
    writeFields('slots', slotsOf(tool, action, file), writer);
    code.line('guards=[');
    for (const guard of linesIn(tool, 'available_when'))
      code.line(`    lambda turn: ${expression(guard.get('condition'), file)},`, guard);
    code.line('],');
    code.line(`steps=${steps},`);
    if (action) code.line(`action=${actionName(action)}, fixed=lambda turn: ${inputsOf(fixed, file)},`, tool);
    if (SUBAGENT_NAMESPACES.includes(namespaceOf(callee)))
      code.line(`delegate=${pythonString(callee?.get('member')?.text ?? '')},`);
  });
  code.line(')');
  return name;
}

function isSlot(argument: SyntaxNode): boolean {
  return argument.get('value')?.type === 'slot';
}

/** The declarations of what the model fills: each `...`, and the required inputs that nothing else gives a value. */
function slotsOf(tool: SyntaxNode, action: SyntaxNode | undefined, file: ResolvedFile): SyntaxNode[] {
  const setsVariables = isUtility(tool.get('value'), 'setVariables');
  const declared = setsVariables ? entriesUnder(file.document.root, 'variables') : entriesUnder(action, 'inputs');
  const named = new Map(argumentsOf(tool).map((argument) => [nameOf(argument, file), argument]));
  return declared.filter((each) => {
    const argument = named.get(nameOf(each, file));
    return argument ? isSlot(argument) : !setsVariables && isTrue(each, 'is_required') && !each.get('default');
  });
}

/** Its own, or else that of what it runs or leads to. */
function descriptionOf(tool: SyntaxNode, file: ResolvedFile): string {
  const subject = destinationOf(tool) ?? tool.get('value');
  const subagent = SUBAGENT_NAMESPACES.includes(namespaceOf(subject))
    ? file.document.nodesOfType(...SUBAGENT_TYPES).find((each) => nameOf(each, file) === subject?.get('member')?.text)
    : undefined;
  const written = entryAt(tool, 'description') ?? entryAt(subagent ?? actionAt(subject, file), 'description');
  return written ? textOf(written, file) : pythonString(PURPOSES.get(subject?.text) ?? nameOf(tool, file));
}
