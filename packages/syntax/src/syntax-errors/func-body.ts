import type { Mistake, SyntaxNode, SyntaxProblem } from '@orchlang/language';
import { type PythonBody, readPythonBody } from '@orchlang/python';
import { ANNOTATION_LEAD, annotationsOf, readAnnotation } from '../names/annotations.ts';
import { pythonOf } from '../names/func-body.ts';

export function checkFunc(block: SyntaxNode): SyntaxProblem | undefined {
  const body = block.type === 'func' ? block.get('body') : undefined;
  return body && (annotationsOf(block).map(checkAnnotation).find(Boolean) ?? problemIn(body, pythonOf(block)));
}

export function mistakeInPython(host: SyntaxNode): number | undefined {
  if (host.type === 'annotation') return problemInAnnotation(host, readAnnotation(host))?.start;
  return problemIn(host, host.parent?.type === 'func' ? pythonOf(host.parent) : readPythonBody(host.text))?.start;
}

function checkAnnotation(annotation: SyntaxNode): SyntaxProblem | undefined {
  const { start, end, text } = annotation;
  const reading = readAnnotation(annotation);
  const problem = problemInAnnotation(annotation, reading);
  if (problem) return problem;
  const statements = annotation.embedded?.children ?? [];
  const isMore = statements.length > 1 || reading.isAsync || /^\(\s*yield\b/.test(text);
  return isMore ? { code: 'python-syntax', start, end, message: 'an annotation is a type' } : undefined;
}

/** When a `{` or a string in the Python is left open, it takes the Func's `}` with it, and is the real mistake. */
export function explainUnclosedFunc({ before }: Mistake): SyntaxProblem | undefined {
  const body = before.at(-1);
  // One that starts a line, or ends a body of one line. Looking back comes last, or it would be done at every character.
  const lastBrace = body?.text.search(/(?<=\n)\}|\}(?=\s*$)(?<=^.*)/) ?? -1;
  if (!body || lastBrace < 0) return undefined;
  const problem = problemIn(body, readPythonBody(body.text.slice(0, lastBrace)));
  if (problem) return problem;
  const comment = /^[^\n#]*(#).*\}/d.exec(body.text)?.indices?.[1];
  if (!comment) return undefined;
  const [start, end] = [body.start + comment[0], body.start + comment[1]];
  return { start, end, message: "this comment hides the Func's `}`", help: 'move the `}` to the next line' };
}

function problemInAnnotation({ start, text }: SyntaxNode, reading: PythonBody): SyntaxProblem | undefined {
  return problemIn({ start: start - ANNOTATION_LEAD.length, text: ANNOTATION_LEAD + text }, reading);
}

function problemIn(body: Pick<SyntaxNode, 'start' | 'text'>, { problem }: PythonBody): SyntaxProblem | undefined {
  if (!problem) return undefined;
  const { code, message, help } = problem;
  const [start, end] = [body.start + problem.start, body.start + problem.end];
  const pair = /^[“”„]([^“”„"\n]*)[“”]|^[‘’‚]([^‘’‚'\n]*)[‘’]/.exec(body.text.slice(problem.start));
  const text = pair?.[1] === undefined ? `'${pair?.[2] ?? ''}'` : `"${pair[1]}"`;
  const edits = pair ? [{ start, end: start + pair[0].length, text }] : undefined;
  return { code, message, help, start, end, fix: edits && { title: 'Use straight quotes', edits, certain: true } };
}
