import { tokenize } from './lexing/tokenize.ts';
import { Cursor } from './parsing/cursor.ts';
import { readStatements } from './parsing/statements.ts';
import { problemOf, type PythonProblem } from './problem.ts';
import { Scope } from './scopes/scope.ts';

/**
 * The first reason that CPython would not compile `body` as a function's.
 *
 * tree-sitter-python cannot decide this. Being made for editors, it takes bad indentation, Python 2 and much else in
 * silence, and it stumbles over some valid code.
 */
export function checkPython(body: string, parameters: readonly string[] = []): PythonProblem | undefined {
  const input = tokenize(body);
  const names = parameters.map((text) => ({ text, start: 0, end: 0 }));
  const problem = problemOf(() => {
    const scope = new Scope(
      'Func',
      names.filter(({ text }) => text !== '__debug__'),
    );
    readStatements({ cursor: new Cursor(input), scope });
    scope.finish();
  });
  // An unclosed bracket is the cause of whatever goes wrong after it.
  return input.problem && (!problem || input.problem.start <= problem.start) ? input.problem : problem;
}
