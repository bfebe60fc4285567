import { closestName } from '../diagnostics/closest-name.ts';
import { type Diagnostic, replacement } from '../diagnostics/diagnostic.ts';
import type { Location } from '../text/location.ts';
import { fileNameOf } from '../text/uri.ts';
import type { DialectConfig } from './dialect-config.ts';
import { DialectError } from './dialect-error.ts';

export interface DialectChoices {
  readonly dialects: readonly DialectConfig[];
  /** The name of the dialect for a file that neither names one nor has a known extension. */
  readonly defaultDialect?: string | undefined;
}

export interface DialectSelection {
  readonly dialect: DialectConfig | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether it is in a language that only shares the dialect's extension. */
  readonly isForeign?: boolean;
}

const FIRST_TEN_LINES = /^(?:[^\r\n]*(?:\r\n?|\n)?){10}/;
const ANNOTATION = /^(\uFEFF?[ \t]*#[ \t]*@dialect:[ \t]*)([^\s=]+)(?:[ \t]*=[ \t]*(\S*))?/m;

/** The longest extension counts, so that one dialect can own `.test.x` and another `.x`. */
export function dialectByExtension(uri: string, dialects: readonly DialectConfig[]): DialectConfig | undefined {
  const name = fileNameOf(uri).toLowerCase();
  let owner: DialectConfig | undefined;
  let longest = 0;
  for (const dialect of dialects) {
    for (const extension of dialect.extensions) {
      if (extension.length > longest && name.endsWith(extension.toLowerCase())) {
        owner = dialect;
        longest = extension.length;
      }
    }
  }
  return owner;
}

/** Throws if the order of the list would decide which dialect gets a file. */
export function rejectRivals(dialects: readonly DialectConfig[]): void {
  const names = new Set<string>();
  const owners = new Map<string, string>();
  for (const { name, extensions } of dialects) {
    if (names.has(name.toLowerCase())) throw new DialectError(`two dialects are named \`${name}\``);
    names.add(name.toLowerCase());
    for (const extension of new Set(extensions.map((written) => written.toLowerCase()))) {
      const rival = owners.get(extension);
      if (rival !== undefined) {
        throw new DialectError(`the dialects \`${rival}\` and \`${name}\` both claim the extension \`${extension}\``);
      }
      owners.set(extension, name);
    }
  }
}

/** Leaves out each of `builtIn` whose name or extension another of the dialects has. */
export function withoutReplaced(
  dialects: readonly DialectConfig[],
  builtIn: readonly DialectConfig[],
): DialectConfig[] {
  const claimsOf = ({ name, extensions }: DialectConfig): string[] =>
    [name, ...extensions].map((each) => each.toLowerCase());
  const claimed = new Set(dialects.filter((dialect) => !builtIn.includes(dialect)).flatMap(claimsOf));
  return dialects.filter(
    (dialect) => !builtIn.includes(dialect) || !claimsOf(dialect).some((claim) => claimed.has(claim)),
  );
}

/** A file's dialect: the one in its `# @dialect: NAME[=MAJOR[.MINOR]]` line, else its extension's, else the default. */
export function selectDialect(
  uri: string,
  text: string,
  { dialects, defaultDialect }: DialectChoices,
): DialectSelection {
  const byName = (name: string | undefined): DialectConfig | undefined =>
    dialects.find((dialect) => isSameName(dialect.name, name));
  const implied = dialectByExtension(uri, dialects) ?? byName(defaultDialect);
  const annotation = ANNOTATION.exec(FIRST_TEN_LINES.exec(text)?.[0] ?? '');
  if (!annotation) return { dialect: implied, diagnostics: [] };

  const [whole, lead = '', name = '', version] = annotation;
  const start = annotation.index + lead.length;
  const dialect = byName(name);
  const aliased = [dialect ?? implied].find((each) => each?.aliases?.some((alias) => isSameName(alias, name)));
  if (aliased) return { dialect: aliased, diagnostics: [] };
  if (!dialect) {
    const error = unknownDialect(name, { uri, start, end: start + name.length }, dialects, implied);
    const isMisspelt = closestName(name, [...dialects.map((each) => each.name), ...(implied?.aliases ?? [])]);
    const message = isMisspelt ? undefined : implied?.explainForeign?.(name);
    if (message === undefined) return { dialect: implied, diagnostics: [error] };
    return { dialect: implied, diagnostics: [{ ...error, message, fixes: [] }], isForeign: true };
  }
  if (version === undefined) return { dialect, diagnostics: [] };
  const end = annotation.index + whole.length;
  return { dialect, diagnostics: checkVersion(dialect, version, { uri, start: end - version.length, end }) };
}

function isSameName(one: string, other: string | undefined): boolean {
  return one.toLowerCase() === other?.toLowerCase();
}

function unknownDialect(
  name: string,
  location: Location,
  dialects: readonly DialectConfig[],
  implied: DialectConfig | undefined,
): Diagnostic {
  const names = dialects.map((dialect) => dialect.name);
  const likely = closestName(name, names) ?? implied?.name;
  return {
    code: 'unknown-dialect',
    severity: 'error',
    message: `there is no dialect named \`${name}\``,
    location,
    help: `the installed dialects are ${names.map((known) => `\`${known}\``).join(', ')}`,
    fixes: (likely ? [likely] : names).map((known) => replacement(location, known, false)),
  };
}

function checkVersion({ name, version }: DialectConfig, wanted: string, location: Location): Diagnostic[] {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const [wantedMajor, wantedMinor = 0] = /^\d+(\.\d+){0,2}$/.test(wanted) ? wanted.split('.').map(Number) : [];
  if (wantedMajor === major && wantedMinor <= minor) return [];
  return [
    {
      code: 'dialect-version',
      severity: wantedMajor === major ? 'warning' : 'error',
      message:
        wantedMajor === undefined
          ? 'a dialect version is written as MAJOR or MAJOR.MINOR'
          : `this file asks for \`${name}\` ${wanted}, but ${version} is installed`,
      location,
      fixes: [replacement(location, `${String(major)}.${String(minor)}`, false)],
    },
  ];
}
