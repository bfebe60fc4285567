import type { CodeWriter, CompileContext, CompiledOutput } from '@orchlang/language';
import {
  agentClassName,
  beginSection,
  emitRoute,
  fileSymbolOf,
  nodesOf,
  numberLiteral,
  type TaskNode,
} from '@orchlang/syntax-internal';
import { emitAgentMemory } from './memory.ts';
import { emitBlock } from './statements.ts';

/** An agent is a class: its variables are slots, and its Tasks and its route are methods. */
export function compileAgent(file: CompileContext): CompiledOutput {
  const code = beginSection(file);
  code.line();
  code.line(`class ${agentClassName(fileSymbolOf(file).name)}(_orch.Agent):`);
  code.indented(() => {
    emitAgentMemory(file, code);
    for (const task of nodesOf(file.document, 'task')) emitTask(file, code, task);
    emitRoute(file, code, ({ node }) => [`self.task_${file.document.nameOf(node.get('target'))}()`]);
  });
  return code.finish();
}

function emitTask(file: CompileContext, code: CodeWriter, task: TaskNode): void {
  const options = task.getAll('options').map((option) => {
    const keyword = option.get('name').type === 'retry' ? 'retries' : 'timeout';
    return `${keyword}=${numberLiteral(option.get('value').text)}`;
  });
  code.line();
  if (options.length > 0) code.line(`@_orch.retrying(${options.join(', ')})`, task);
  code.line(`def task_${file.document.nameOf(task.get('name'))}(self):`, task);
  emitBlock(file, code, task.get('body'));
}
