import type { Fix, LintPass } from '@orchlang/language';

export const immutableVariable: LintPass = {
  name: 'immutable-variable',
  run({ document, declarations, references, report }) {
    const nodeOf = new Map(document.nodesOfType('variable').map((node) => [declarations.byNode.get(node), node]));
    for (const reference of references.values()) {
      const declaration = reference.isWrite && reference.target ? nodeOf.get(reference.target) : undefined;
      const [modifier, type] = [declaration?.get('modifier'), declaration?.get('value')];
      if (!type || declaration?.hasError || modifier?.text === 'mutable') continue;
      const edit = { ...document.locate({ start: type.start, end: type.start }), text: 'mutable ' };
      const fix: Fix = { title: 'Declare it `mutable`', edits: [edit], certain: false };
      report({
        code: 'immutable-variable',
        severity: 'error',
        message: `\`${reference.name}\` cannot be assigned, because it is ${modifier ? '`linked`' : 'not `mutable`'}`,
        location: document.locate(reference),
        related: [{ location: document.locate(modifier ?? type), label: 'declared here' }],
        help: modifier ? 'the platform sets a linked variable: use another one' : `declare it \`mutable ${type.text}\``,
        fixes: modifier ? [] : [fix],
      });
    }
  },
};
