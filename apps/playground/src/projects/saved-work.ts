import { asProject, type Project } from './project.ts';

/** Each project has a key of its own, so that two tabs with different projects do not overwrite each other. */
const PROJECT_KEY = 'orch-playground:project:';
const SETTING_KEY = 'orch-playground:';
const VERSION = 1;

type Setting = 'theme' | 'project' | 'file';

/** By id, oldest first. What this version cannot read is left as it is. */
export function savedProjects(): Map<string, Project> {
  const keys = unlessRefused(() => Object.keys(localStorage)) ?? [];
  const projects = keys.sort().flatMap((key) => {
    if (!key.startsWith(PROJECT_KEY)) return [];
    const stored = unlessRefused(() => JSON.parse(localStorage.getItem(key) ?? '') as { version?: unknown } | null);
    const project = stored?.version === VERSION ? asProject(stored) : undefined;
    return project ? [[key.slice(PROJECT_KEY.length), project] as const] : [];
  });
  return new Map(projects);
}

export function newProjectId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
}

/** Says whether the browser took it. */
export function saveProject(id: string, project: Project): boolean {
  try {
    localStorage.setItem(PROJECT_KEY + id, JSON.stringify({ version: VERSION, ...project }));
    return true;
  } catch {
    return false;
  }
}

export function deleteProject(id: string): void {
  unlessRefused(() => localStorage.removeItem(PROJECT_KEY + id));
}

export function onSavedElsewhere(listener: (id: string) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key?.startsWith(PROJECT_KEY)) listener(key.slice(PROJECT_KEY.length));
  });
}

/** A tab keeps to its own choice, and a new one starts with the latest. */
export function recall(setting: Setting): string | undefined {
  const key = SETTING_KEY + setting;
  return unlessRefused(() => sessionStorage.getItem(key) ?? localStorage.getItem(key)) ?? undefined;
}

export function remember(setting: Setting, value: string): void {
  unlessRefused(() => [sessionStorage, localStorage].map((storage) => storage.setItem(SETTING_KEY + setting, value)));
}

/** A browser may be set to refuse all use of storage. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
