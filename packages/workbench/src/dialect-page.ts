import { type DialectConfig, Workspace } from '@orchlang/language';
import { formatFiles } from '@orchlang/language/internal/rewriting';
import { createWebParser } from '@orchlang/web/parser';
import { createEditor, monaco } from './editor/monaco.ts';
import { uriOf } from './editor/open-files.ts';
import type { Formatting, PageLanguage } from './page-language.ts';
import type { Project } from './projects/project.ts';
import { startWorkbench, type Workbench } from './start-workbench.ts';
import { part } from './widgets/elements.ts';
import { attempt } from './widgets/notice.ts';

type Files = Project['files'];
type Load = (files: Files) => Promise<Workspace>;

/** Starts a playground that knows nothing of its language but the dialects. */
export function startDialectPage(
  dialects: readonly DialectConfig[],
  described: Pick<PageLanguage, 'id' | 'configuration' | 'examples'>,
): Promise<void> {
  const extensions = dialects.flatMap((dialect) => dialect.extensions);
  const [extension = ''] = extensions;
  const parser = createWebParser();
  const load: Load = async (files) => {
    const workspace = new Workspace({ dialects, parser, root: uriOf('').toString() });
    for (const [name, text] of Object.entries(files)) {
      const uri = uriOf(name).toString();
      if (workspace.wants(uri)) await workspace.setFile(uri, text);
    }
    return workspace;
  };
  const language: PageLanguage = {
    ...described,
    tabOrder: extensions,
    languageOf: (name) => (extensions.some((each) => name.toLowerCase().endsWith(each)) ? described.id : 'plaintext'),
    resources: dialects.flatMap(({ resources = [], rootMarkers = [] }) => [...resources, ...rootMarkers]),
    newProject: { name: 'untitled', files: { [`main${extension}`]: '' } },
    newFile: { name: `other${extension}`, note: `End its name with ${extensions.join(' or ')}.`, textOf: () => '' },
    renameNote: 'This renames only the file. To rename what it declares, press F2 on the name in the code.',
    format: dialects.some(({ format }) => format) ? async (files) => formatted(await load(files)) : undefined,
  };
  return startWorkbench(language, (workbench) => {
    if (dialects.some(({ compile, link }) => compile ?? link)) connectOutput(workbench, load);
    else part('results').remove();
    return undefined;
  });
}

function formatted(workspace: Workspace): Formatting {
  const { changes, obstacles } = formatFiles(workspace);
  return {
    changed: Object.fromEntries(changes.map(({ document, text }) => [document.path, text])),
    broken: [...new Set(obstacles.flatMap(({ location }) => (location ? workspace.pathOf(location.uri) : [])))],
  };
}

/** Shows what the open file builds to. While an edit has errors, the last output without any stays. */
function connectOutput({ files }: Workbench, load: Load): void {
  const model = monaco.editor.createModel('', 'plaintext');
  createEditor(part('output'), {
    model,
    readOnly: true,
    tabFocusMode: true,
    renderLineHighlight: 'none',
    ariaLabel: 'Output',
  });
  let turns = 0;

  async function refresh(isOtherFile: boolean): Promise<void> {
    const turn = ++turns;
    const uri = uriOf(files.shown).toString();
    const workspace = await load(files.texts());
    if (turn !== turns) return;
    const built = workspace.document(uri) ? workspace.build(uri).files : [];
    part('stale').hidden = built !== undefined;
    if (!built && !isOtherFile) return;
    const sections = built?.map(({ path, text }) => (built.length > 1 ? `── ${path}\n${text}` : text)) ?? [];
    part('output-name').textContent = built?.length === 1 ? (built[0]?.path ?? '') : 'Output';
    model.applyEdits([{ range: model.getFullModelRange(), text: sections.join('\n') }]);
  }

  files.onShow(() => attempt(refresh(true)));
  files.onSettle((isOtherProject) => attempt(refresh(isOtherProject)));
}
