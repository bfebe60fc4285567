import type { Diagnostic, LintPass } from '@orchlang/language';
import { includedName, includesIn } from '../../names/facts.ts';
import { isKind, targetOf } from '../../names/symbols.ts';
import type { IncludeNode } from '../../nodes.generated.ts';

export const duplicateInclude: LintPass = {
  name: 'duplicate-include',
  run(file) {
    const { document, report } = file;
    const repeated = (include: IncludeNode, first: IncludeNode, message: string): Diagnostic => ({
      code: 'duplicate-name',
      severity: 'error',
      message,
      location: document.locate(include.get('name')),
      label: 'included again here',
      related: [{ location: document.locate(first.get('name')), label: 'first included here' }],
      help: 'remove one of them',
    });
    const isFile = (include: IncludeNode): boolean => isKind(targetOf(file, include.get('name')), 'agent', 'library');

    const firstWritten = new Map<string, IncludeNode>();
    const firstCalled = new Map<string, IncludeNode>();
    for (const { node: include, written: name, intended } of includesIn(document)) {
      if (name === undefined) continue;
      // One with an extension has an error of its own.
      const called = name === intended ? targetOf(file, include.get('name'))?.name : undefined;
      const [twin, namesake] = [firstWritten.get(name), called === undefined ? undefined : firstCalled.get(called)];
      if (twin) report(repeated(include, twin, `\`${name}\` is included twice`));
      // Python modules may share a package, as `os` and `os.path` do.
      else if (namesake && (isFile(include) || isFile(namesake))) {
        const message = `\`${includedName(namesake) ?? ''}\` and \`${name}\` are both called \`${called ?? ''}\``;
        report({
          ...repeated(include, namesake, message),
          label: 'the second of that name',
          help: 'rename one of the files',
        });
      }
      if (!twin) firstWritten.set(name, include);
      if (called !== undefined && !namesake) firstCalled.set(called, include);
    }
  },
};
