import { type CodeWriter, fileNameOf, type ResolvedFile, type SyntaxNode } from '@orchlang/language';
import type { PlannedRule, RoutePlan } from '../effects/route-plan.ts';
import type { ExpressionNode } from '../nodes.generated.ts';
import { onOneLine } from '../nodes.ts';
import { emitExpression } from './expression.ts';
import { pythonString } from './literals.ts';

/** The method `rules`, which a plain run calls only when it comes near the pass limit. */
export function emitRuleList(file: ResolvedFile, code: CodeWriter, { rules, isFirst }: RoutePlan): void {
  code.line('def rules(self):  # the route as data, for traces, checkpoints and pass-limit reports');
  code.indented(() => {
    code.line('return _orch.Route(');
    code.indented(() => {
      for (const rule of rules) code.line(`_orch.Rule(${describeRule(file, rule).join(', ')}),`, rule.node);
      code.line(`file=${pythonString(fileNameOf(file.document.uri))},${isFirst ? ' first=True,' : ''}`);
    });
    code.line(')');
  });
}

function describeRule(file: ResolvedFile, { node, kind, reads, isAble }: PlannedRule): string[] {
  const deferred = (expression: SyntaxNode): string => `lambda: ${emitExpression(file, expression as ExpressionNode)}`;
  const condition = node.get('condition');
  const clone = node.get('clone')?.get('number');
  const readers = new Map(
    reads.filter((read) => !hasCall(read.node)).map((read) => [onOneLine(read.node), deferred(read.node)]),
  );
  return [
    pythonString(kind),
    pythonString(file.document.nameOf(node.get('target'))),
    `line=${file.document.lines.positionAt(node.start).line + 1}`,
    condition && `text=${pythonString(onOneLine(condition))}, holds=${deferred(condition)}`,
    readers.size > 0 &&
      `reads={${[...readers].map(([label, reader]) => `${pythonString(label)}: ${reader}`).join(', ')}}`,
    clone && `clone=${deferred(clone)}`,
    isAble && 'able=True',
  ].filter((part) => typeof part === 'string');
}

/** The runtime reads these values when it likes, so reading them must do nothing else. */
function hasCall(node: SyntaxNode): boolean {
  return node.type === 'call' || node.children.some(hasCall);
}
