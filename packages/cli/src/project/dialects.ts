import { aeonDialect } from '@orchlang/dialect-aeon';
import { libDialect } from '@orchlang/dialect-lib';
import { orchDialect } from '@orchlang/dialect-orch';
import { createParserRuntime, Workspace } from '@orchlang/language';
import { readFile } from 'node:fs/promises';

/** The dialect of the file that a program starts from. */
export const ENTRY_DIALECT = orchDialect;

const parser = createParserRuntime({ read: (url) => readFile(url) });

/** The one place where the command chooses its languages. */
export function createWorkspace(): Workspace {
  return new Workspace({ dialects: [orchDialect, aeonDialect, libDialect], parser });
}
