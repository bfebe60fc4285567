import { fileNameOf, type LintPass } from '@orchlang/language';

export const severalEntries: LintPass = {
  name: 'several-entries',
  run({ document, project, report }) {
    const uris = project.exports('graph').map(({ id }) => id);
    if (uris.length < 2 || uris[0] === document.uri) return;
    report({
      code: 'several-entries',
      severity: 'error',
      message: `a project has one .orch file, but this folder has ${uris.map((uri) => `\`${fileNameOf(uri)}\``).join(' and ')}`,
      location: document.locate({ start: 0, end: 0 }),
      help: `name the one to run, as in \`orch run ${fileNameOf(document.uri)}\`, or give each a folder of its own`,
    });
  },
};
