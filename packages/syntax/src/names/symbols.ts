import {
  type FileContext,
  type ResolvedFile,
  type SymbolInfo,
  symbolsNamed,
  type SyntaxNode,
} from '@orchlang/language';
import type { CallableData, Parameter } from '@orchlang/python';
import type { Effects, OwnWrites } from '../effects/effects.ts';

export type TypeName = 'int' | 'float' | 'char' | 'string' | 'list' | 'tuple' | 'bool' | 'dict';

/** What a declaration with no value starts at, as ORCH writes it. */
export const STARTING_VALUES: Readonly<Record<TypeName, string>> = {
  int: '0',
  float: '0.0',
  char: '""',
  string: '""',
  list: '[]',
  tuple: '()',
  bool: 'false',
  dict: '{}',
};

/** The types whose values can change without an assignment. */
export const CONTAINER_TYPES: ReadonlySet<TypeName> = new Set(['list', 'tuple', 'dict']);

export interface VariableData {
  readonly type: TypeName;
  readonly isPublic: boolean;
  /** Whether its declaration gives it a starting value. */
  readonly hasValue: boolean;
}

/** Another dialect's callable has only the contract's fields. The lists of names are read only for inferred parameters. */
export interface FuncData extends CallableData {
  readonly owner: { readonly kind: 'agent' | 'library'; readonly name: string };
  /** Names that the body uses and does not define, in order of first appearance. */
  readonly freeNames: readonly string[];
  /** Those of them that stand where a `clones` function takes an agent. */
  readonly agentArguments: readonly string[];
  readonly resultAnnotation?: string;
}

export interface FileData {
  /** What it includes, as written. */
  readonly includes: readonly string[];
  /** Those of them that it uses as modules. Another dialect's library has no such list: it includes only libraries. */
  readonly usedAsModules?: readonly string[];
  /** Those of its dotted includes that are Python modules in any case. */
  readonly modules?: readonly string[];
  /** The targets of its rules. */
  readonly targets: readonly string[];
  /** Those of its conditions, which may call Funcs. */
  readonly routeEffects: Effects;
  /** @internal It follows from the members, and spares the graph a look at those of every agent. */
  readonly ownWrites?: OwnWrites | undefined;
}

/** Every kind of symbol in an ORCH project, with its data. This is all that the three dialects know of each other. */
interface DataByKind {
  graph: FileData;
  agent: FileData;
  library: FileData;
  global: VariableData;
  variable: VariableData;
  Task: { readonly effects: Effects };
  Func: FuncData;
  /** A Func's parameter is one too, with the detail `parameter`. */
  local: undefined;
  /** Such a local as a keyword argument sees it, which may be from another file. It has the same id. */
  parameter: undefined;
  /** A key of what a Func returns. */
  key: undefined;
  /** A Python module, under the first part of its name. */
  module: undefined;
  /** A key of `.env`. */
  setting: undefined;
  'built-in': undefined;
  /** `Private` and `Public`. */
  memory: undefined;
  /** `agentId`, and `agentError`. */
  'agent-id': undefined;
  /** The built-in library, and its members. */
  clones: undefined;
  'clones function': { readonly parameters: readonly Parameter[] };
}

export type SymbolKind = keyof DataByKind;
export type OrchSymbol<Kind extends SymbolKind = SymbolKind> = {
  [Each in Kind]: SymbolInfo<Each, DataByKind[Each]>;
}[Kind];
export type FileSymbol = OrchSymbol<'graph' | 'agent' | 'library'>;
export type MemorySymbol = OrchSymbol<'global' | 'variable'>;

export function isKind<Kind extends SymbolKind>(
  symbol: SymbolInfo | undefined,
  ...kinds: readonly Kind[]
): symbol is OrchSymbol<Kind> {
  return kinds.includes(symbol?.kind as Kind);
}

export function isMemory(symbol: SymbolInfo | undefined): symbol is MemorySymbol {
  return symbol?.kind === 'variable' || symbol?.kind === 'global';
}

export function memberNamed<Kind extends SymbolKind>(
  owner: SymbolInfo | undefined,
  kind: Kind,
  name: string,
): OrchSymbol<Kind> | undefined {
  if (!owner) return undefined;
  for (const member of symbolsNamed(owner.members, name)) if (member.kind === kind) return member as OrchSymbol<Kind>;
  return undefined;
}

export function fileSymbolOf({ declarations: { file } }: FileContext): FileSymbol {
  if (file?.kind !== 'agent' && !isKind(file, 'graph', 'library')) throw new Error('the file has no symbol');
  return file as FileSymbol;
}

/** What the name at `node` stands for. */
export function targetOf(file: ResolvedFile, node: SyntaxNode | undefined): OrchSymbol | undefined {
  return node && (file.references.get(node)?.target as OrchSymbol | undefined);
}

/** A symbol that no file declares. */
export function undeclaredSymbol<Kind extends SymbolKind>(
  kind: Kind,
  name: string,
  details: Partial<SymbolInfo<Kind, DataByKind[Kind]>> = {},
): SymbolInfo {
  return { id: `${kind}:${name}`, kind, name, data: undefined, members: [], ...details };
}

/** Python compares identifiers in this form, and so must we. It also evens out how file systems store accents. */
export function normalizeName(written: string): string {
  for (let at = 0; at < written.length; at++) if (written.charCodeAt(at) > 127) return written.normalize('NFKC');
  return written;
}
