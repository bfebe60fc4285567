import { closestName, type LintPass, replacement } from '@orchlang/language';

/** The platform has more types than the four of the language itself. */
const TYPES = 'string number boolean object integer long currency id date datetime time timestamp'.split(' ');

export const unknownType: LintPass = {
  name: 'unknown-type',
  run({ document, report }) {
    for (const declaration of document.nodesOfType('variable', 'input', 'output')) {
      let type = declaration.get('value');
      while (type?.get('object')?.text === 'list' && type.type === 'index') type = type.get('index');
      if (!type || TYPES.includes(type.text)) continue;
      const location = document.locate(type);
      const meant = closestName(type.text, TYPES) ?? TYPES.find((known) => known.startsWith(type.text));
      report({
        code: 'unknown-type',
        severity: 'error',
        message: `\`${type.text}\` is not a type`,
        location,
        help: meant ? `did you mean \`${meant}\`?` : 'write `string`, `number`, `boolean`, `object` or `list[…]`',
        fixes: meant ? [replacement(location, meant, meant === type.text.toLowerCase())] : [],
      });
    }
  },
};
