import { orchDialect } from '@orchlang/dialect-orch';
import { ORCH_DIALECTS } from '@orchlang/embed/project';
import { createParserRuntime, Workspace } from '@orchlang/language';
import { readFileSync } from 'node:fs';
import { findConfig } from '../config/find-config.ts';
import type { Settings } from '../config/load-config.ts';

/** The dialect of the file that a program starts from. */
export const ENTRY_DIALECT = orchDialect;
export const BUILT_IN_DIALECTS = ORCH_DIALECTS;
const DEFAULT_SETTINGS: Settings = { dialects: BUILT_IN_DIALECTS, severities: {}, warnings: [] };

export const parser = createParserRuntime({ read: (url) => Promise.resolve(readFileSync(url)) });

/** The one place where the command chooses its languages. Only a trusted folder's JavaScript is run. */
export async function settingsFor(folder: string, { isTrusted }: { readonly isTrusted: boolean }): Promise<Settings> {
  const path = findConfig(folder);
  if (path === undefined) return DEFAULT_SETTINGS;
  const { loadConfig } = await import('../config/load-config.ts');
  return loadConfig(path, { dialects: BUILT_IN_DIALECTS, parser, isTrusted });
}

export function createWorkspace({ dialects, severities }: Settings = DEFAULT_SETTINGS): Workspace {
  return new Workspace({ dialects, severities, parser });
}
