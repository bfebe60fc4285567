import { type LintPass, replacement } from '@orchlang/language';
import { isBuiltInInclude } from '../../names/built-ins.ts';
import { includesIn } from '../../names/facts.ts';
import { fileNamed } from '../../names/project-names.ts';
import { fileSymbolOf } from '../../names/symbols.ts';
import { integerLiteral } from '../../nodes.ts';

const isName = (text: string): boolean => /^[_\p{XID_Start}]\p{XID_Continue}*$/u.test(text);

/** The `Include` for a path down into a folder of the project. */
function withDots(written: string): string | undefined {
  const parts = written.replace(/^["']?(\.[/\\])?|(\.\w+)?["']?$/g, '').split(/[/\\]/);
  return parts.length > 1 && parts.every(isName) ? parts.join('.') : undefined;
}

export const invalidInclude: LintPass = {
  name: 'invalid-include',
  run(file) {
    const { document, project, report } = file;
    const isGraph = fileSymbolOf(file).kind === 'graph';
    const invalid = { code: 'invalid-include', severity: 'error' } as const;
    for (const { node: include, written: name, intended } of includesIn(document)) {
      const count = include.get('count');
      if (name === intended && !count) continue;
      const location = document.locate(include.get('name'));
      const dotted = withDots(include.get('name').text);
      const isAtHand = fileNamed(project, isGraph ? 'agent' : 'library', intended) !== undefined;

      if (name !== undefined && name !== intended && (isGraph || isAtHand)) {
        report({
          ...invalid,
          message: '`Include` takes a name without its extension',
          location,
          help: `write \`Include ${intended}\``,
          fixes: [replacement(location, intended, true)],
        });
      } else if (name === undefined && /^[\w-]+-\w+$/.test(include.get('name').text)) {
        report({
          ...invalid,
          message: 'a name cannot have a `-` in it',
          location,
          help: `name the file with \`_\`, and write \`Include ${intended.replaceAll('-', '_')}\``,
        });
      } else if (name === undefined && dotted) {
        report({
          ...invalid,
          message: '`Include` takes a name, not a path',
          location,
          help: `write \`Include ${dotted}\``,
          fixes: [replacement(location, dotted, false)],
        });
      } else if (name === undefined && isAtHand && isName(intended)) {
        report({
          ...invalid,
          message: '`Include` takes a bare name, not a path or a string',
          location,
          help: `write \`Include ${intended}\``,
          // A path may lead to another file of that name.
          fixes: [replacement(location, intended, !/[/\\]/.test(include.get('name').text))],
        });
      } else if (name === undefined) {
        report({
          ...invalid,
          message: '`Include` takes a name, not a path',
          location,
          help: "put the file in the project's folder, and give its name without the extension",
        });
      } else if (count && (!isGraph || isBuiltInInclude(name))) {
        report({
          ...invalid,
          message: 'only an agent can have clones, and only the .orch file creates them',
          location: document.locate(count),
        });
      } else if (count && (integerLiteral(count) ?? 0) < 1) {
        report({
          ...invalid,
          message: 'the number of clones must be a whole number from 1 up, written out',
          location: document.locate(count),
        });
      }
    }
  },
};
