import { type LintPass, replacement, type ResolvedFile, type SyntaxNode } from '@orchlang/language';
import { BUILT_INS } from '../names/built-ins.ts';
import { namesOf } from '../names/file-names.ts';
import { fileSymbolOf, normalizeName } from '../names/symbols.ts';
import { nodesOf } from '../nodes.ts';

const OPERAND_TYPES = new Set(['identifier', 'number', 'call', 'subscript', 'attribute', 'parenthesized']);
const TOKEN =
  /(?<name>[_\p{XID_Start}]\p{XID_Continue}*)(?:\.\p{XID_Continue}+)*|\d[\d_]*(?:\.\d*)?(?:e[-+]?\d+)?|\*\*|\/\/|[<>=!]=|\S/gu;
const OPERATOR = /^(and|or|in|[+*/%<>,]|\*\*|\/\/|.=)$/i;

/** `n // 2` is `n` and a comment, but whoever knows Python meant to divide. */
export const ambiguousComment: LintPass = {
  name: 'ambiguous-comment',
  run(file) {
    const { document, report } = file;
    for (const comment of nodesOf(document, 'comment')) {
      const dividend = comment.text.startsWith('//') ? operandBefore(file, comment) : undefined;
      const place = dividend?.ancestor('task', 'rule', 'declaration');
      const [divisor = ''] = comment.text.slice(2).split(/[#;]/);
      if (!dividend || !place || !isExpression(divisor, (name) => isKnown(file, place, name))) continue;
      // After a starting value that is written out, as in `int level = 1 // 1-5`, it is surely a comment.
      if (place.type === 'declaration' && dividend.type === 'number') continue;

      const slashes = document.locate({ start: comment.start, end: comment.start + 2 });
      const division = `int(${dividend.text} / ${divisor.trim()})`;
      const whole = document.locate({ start: dividend.start, end: slashes.end + divisor.trimEnd().length });
      const isSimple = /^[\p{XID_Continue}.]+$/u.test(divisor.trim()) && dividend.parent?.type !== 'binary';
      report({
        code: 'ambiguous-comment',
        severity: place.type === 'declaration' ? 'warning' : 'error',
        message: '`//` starts a comment, but this looks like a division',
        location: slashes,
        label: 'the rest of the line is left out',
        help: `write \`#\` for a comment, or \`${isSimple ? division : 'int(a / b)'}\` to divide`,
        fixes: [...(isSimple ? [replacement(whole, division, false)] : []), replacement(slashes, '#', false)],
      });
    }
  },
};

/** The operand that ends just before the comment on its line, if it is a value and not a statement or a target. */
function operandBefore({ document }: ResolvedFile, comment: SyntaxNode): SyntaxNode | undefined {
  const lineStart = document.lines.lineSpan(document.lines.positionAt(comment.start).line).start;
  const end = lineStart + document.text.slice(lineStart, comment.start).trimEnd().length;
  if (end === lineStart) return undefined;
  let operand: SyntaxNode | undefined;
  for (let node: SyntaxNode | undefined = document.root.nodeAt(end - 1); node?.end === end; node = node.parent) {
    if (OPERAND_TYPES.has(node.type)) operand = node;
  }
  return operand?.parent?.type === 'call_statement' || operand?.field === 'target' || operand?.field === 'name'
    ? undefined
    : operand;
}

/** Whether operands and operators take turns in the text, and all its names are known. */
function isExpression(text: string, isKnownName: (name: string) => boolean): boolean {
  let expectsOperand = true;
  let previous = '';
  for (const { 0: token, groups } of text.matchAll(TOKEN)) {
    const name = groups?.name;
    if (OPERATOR.test(token)) {
      if (expectsOperand) return false;
      expectsOperand = true;
    } else if (token === '(' || token === '[' || token === '-') {
      expectsOperand = true;
    } else if (token === ')' || token === ']') {
      if (expectsOperand && previous !== '(') return false;
      expectsOperand = false;
    } else {
      if (!expectsOperand || !(name === undefined ? /^\d/.test(token) : isKnownName(normalizeName(name)))) return false;
      expectsOperand = false;
    }
    previous = token;
  }
  // The name of a built-in is only a word, as in `// max`, until it is called.
  return !expectsOperand && !BUILT_INS.some(({ name }) => name === text.trim());
}

function isKnown(file: ResolvedFile, place: SyntaxNode, name: string): boolean {
  const self = fileSymbolOf(file);
  const { funcs, namespaces } = namesOf(file.project, self);
  let isLocal = false;
  place.walk((node) => {
    isLocal ||= node.type === 'identifier' && file.references.get(node)?.target?.name === name;
  });
  return (
    ['Private', 'Public', ...BUILT_INS.map((builtIn) => builtIn.name)].includes(name) ||
    self.members.some((member) => member.name === name && member.kind !== 'Task') ||
    [funcs, namespaces].some((scope) => scope.lookup(name).length > 0) ||
    isLocal
  );
}
