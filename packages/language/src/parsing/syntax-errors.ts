import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { covers, type Span } from '../text/location.ts';
import type { Grammar } from './grammar.ts';
import type { ParsedFile } from './parse-file.ts';
import { MAX_TREE_DEPTH } from './read-tree.ts';
import { findMistakes, type Mistakes } from './syntax-errors/find-mistakes.ts';
import type { SyntaxHints, SyntaxProblem } from './syntax-errors/hints.ts';
import type { SyntaxNode } from './syntax-node.ts';

export interface SyntaxReport {
  readonly diagnostics: readonly Diagnostic[];
  /** Where the tree cannot be trusted. Later phases report nothing there. */
  readonly damaged: readonly Span[];
  /** Text that may hold declarations which did not reach the tree. Its words are never reported as undefined. */
  readonly lost: readonly Span[];
}

export interface Diagnosis {
  readonly problems: readonly SyntaxProblem[];
  readonly spoiled: readonly Span[];
  /** Set when the parser's own recovery has also ruined sound blocks: the text to parse in place of the file's. */
  readonly textToParse?: string | undefined;
}

export function diagnose({ root, tooDeep, trees: [tree] }: ParsedFile, { syntaxHints = {} }: Grammar): Diagnosis {
  if (tooDeep) {
    const message = `this is nested more than ${MAX_TREE_DEPTH} levels deep`;
    const problem = { code: 'limit-exceeded', message, start: tooDeep.start, end: tooDeep.start + 1 };
    return { problems: [problem], spoiled: [root] };
  }
  if (!root.hasError && !root.children.some((block) => isUnclosed(block, syntaxHints))) {
    return { problems: [], spoiled: [] };
  }
  const mistakes = findMistakes(tree, syntaxHints);
  const { problems, spoiled, soundText } = mistakes;
  const isWhole = tree.seen.length === tree.text.length;
  return { problems, spoiled, textToParse: isWhole && keepsSoundBlocks(root, mistakes) ? undefined : soundText };
}

function isUnclosed(block: SyntaxNode, { unclosedToken }: SyntaxHints): boolean {
  let last = block;
  for (let child = last.children.at(-1); child; child = last.children.at(-1)) last = child;
  return last.type === unclosedToken;
}

/** The file's own tree is the better one for an editor, since it has the half-typed line, if the harm stays there. */
function keepsSoundBlocks(root: SyntaxNode, { spoiled, soundBlocks }: Mistakes): boolean {
  const blocks = new Map(root.children.map((block) => [block.start, block]));
  return (
    root.type !== 'ERROR' &&
    isContained(root, spoiled) &&
    soundBlocks.every((sound) => {
      const block = blocks.get(sound.start);
      const isWhole = block?.end === sound.end && !block.hasError;
      // A block that ends early has spilled its sound lines into the top level.
      const holdsHarm = block && block.end >= sound.end && spoiled.some((span) => covers(sound, span));
      return block?.type === sound.type && (isWhole || holdsHarm);
    })
  );
}

/** Whether the parser skipped only spoiled text, and began no node with a token of its own invention. */
function isContained(node: SyntaxNode, spoiled: readonly Span[]): boolean {
  if (node.type === 'ERROR') return spoiled.some((span) => covers(span, node));
  const [first] = node.children;
  if (first?.hasError && first.start === first.end) return false;
  return node.children.every((child) => !child.hasError || isContained(child, spoiled));
}

export function reportSyntax(uri: string, root: SyntaxNode, diagnosis: Diagnosis, grammar: Grammar): SyntaxReport {
  const { spoiled } = diagnosis;
  const problems = [...diagnosis.problems];
  const damaged = [...spoiled];
  const lost = [...spoiled];
  const touched = [...spoiled, ...problems];
  for (const block of root.children) {
    if (block.hasError) lost.push(block);
    if (block.hasError || touched.some(({ start, end }) => start < block.end && block.start < end)) damaged.push(block);
    else {
      const problem = grammar.syntaxHints?.checkBlock?.(block);
      if (!problem) continue;
      problems.push(problem);
      damaged.push(block);
    }
  }
  problems.sort((a, b) => a.start - b.start);
  return { diagnostics: problems.map((problem) => toDiagnostic(uri, problem)), damaged, lost };
}

function toDiagnostic(uri: string, problem: SyntaxProblem): Diagnostic {
  const { code = 'syntax', message, label, help, related, fix } = problem;
  const locate = ({ start, end }: Span) => ({ uri, start, end });
  return {
    code,
    severity: 'error',
    message,
    location: locate(problem),
    label,
    help,
    related: related && [{ location: locate(related), label: related.label }],
    fixes: fix && [{ ...fix, edits: fix.edits.map((edit) => ({ ...locate(edit), text: edit.text })) }],
  };
}
