import type { FileHost, ParserRuntime, WorkspaceOptions } from '@orchlang/language';
import type { Connection, InitializeParams } from 'vscode-languageserver';

/** How the files of one project are read and judged. */
export interface ProjectSettings extends Pick<WorkspaceOptions, 'dialects' | 'defaultDialect' | 'severities'> {
  /** About the settings themselves. The user is shown each one once. */
  readonly warnings?: readonly string[];
}

export interface ServerConfig extends Omit<ProjectSettings, 'warnings'> {
  /** Where files that are not open come from. With none, the open files are all that there is. */
  readonly host?: FileHost;
  readonly parser?: ParserRuntime;
  /**
   * Gives a folder settings of its own. It is asked about every folder of the workspace. If it gives `undefined` the
   * settings above hold; if it fails they hold too, and the user is shown why. `isOutside` marks a folder that is under
   * none of the workspace's folders, if it has any: what the user has trusted does not reach there.
   */
  readonly settingsFor?: (
    folder: string,
    place: { readonly isOutside: boolean },
  ) => Promise<ProjectSettings | undefined>;
  /** File names. When such a file changes, `settingsFor` is asked again about its folder and all below it. */
  readonly settingsFiles?: readonly string[];
  /** The server answers `initialize` once this is done. */
  readonly onBeforeInitialize?: (params: InitializeParams, connection: Connection) => void | Promise<void>;
  /** Each switch is on unless it is `false`. */
  readonly enableCompletionProvider?: boolean;
  readonly enableSemanticTokens?: boolean;
  readonly enableInlayHints?: boolean;
  readonly enableFormatting?: boolean;
}
