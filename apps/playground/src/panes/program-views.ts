import type { Files, Toolchain } from '@orchlang/browser';
import type { monaco } from '../editor/monaco.ts';
import type { OpenFiles } from '../editor/open-files.ts';
import { part } from '../widgets/elements.ts';
import { attempt } from '../widgets/notice.ts';
import { createGraphPane } from './graph-pane.ts';
import { createPythonPane } from './python-pane.ts';

const MILLISECONDS_OF_REST = 400;

/** Keeps the graph and the Python up to date. While an edit has errors, they show the last program that had none. */
export function connectProgramViews(orch: Toolchain<Files>, files: OpenFiles, editor: monaco.editor.ICodeEditor): void {
  const views = [createGraphPane(files), createPythonPane(editor)];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turns = 0;

  async function refresh(isOtherProject: boolean): Promise<void> {
    const turn = ++turns;
    const { program } = await orch.compile(files.texts());
    if (turn !== turns) return;
    part('stale').hidden = program !== undefined;
    if (program || isOtherProject) for (const show of views) show(program);
  }

  files.onLoad(() => attempt(refresh(true)));
  files.onEdit(() => {
    clearTimeout(timer);
    timer = setTimeout(() => attempt(refresh(false)), MILLISECONDS_OF_REST);
  });
}
