import type { CodeWriter, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { pythonString } from '@orchlang/python';
import { nameOf } from '../actions.ts';
import { argumentsOf, destinationOf, entryAt, isAlternative, isUtility, linesIn } from '../lines.ts';
import { expression, outputsOf, refusal } from './expression.ts';
import { actionAt, lineOf, textsOf } from './source.ts';

export interface Writer {
  readonly code: CodeWriter;
  readonly file: ResolvedFile;
}

/** The global that describes an action. */
export function actionName(action: SyntaxNode): string {
  return `_action_${action.start}`;
}

/** Writes a block of steps, or an entry's text, as a function of the turn, and gives the function's name. */
export function writeProcedure(block: SyntaxNode | undefined, writer: Writer): string {
  if (!block) return '_script.nothing';
  return writeFunction(block, 'turn', writer, () => {
    const text = block.get('value');
    if (text) writer.code.line(`turn.say(${lineOf(text, writer.file)}, ${expression(text, writer.file)})`, text);
    writeSteps(block, writer);
  });
}

/** The same for what follows the model's call of a reasoning action. */
export function writeToolSteps(tool: SyntaxNode, writer: Writer): string {
  return writeFunction(tool, `turn, given, ${outputsOf(tool)}`, writer, () => writeUtility(tool, writer));
}

/** The text of an entry, as an expression. */
export function textOf(entry: SyntaxNode | undefined, file: ResolvedFile): string {
  const texts = textsOf(entry).map((text) => expression(text, file));
  return texts.length > 1 ? `_values.text(${texts.join(', "\\n", ')})` : (texts[0] ?? '""');
}

/** The values that `with` gives, as a dict. */
export function inputsOf(given: readonly SyntaxNode[], file: ResolvedFile): string {
  const pairs = given.map((each) => `${pythonString(nameOf(each, file))}: ${expression(each.get('value'), file)}`);
  return `{${pairs.join(', ')}}`;
}

function writeFunction(node: SyntaxNode, parameters: string, { code }: Writer, writeBody: () => void): string {
  const name = `_steps_${node.start}`;
  code.line();
  writeBlock(`def ${name}(${parameters}):`, node, code, writeBody);
  return name;
}

function writeBlock(head: string, node: SyntaxNode, code: CodeWriter, writeBody: () => void): void {
  code.line(head, node);
  const before = code.lineCount;
  code.indented(() => {
    writeBody();
    if (code.lineCount === before) code.line('pass');
  });
}

function writeSteps(parent: SyntaxNode, writer: Writer): void {
  for (const step of linesIn(parent)) writeStep(step, writer);
}

function writeStep(step: SyntaxNode, writer: Writer): void {
  const { code, file } = writer;
  const line = lineOf(step, file);
  const valueOf = (field: string): string => expression(step.get(field), file);
  const block = (head: string): void => writeBlock(head, step, code, () => writeSteps(step, writer));
  switch (step.type) {
    case 'prompt':
      code.line(`turn.say(${line}, ${valueOf('value')})`, step);
      return;
    case 'set':
      code.line(`turn.set(${line}, ${variableIn(step.get('variable'))}, ${valueOf('value')})`, step);
      return;
    case 'collect': {
      const variable = variableIn(step.get('variable') ?? step.get('target'));
      code.line(`turn.collect(${line}, ${variable}, ${textOf(entryAt(step, 'message'), file)})`, step);
      return;
    }
    case 'if':
      block(`${isAlternative(step) ? 'elif' : 'if'} turn.branch(${line}, ${valueOf('condition')}):`);
      return;
    case 'else':
      block('else:');
      return;
    case 'transition':
      writeTransition(step, writer);
      return;
    case 'run': {
      const action = actionAt(step.get('value'), file);
      if (action) {
        const call = `turn.run(${line}, ${actionName(action)}, ${inputsOf(argumentsOf(step), file)})`;
        block(`if (${outputsOf(step)} := ${call}) is not None:`);
        return;
      }
      code.line(`${outputsOf(step)} = {}`);
      writeUtility(step, writer);
      return;
    }
  }
}

/** What a call does if it is one of `@utils`, and the steps under it. */
function writeUtility(call: SyntaxNode, writer: Writer): void {
  const { code, file } = writer;
  const [callee, line] = [call.get('value'), lineOf(call, file)];
  if (isUtility(callee, 'escalate')) code.line(`turn.end(${line}, "escalated")`, call);
  if (isUtility(callee, 'end_session')) code.line(`turn.end(${line}, "ended")`, call);
  for (const argument of isUtility(callee, 'setVariables') ? argumentsOf(call) : []) {
    const [name, value] = [pythonString(nameOf(argument, file)), argument.get('value')];
    const set = (to: string): string => `turn.set(${lineOf(argument, file)}, ${name}, ${to})`;
    const isFilled = value?.type === 'slot' && call.type === 'tool';
    code.line(isFilled ? `if ${name} in given: ${set(`given[${name}]`)}` : set(expression(value, file)), argument);
  }
  writeSteps(call, writer);
  if (destinationOf(call)) writeTransition(call, writer);
}

function writeTransition(step: SyntaxNode, { code, file }: Writer): void {
  const [target, line] = [destinationOf(step), lineOf(step, file)];
  const [connected, name] = [actionAt(target, file), target?.get('member')?.text];
  if (connected) code.line(`turn.hand_over(${line}, ${actionName(connected)})`, step);
  else code.line(name ? `turn.transition(${line}, ${pythonString(name)})` : refusal('this leads nowhere'), step);
}

function variableIn(reference: SyntaxNode | undefined): string {
  return pythonString((reference?.get('member') ?? reference)?.text ?? '');
}
