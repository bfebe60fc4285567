import {
  childOf,
  decodeText,
  type Encoding,
  type FileHost,
  readFromHost,
  Workspace,
  type WorkspaceOptions,
} from '@orchlang/language';

/** A file whose text comes from the editor. */
export interface OpenFile {
  readonly text: string;
  readonly version: number;
  readonly languageId: string;
}

export interface ProjectEvents {
  /** The diagnostics of these files may have changed. */
  readonly onChange: (affected: Iterable<string>) => void;
  readonly onWarning: (message: string) => void;
  readonly onFault: (error: unknown) => void;
}

const BINARY = { text: undefined, encoding: 'binary' } as const;

/** One folder: its open files, laid over what the host has. */
export class Project {
  readonly folder: string;
  readonly workspace: Workspace;
  readonly openFiles = new Map<string, OpenFile>();
  /** What the workspace has from the host, with the form that it came in. */
  readonly #stored = new Map<string, Encoding | 'binary' | undefined>();
  readonly #host: FileHost | undefined;
  readonly #events: ProjectEvents;

  constructor(folder: string, options: WorkspaceOptions, host: FileHost | undefined, events: ProjectEvents) {
    this.folder = folder;
    this.workspace = new Workspace(options);
    this.#host = host;
    this.#events = events;
  }

  /** A folder of binary files that happen to have a dialect's extension is no project. */
  get hasSources(): boolean {
    return [...this.#stored].some(([uri, form]) => form !== 'binary' && this.workspace.document(uri));
  }

  async setOpen(uri: string, file: OpenFile): Promise<void> {
    this.openFiles.set(uri, file);
    this.#stored.delete(uri);
    await this.#report(uri, this.workspace.setFile(uri, file.text, { open: true }));
  }

  /** Unsaved text is dropped, and the file is gone if the host does not have it. */
  async close(uri: string): Promise<void> {
    if (!this.openFiles.delete(uri)) return;
    await this.#delete(uri);
    await this.reload([uri]);
  }

  /** Brings these files, or all, up to date with the host. */
  async reload(only?: readonly string[]): Promise<void> {
    if (!this.#host) return;
    // A folder that cannot be listed has been deleted, or was never on the host.
    const entries = await this.#host.list(this.folder).catch(() => []);
    const present = new Set(entries.flatMap(({ name, isFolder }) => (isFolder ? [] : childOf(this.folder, name))));
    for (const uri of only ?? new Set([...present, ...this.#stored.keys()])) {
      if (this.openFiles.has(uri) || !this.workspace.wants(uri)) continue;
      if (present.has(uri)) await this.#read(this.#host, uri);
      else if (this.#stored.has(uri)) await this.#delete(uri);
    }
  }

  /** Frees the trees of open files. The project is not used afterwards. */
  async dispose(): Promise<void> {
    this.#events.onChange(this.workspace.documents().map(({ uri }) => uri));
    for (const uri of this.openFiles.keys()) await this.workspace.deleteFile(uri);
  }

  async #read(host: FileHost, uri: string): Promise<void> {
    const content = await readFromHost(host, uri);
    const { text = content, encoding } = content instanceof Uint8Array ? (decodeText(content) ?? BINARY) : {};
    const isKnown = text !== '' && text === this.workspace.document(uri)?.text && encoding === this.#stored.get(uri);
    this.#stored.set(uri, encoding);
    if (!isKnown) await this.#report(uri, this.workspace.setFile(uri, content));
  }

  async #delete(uri: string): Promise<void> {
    this.#stored.delete(uri);
    await this.#report(uri, this.workspace.deleteFile(uri));
  }

  /** A file whose grammar cannot be loaded does not keep the others out. */
  #report(uri: string, change: Promise<Iterable<string>>): Promise<void> {
    return change.then(this.#events.onChange, (error: unknown) => {
      this.#events.onFault(error);
      this.#events.onChange([uri]);
    });
  }
}
