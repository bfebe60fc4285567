import type {
  BindContext,
  Document,
  Fact,
  FileContext,
  FileRequest,
  NodeSchema,
  Occurrence,
  Reference,
  ResolvedFile,
  SchemaInfo,
  SymbolInfo,
} from '@orchlang/language';
import { withOwnWrites } from './effects/own-writes.ts';
import { bindKeywordArguments } from './names/bind-keywords.ts';
import { bindFuncs, type FileScopes, fileScopesOf } from './names/bind-names.ts';
import { describeFunc } from './names/describe.ts';
import { type Advice, explainUndefined } from './names/explain-undefined.ts';
import { type FileData, type FileSymbol, normalizeName } from './names/symbols.ts';
import { bindResultKeys } from './results/bind-keys.ts';

export type Block = 'include' | 'declaration' | 'private_block' | 'task' | 'func' | 'route';
export type Blocks = Partial<Record<Block, Partial<NodeSchema>>>;

/** What a dialect says of its files. */
export interface FileKind {
  /** What such a file is to the others. */
  readonly kind: FileSymbol['kind'];
  readonly contains: Partial<Record<Block, Occurrence>>;
  /** What its blocks declare, and how an editor presents them. */
  readonly blocks: Blocks;
  readonly describe: (document: Document) => FileData;
  readonly requests: (document: Document) => FileRequest[];
  readonly facts: (document: Document) => Fact[];
  /** What to say of an undefined name, in place of a guess at its spelling. */
  readonly advise: (file: ResolvedFile, reference: Reference) => Advice | undefined;
  /** The variables that `Private.` reaches, if they are not the file's own. */
  readonly variablesInReach?: (file: FileContext) => readonly SymbolInfo[];
  /** Resolves the names in its ORCH code. */
  readonly bindCode?: (context: BindContext, scopes: FileScopes) => void;
  /** Resolves the rest, once the names in all code are known. */
  readonly bind?: (context: BindContext) => void;
}

/** Every dialect knows every block, so that it can say where a misplaced one belongs. */
const BLOCKS: Record<Block, NodeSchema> = {
  include: { label: 'Include', snippet: 'Include ${1:name}' },
  declaration: {
    label: 'declaration',
    snippet: '${1|int,float,string,char,bool,list,tuple,dict|} ${2:name} = ${3:value}',
    whenMisplaced:
      "an agent's variables belong in a `Private { }` block of its .aeon file, and globals in the .orch file",
  },
  private_block: {
    label: 'Private',
    whenMisplaced: '`Private` blocks belong in an .aeon file',
    contains: { declaration: 'many' },
  },
  task: { label: 'Task', whenMisplaced: 'Tasks belong in an .aeon file', contains: {} },
  func: { label: 'Func', whenMisplaced: 'Funcs belong in an .aeon or a .lib file', contains: {} },
  route: {
    label: 'Route',
    snippet: 'Route {\n\t${1:on_start} : $0\n}',
    whenMisplaced: 'Routes belong in an .orch or an .aeon file',
    contains: {},
  },
};

/** `Include` and `Func`, as agents and libraries have them. */
export function funcBlocks(owner: 'agent' | 'library'): Blocks {
  return {
    include: { doc: 'Makes a `.lib` file, the `clones` library or a Python module usable in this file.' },
    func: {
      doc: 'A function whose body is Python.',
      snippet: 'Func ${1:name}(${2:parameters}) {\n\t${0:return}\n}',
      declares: { kind: 'Func', describe: (node, document) => describeFunc(node, document, owner) },
    },
  };
}

export function schemaOf(files: FileKind): SchemaInfo {
  const { kind, contains, blocks, describe, requests, facts } = files;
  const nodes = Object.entries(BLOCKS).map(([type, block]) => [type, { ...block, ...blocks[type as Block] }] as const);
  return {
    nodes: { ...Object.fromEntries(nodes), source_file: { contains } },
    file: { kind, describe: (document) => ({ data: describe(document) }), summarize: withOwnWrites },
    requests,
    facts,
    bind(context) {
      const scopes = fileScopesOf(context, files.variablesInReach?.(context));
      files.bindCode?.(context, scopes);
      bindFuncs(context, scopes);
      bindKeywordArguments(context);
      bindResultKeys(context);
      files.bind?.(context);
    },
    explainUndefined: (file, reference) => explainUndefined(file, reference, files.advise(file, reference)),
    normalizeName,
    ignoreDirective: 'orch-ignore',
  };
}
