import type { LintPass, SyntaxNode } from '@orchlang/language';

const TYPE_OF_LITERAL: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  list: 'list',
  dict: 'object',
};
const JUDGED = ['string', 'number', 'boolean', 'list'];

/** A literal of another type than declared. The language converts values, so this is only a warning. */
export const typeMismatch: LintPass = {
  name: 'type-mismatch',
  run({ document, declarations, references, report }) {
    const typed = document.nodesOfType('variable', 'input');
    const typeOf = new Map(typed.map((node) => [declarations.byNode.get(node), node.get('value')]));
    const compare = (type: SyntaxNode | undefined, value: SyntaxNode | undefined): void => {
      const declared = (type?.get('object') ?? type)?.text ?? '';
      const actual = value && literalType(value);
      if (!type || !actual || actual === declared || !JUDGED.includes(declared)) return;
      report({
        code: 'type-mismatch',
        severity: 'warning',
        message: `this is of type \`${actual}\`, where \`${type.text}\` is declared`,
        location: document.locate(value),
        related: [{ location: document.locate(type), label: 'declared here' }],
      });
    };

    for (const declaration of typed) compare(declaration.get('value'), declaration.get('default'));
    for (const assignment of document.nodesOfType('set', 'argument')) {
      const name = assignment.get('variable') ?? assignment.get('key');
      const symbol = name && references.get(name.get('member') ?? name)?.target;
      if (symbol) compare(typeOf.get(symbol), assignment.get('value'));
    }
  },
};

function literalType({ type, text }: SyntaxNode): string | undefined {
  return type === 'constant' && text !== 'None' ? 'boolean' : TYPE_OF_LITERAL[type];
}
