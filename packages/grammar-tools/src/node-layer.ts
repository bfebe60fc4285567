import { IndentationText, Project, QuoteKind, Writers } from 'ts-morph';

interface TypeReference {
  readonly type: string;
  readonly named: boolean;
}

interface Field {
  readonly multiple: boolean;
  readonly required: boolean;
  readonly types: readonly TypeReference[];
}

/** An entry of tree-sitter's `node-types.json`. */
export interface NodeType extends TypeReference {
  readonly fields?: Readonly<Record<string, Field>>;
  readonly subtypes?: readonly TypeReference[];
}

/** Writes one TypeScript type for each named node, so that a misspelt field or a forgotten case fails to compile. */
export function writeNodeLayer(nodeTypes: readonly NodeType[]): string {
  const file = new Project({
    useInMemoryFileSystem: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces, quoteKind: QuoteKind.Single },
  }).createSourceFile('nodes.ts');
  const named = nodeTypes.filter((node) => node.named);

  file.addImportDeclaration({
    leadingTrivia: '// Generated from the grammar by `orch-grammar build`. Do not edit.\n\n',
    isTypeOnly: true,
    namedImports: ['TypedNode'],
    moduleSpecifier: '@orchlang/language',
  });
  file.addTypeAliases(
    named.map(({ type, fields = {}, subtypes }) => ({
      isExported: true,
      name: typeName(type),
      type: (writer) => {
        if (subtypes) return writer.write(union(subtypes));
        const properties = Object.entries(fields).map(([name, field]) => property(name, field));
        if (properties.length === 0) return writer.write(`TypedNode<${quote(type)}>`);
        writer.write(`TypedNode<${quote(type)}, `);
        Writers.objectType({ properties })(writer);
        return writer.write('>');
      },
    })),
  );
  file.addInterface({
    isExported: true,
    name: 'NodeTypes',
    properties: named.filter((node) => !node.subtypes).map(({ type }) => ({ name: type, type: typeName(type) })),
  });
  file.formatText({ indentSize: 2 });
  return file.getFullText();
}

function property(name: string, { multiple, required, types }: Field) {
  const type = union(types);
  const element = types.length > 1 && types.some(({ named }) => named) ? `(${type})` : type;
  return { name, hasQuestionToken: !multiple && !required, type: multiple ? `${element}[]` : type };
}

function union(types: readonly TypeReference[]): string {
  const nodes = types.filter(({ named }) => named).map(({ type }) => typeName(type));
  const tokens = types.filter(({ named }) => !named).map(({ type }) => quote(type));
  return [...nodes, ...(tokens.length > 0 ? [`TypedNode<${tokens.join(' | ')}>`] : [])].join(' | ');
}

/** `if_statement` gives `IfStatementNode`. */
function typeName(type: string): string {
  return `${type.replace(/(?:^_*|_+)(.)/g, (_, letter: string) => letter.toUpperCase())}Node`;
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
