import { tokenize } from './lexing/tokenize.ts';
import { Cursor } from './parsing/cursor.ts';
import { readParameters } from './parsing/parameters.ts';
import { readPrimary } from './parsing/primaries.ts';
import { readStatements } from './parsing/statements.ts';
import { problemOf, type PythonProblem } from './problem.ts';
import { reindentTokens } from './reindent.ts';
import { type NameUse, Scope } from './scopes/scope.ts';

/** What Python makes of a function's body. */
export interface PythonBody {
  /** The first reason that CPython would not compile it. The rest is then a best guess, for editors. */
  readonly problem: PythonProblem | undefined;
  /** In the order in which they are evaluated, so the right side of an assignment comes before its left. */
  readonly names: readonly NameUse[];
  /** Names in `global` statements. */
  readonly globals: ReadonlySet<string>;
  readonly isAsync: boolean;
  /** Whether some of its code may run after it has returned, as a lambda's or a generator's does. */
  readonly mayRunLater: boolean;
  /** As `reindentPython` does, without reading it again. */
  readonly reindent: (indent: string) => string[];
}

/**
 * Checks a body and resolves its names, in one pass.
 *
 * tree-sitter-python cannot decide what is valid. Being made for editors, it takes bad indentation, Python 2 and much
 * else in silence, and it stumbles over some valid code.
 */
export function readPythonBody(body: string, parameters: readonly string[] = []): PythonBody {
  const input = tokenize(body);
  const cursor = new Cursor(input, { readPrimary, readParameters });
  const scope = new Scope(
    'Func',
    parameters.filter((text) => text !== '__debug__').map((text) => ({ text, start: 0, end: 0 })),
  );
  const last = problemOf(() => {
    // After a mistake, a block's end may be left over.
    while (cursor.token.kind !== 'end') readStatements({ cursor, scope });
    scope.finish();
  });
  const first = cursor.skipped[0] ?? last;
  // An unclosed bracket is the cause of whatever goes wrong after it.
  const problem = input.problem && (!first || input.problem.start <= first.start) ? input.problem : first;
  const isAsync = scope.uses.await !== undefined;
  const reindent = reindentTokens.bind(undefined, body, input.tokens);
  return { problem, isAsync, mayRunLater: isAsync || scope.defersCode, reindent, ...scope.resolveNames() };
}
