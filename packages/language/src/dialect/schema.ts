import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { ResolvedFile } from '../lint/lint-pass.ts';
import type { SyntaxNode } from '../parsing/syntax-node.ts';
import type { Fact } from '../symbols/fact.ts';
import type { BindContext, Reference } from '../symbols/resolve.ts';
import type { Document } from '../workspace/document.ts';

/** What a dialect's syntax means. Structure errors, name errors and editor features all follow from it. */
export interface SchemaInfo {
  /** By node type. A node that is not listed is only passed through. */
  readonly nodes: Readonly<Record<string, NodeSchema>>;
  /**
   * For a grammar in which one rule parses every `key: value`: gives a named node the type that `nodes` knows it by, or
   * `undefined` to leave it as it is. The nodes above it already have their types.
   */
  readonly classify?: (node: SyntaxNode, nodes: SchemaInfo['nodes']) => string | undefined;
  /** Makes each file an exported symbol, named after the file, whose members are its top-level declarations. */
  readonly file?: { readonly kind: string; readonly describe?: (document: Document) => SymbolDescription };
  /** Finds the references that `refers` cannot express. */
  readonly bind?: (context: BindContext) => void;
  /**
   * Says more about a name that is not found. What it gives is laid over the usual error. Names that it moves to one
   * `location` make one error, or none if an error is there already.
   */
  readonly explainUndefined?: (file: ResolvedFile, reference: Reference) => Partial<Diagnostic> | undefined;
  /** What a file tells the rest of its project, apart from its exports. */
  readonly facts?: (document: Document) => readonly Fact[];
  /** Gives two spellings of one name the same form. */
  readonly normalizeName?: (written: string) => string;
  /** The word in `# WORD: code`, a comment that silences a warning. */
  readonly ignoreDirective?: string;
}

export type Occurrence = 'one' | 'optional' | 'many' | 'at-least-one';

export interface NodeSchema {
  /** What users call it. A node with a label is a block: it may only stand where `contains` lists it. */
  readonly label?: string;
  /** Markdown, for hover and completion. */
  readonly doc?: string;
  /** In the snippet syntax of editors, such as `state ${1:name}`. */
  readonly snippet?: string;
  /** Says where the block belongs, when it is found somewhere else. */
  readonly whenMisplaced?: string;
  /** The blocks that may stand in it, at any depth up to the next node that has `contains`. */
  readonly contains?: Readonly<Record<string, Occurrence>>;
  /** Whether what is declared inside it is seen only there. Those symbols are the members of the one that it declares. */
  readonly scope?: boolean;
  readonly declares?: DeclarationSchema;
  readonly refers?: readonly ReferenceSchema[];
}

export interface DeclarationSchema {
  /** In the users' words, such as `state`. Two symbols of one kind and name in one scope are an error. */
  readonly kind: string;
  /** The field that holds the name. By default, `name`. */
  readonly field?: string;
  /** Whether the other files of the project see it. */
  readonly exported?: boolean;
  readonly describe?: (node: SyntaxNode, document: Document) => SymbolDescription;
}

export interface SymbolDescription {
  /** One line, such as a type or a signature. */
  readonly detail?: string;
  /** What other files need to know of it: JSON, with no positions. They are checked again when it changes. */
  readonly data?: unknown;
}

export interface ReferenceSchema {
  /** The kind of symbol that it names, or several. */
  readonly kind: string | readonly string[];
  /** The field that holds the name, or the names. By default the node itself is the name. */
  readonly field?: string;
  /** For `a.b`: the field of an earlier reference of this node, among whose target's members the name is looked up. */
  readonly memberOf?: string;
}

const tables = new WeakMap<SchemaInfo, ReadonlyMap<string, NodeSchema>>();

/** As a map, so that a node type such as `constructor` finds nothing. */
export function nodeSchemas(schema: SchemaInfo): ReadonlyMap<string, NodeSchema> {
  const table = tables.get(schema) ?? new Map(Object.entries(schema.nodes));
  tables.set(schema, table);
  return table;
}

/** Whether the schema declares symbols of this kind, and exports none of them. */
export function isLocalKind(schema: SchemaInfo, kind: string): boolean {
  let isDeclared = false;
  for (const { declares } of nodeSchemas(schema).values()) {
    if (declares?.kind !== kind) continue;
    if (declares.exported) return false;
    isDeclared = true;
  }
  return isDeclared && schema.file?.kind !== kind;
}

/** Runs the `classify` hook over a new tree, which nothing else has seen yet. */
export function classifyNodes(root: SyntaxNode, { classify, nodes }: SchemaInfo): void {
  if (!classify) return;
  root.walk((node) => {
    if (node.named && node.type !== 'ERROR') Object.assign(node, { type: classify(node, nodes) ?? node.type });
  });
}
