import { basename } from 'node:path';
import { ProcessExecution, Task, tasks, TaskScope, type Uri, workspace } from 'vscode';
import { AS_NODE, saveProject } from './saved-project.ts';

/** Runs the program as a task, which gives it a terminal for `input()` and Ctrl-C, and involves no shell. */
export async function run(orchPath: string, file: Uri): Promise<void> {
  const project = await saveProject(file);
  if (project.target.includes('${')) {
    throw new Error('The editor would read the "${" in this path as a variable. Use `orch run` in a terminal.');
  }
  const python = workspace.getConfiguration('orch', file).get<string>('python');
  const args = [orchPath, 'run', ...(python ? ['--python', python] : []), project.target];
  const task = new Task(
    { type: 'process', id: project.target },
    workspace.getWorkspaceFolder(file) ?? TaskScope.Workspace,
    `run ${basename(project.target)}`,
    'orch',
    new ProcessExecution(process.execPath, args, { cwd: project.folder, env: AS_NODE }),
    [],
  );
  task.presentationOptions = { clear: true, echo: false, focus: true };
  await tasks.executeTask(task);
}
