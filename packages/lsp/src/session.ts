import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { DiagnosticPublisher } from './diagnostic-publisher.ts';
import { Projects } from './projects.ts';
import type { ServerConfig } from './server-config.ts';
import { Turns } from './turns.ts';
import { ClientSpellings } from './uris.ts';

/** The state of one conversation with one client. */
export class Session {
  readonly connection: Connection;
  readonly config: ServerConfig;
  readonly client: ClientCapabilities;
  readonly turns = new Turns();
  readonly spellings = new ClientSpellings();
  readonly projects: Projects;
  readonly publisher: DiagnosticPublisher;
  readonly #background = new Set<Promise<unknown>>();
  readonly #shown = new Set<string>();
  #isShutDown = false;

  constructor(connection: Connection, config: ServerConfig, client: ClientCapabilities) {
    this.connection = connection;
    this.config = config;
    this.client = client;
    this.publisher = new DiagnosticPublisher(this);
    this.projects = new Projects(config, {
      onChange: (affected) => this.publisher.markStale(affected),
      onEarly: (found) => this.publisher.showEarly(found),
      onWarning: (message) => this.#showOnce(MessageType.Warning, message),
      onFault: (error) => this.reportFault(error),
    });
  }

  get isShutDown(): boolean {
    return this.#isShutDown;
  }

  /** From here on, requests are refused and the client is sent nothing but the answers that it is owed. */
  shutDown(): void {
    this.requireRunning();
    this.#isShutDown = true;
    this.publisher.stop();
  }

  requireRunning(): void {
    if (this.#isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'the server has been shut down');
  }

  /** For work that no request waits on. Its failure is reported, and the server goes on. */
  start(work: Promise<unknown>): void {
    const running: Promise<unknown> = work
      .catch((error: unknown) => this.reportFault(error))
      .finally(() => this.#background.delete(running));
    this.#background.add(running);
  }

  /** Waits for the work that has been started, such as the search for projects. Never call it in a turn. */
  async settle(): Promise<void> {
    await Promise.all(this.#background);
  }

  reportFault(error: unknown): void {
    if (error instanceof Error) this.#showOnce(MessageType.Error, error.message, error.stack);
    else this.#showOnce(MessageType.Error, String(error));
  }

  /** The same fault may come with every keystroke, or from every folder. */
  #showOnce(type: MessageType, message: string, forLog = message): void {
    if (this.#isShutDown || this.#shown.has(message)) return;
    this.#shown.add(message);
    try {
      this.connection.console.log(forLog);
      this.connection.sendNotification(ShowMessageNotification.type, { type, message }).catch(() => undefined);
    } catch {
      // The connection has closed, so there is nobody left to tell.
    }
  }
}
