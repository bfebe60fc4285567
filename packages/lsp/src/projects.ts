import { createParserRuntime, fileNameOf, folderOf, type ParserRuntime } from '@orchlang/language';
import { type OpenFile, Project, type ProjectEvents } from './project.ts';
import type { ProjectSettings, ServerConfig } from './server-config.ts';
import { isFolderless } from './uris.ts';

const SKIPPED_FOLDER = /^(\..*|node_modules|__pycache__|site-packages)$/;

/** The folders that hold source files: those under a root of the workspace, and any other while a file of it is open. */
export class Projects {
  readonly roots = new Set<string>();
  readonly #byFolder = new Map<string, Project>();
  readonly #config: ServerConfig;
  readonly #parser: ParserRuntime;
  readonly #events: ProjectEvents;

  constructor(config: ServerConfig, events: ProjectEvents) {
    this.#config = config;
    this.#parser = config.parser ?? createParserRuntime();
    this.#events = events;
  }

  /** The project of a file, or of a folder. */
  of(uri: string): Project | undefined {
    return this.#byFolder.get(folderOf(uri));
  }

  under(folder: string): Project[] {
    return [...this.#byFolder.values()].filter((project) => project.folder.startsWith(folder));
  }

  isInWorkspace(folder: string): boolean {
    const isSkipped = (name: string): boolean => SKIPPED_FOLDER.test(fileNameOf(name));
    return [...this.roots].some(
      (root) => folder.startsWith(root) && !folder.slice(root.length).split('/').some(isSkipped),
    );
  }

  async setOpen(uri: string, file: OpenFile): Promise<void> {
    const known = this.of(uri);
    const project = known ?? (await this.#create(folderOf(uri), file.languageId));
    await project.setOpen(uri, file);
    if (!known) await project.reload();
  }

  async close(uri: string): Promise<void> {
    await this.of(uri)?.close(uri);
    await this.dropIfUnused(folderOf(uri));
  }

  /** Reads these files of a folder, or all of it, from the host. */
  async reload(folder: string, only?: readonly string[]): Promise<void> {
    const known = this.of(folder);
    if (!known && !this.isInWorkspace(folder)) return;
    await (known ? known.reload(only) : (await this.#create(folder)).reload());
    await this.dropIfUnused(folder);
  }

  /** Starts a project afresh, with the settings that hold now. */
  async reconfigure(old: Project): Promise<void> {
    await old.dispose();
    const project = await this.#create(old.folder);
    for (const [uri, file] of old.openFiles) await project.setOpen(uri, file);
    await this.reload(old.folder);
  }

  async dropIfUnused(folder: string): Promise<void> {
    const project = this.of(folder);
    if (!project || project.openFiles.size > 0 || (project.hasSources && this.isInWorkspace(folder))) return;
    this.#byFolder.delete(folder);
    await project.dispose();
  }

  async #create(folder: string, languageId?: string): Promise<Project> {
    const { dialects, defaultDialect, severities } = await this.#settingsOf(folder, languageId);
    const options = { dialects, defaultDialect, severities, parser: this.#parser };
    const host = isFolderless(folder) ? undefined : this.#config.host;
    const project = new Project(folder, options, host, this.#events);
    this.#byFolder.set(folder, project);
    return project;
  }

  async #settingsOf(folder: string, languageId: string | undefined): Promise<ProjectSettings> {
    const config = this.#config;
    // A file that has never been saved has no extension, but the editor knows its language.
    if (isFolderless(folder)) {
      return config.dialects.some(({ name }) => name === languageId)
        ? { ...config, defaultDialect: languageId }
        : config;
    }
    try {
      const isOutside = this.roots.size > 0 && ![...this.roots].some((root) => folder.startsWith(root));
      const settings = await config.settingsFor?.(folder, { isOutside });
      settings?.warnings?.forEach((warning) => this.#events.onWarning(warning));
      return settings ?? config;
    } catch (error) {
      this.#events.onFault(error);
      return config;
    }
  }
}
