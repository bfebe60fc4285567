import { closestName, type LintPass, replacement } from '@orchlang/language';
import { keyUsesIn } from './bind-keys.ts';
import { hasShapedResults } from './known-values.ts';

export const unknownKey: LintPass = {
  name: 'unknown-key',
  run(file) {
    const { document, report } = file;
    if (!hasShapedResults(file)) return;
    for (const { node, span, known } of keyUsesIn(file)) {
      const name = document.text.slice(span.start, span.end);
      const keys = [
        ...new Set([...known.parts.flatMap(({ shape }) => Object.keys(shape.keys ?? {})), ...known.changedKeys]),
      ];
      if (keys.includes(name)) continue;
      const [meant, location] = [closestName(name, keys), document.locate(span)];
      // Other code may have added the key, and `get` does not fail without it.
      const isCertain = !known.isLent && node.type === 'subscript';
      report({
        code: 'unknown-key',
        severity: isCertain ? 'error' : 'warning',
        message: `the result of \`${known.parts[0]?.func.name ?? ''}\` has no key \`${name}\` here`,
        location,
        help: meant ? `did you mean \`${meant}\`?` : `the keys are ${keys.map((key) => `\`${key}\``).join(', ')}`,
        fixes: meant === undefined ? [] : [replacement(location, meant, false)],
      });
    }
  },
};
