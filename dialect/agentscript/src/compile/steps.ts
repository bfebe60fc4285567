import type { Document, SyntaxNode } from '@orchlang/language';
import { argumentsOf, destinationOf, headOf, isAlternative, linesIn } from '../lines.ts';
import { compileValue, type Json } from './value.ts';

/** The steps under a node. An `else` becomes a part of its `if`. */
export function compileSteps(parent: SyntaxNode, document: Document): Json[] {
  return linesIn(parent).flatMap((line, index, lines): Json[] => {
    const valueOf = (field: string): Json => compileValue(line.get(field), document);
    switch (line.type) {
      case 'prompt':
        return [{ kind: 'prompt', text: valueOf('value') }];
      case 'set': {
        const variable = line.get('variable');
        return [{ kind: 'set', variable: (variable?.get('member') ?? variable)?.text, value: valueOf('value') }];
      }
      case 'collect': {
        const message = compileValue(linesIn(line, 'message')[0]?.get('value'), document);
        return [{ kind: 'collect', variable: line.get('variable')?.get('member')?.text, message }];
      }
      case 'transition':
        return [{ kind: 'transition', to: valueOf('target') }];
      case 'run':
        return [{ kind: 'run', ...compileCall(line, document) }];
      case 'if':
        return isAlternative(line) ? [] : compileBranch(lines, index, document);
      default:
        return [];
    }
  });
}

function compileBranch(lines: readonly SyntaxNode[], index: number, document: Document): Json[] {
  const [line, next] = [lines[index], lines[index + 1]];
  const steps = line ? compileSteps(line, document) : [];
  if (line?.type !== 'if') return steps;
  const otherwise = next && isAlternative(next) ? compileBranch(lines, index + 1, document) : [];
  return [{ kind: 'if', condition: compileValue(line.get('condition'), document), then: steps, else: otherwise }];
}

/** What a `run` and a reasoning action have in common. */
export function compileCall(call: SyntaxNode, document: Document): Record<string, Json> {
  const inputs = argumentsOf(call).map((argument): [string, Json] => [
    document.nameOf(headOf(argument)),
    compileValue(argument.get('value'), document),
  ]);
  return {
    action: compileValue(call.get('value'), document),
    to: compileValue(destinationOf(call), document),
    with: Object.fromEntries(inputs),
    then: compileSteps(call, document),
  };
}
