import type { CodeWriter, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { type Definition, includeNameOf, pythonString, reindentPython, writeCallables } from '@orchlang/python';
import { annotationText, namesInAnnotation } from '../names/annotations.ts';
import { funcBodyOf, pythonOf } from '../names/func-body.ts';
import { parametersOf } from '../names/parameters.ts';
import { readCode } from '../names/reading.ts';
import { fileSymbolOf, isKind, type OrchSymbol, targetOf } from '../names/symbols.ts';
import { memberAfter } from '../names/usage.ts';
import type { ExpressionNode, FuncNode } from '../nodes.generated.ts';
import { nodesOf } from '../nodes.ts';
import { emitExpression } from './expression.ts';
import { emitLibrary, emitOuterName } from './name.ts';

const BODY_INDENT = ' '.repeat(8);

export function emitFuncs(file: ResolvedFile, code: CodeWriter): void {
  const funcs = nodesOf(file.document, 'func');
  const definitions = funcs.flatMap((func) => {
    const symbol = file.declarations.byNode.get(func);
    return isKind(symbol, 'Func') ? [define(file, code, func, symbol)] : [];
  });
  const mayMangle = funcs.some((func) => /\b__(?!\w+__\b)/.test(func.get('body').text));
  const owner = { kind: fileSymbolOf(file).kind, name: includeNameOf(file.document.path) };
  writeCallables(code, owner, definitions, mayMangle);
}

function define(file: ResolvedFile, code: CodeWriter, func: FuncNode, symbol: OrchSymbol<'Func'>): Definition {
  const { locals, globals, freeUses, isAsync } = funcBodyOf(func);
  const written = func.get('parameters')?.getAll('items');
  return {
    name: symbol.name,
    node: func,
    isAsync,
    names: [...locals.keys(), ...globals, ...freeUses.map(({ name }) => name)],
    parameters: parametersOf(file.project, symbol).map(({ name, kind }, index) => ({
      name,
      kind,
      annotation: emitAnnotation(file, written?.[index]?.get('annotation')),
      default: emitDefault(file, written?.[index]?.get('default')),
    })),
    result: emitAnnotation(file, func.get('result')),
    writeBody(receiver) {
      const bindings = outerBindings(file, func, receiver);
      // It only counts as the first statement, so it is repeated above the bindings.
      const docstring = bindings.size > 0 ? docstringOf(func) : undefined;
      if (docstring) for (const line of reindentPython(docstring, BODY_INDENT)) code.verbatimLine(line, func);
      for (const [name, value] of bindings) code.line(`${name} = ${value}`, func);
      emitBody(file, code, func);
    },
  };
}

/** A default is worked out in the class, where a Func could hide a built-in or a module. A lambda does not see Funcs. */
function emitDefault(file: ResolvedFile, value: ExpressionNode | undefined): string | undefined {
  if (!value) return undefined;
  const python = emitExpression(file, value);
  return readCode(file.document, [value]).uses.length > 0 ? `(lambda: ${python})()` : python;
}

/** One that names something out of reach stays text, as in Python under `from __future__ import annotations`. */
function emitAnnotation(file: ResolvedFile, annotation: SyntaxNode | undefined): string | undefined {
  if (!annotation) return undefined;
  const text = annotationText(annotation);
  const isInReach = (name: SyntaxNode): boolean => {
    const symbol = targetOf(file, name);
    return symbol !== undefined && emitOuterName(symbol, '') === name.text;
  };
  const canRun = namesInAnnotation(annotation).every(isInReach) && !/[\r\n]/.test(text);
  return canRun ? `(lambda: ${text})()` : pythonString(text);
}

function docstringOf(func: FuncNode): string | undefined {
  const first = func.get('body').embedded?.children.find(({ type }) => type !== 'comment');
  if (first?.type !== 'expression_statement') return undefined;
  const isPlainText = (node: SyntaxNode): boolean =>
    node.type === 'string'
      ? /^[ru]?["']/i.test(node.text)
      : /^(concatenated_string|parenthesized_expression|comment|\(|\))$/.test(node.type) &&
        node.children.every(isPlainText);
  return first.children.every(isPlainText) ? first.text : undefined;
}

/** The body stays as it was written, so each name that it takes from outside is bound above it. */
function outerBindings(file: ResolvedFile, func: FuncNode, receiver: string): Map<string, string> {
  const { freeUses } = funcBodyOf(func);
  const bindings = new Map<string, string>();
  for (const { name, node } of freeUses) {
    const symbol = targetOf(file, node);
    if (!symbol || symbol.kind === 'local' || bindings.has(name)) continue;
    const usesOfLibrary = symbol.kind === 'library' ? freeUses.filter((use) => use.name === name) : [];
    const members = usesOfLibrary.map((use) => targetOf(file, memberAfter(use.node)));
    const isOnlyCalledInto = members.length > 0 && members.every((member) => isKind(member, 'Func'));
    const value = isOnlyCalledInto ? emitLibrary([...new Set(members)], receiver) : emitOuterName(symbol, receiver);
    if (value !== name) bindings.set(name, value);
  }
  return bindings;
}

function emitBody({ document: { lines } }: ResolvedFile, code: CodeWriter, func: FuncNode): void {
  const body = func.get('body');
  const firstLine = lines.positionAt(body.start).line;
  const output = pythonOf(func).reindent(BODY_INDENT);
  const from = output.findIndex((line) => line.trim());
  const to = output.findLastIndex((line) => line.trim());
  for (let index = Math.max(from, 0); index <= to; index++)
    code.verbatimLine(output[index] ?? '', lines.lineSpan(firstLine + index));
  if (output.every((line) => /^\s*(#|$)/.test(line))) code.verbatimLine(`${BODY_INDENT}pass`);
}
