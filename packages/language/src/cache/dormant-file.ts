import type { Document } from '../dialect/dialect-config.ts';
import { atOnce } from '../parsing/needing-grammars.ts';
import { deleteTrees } from '../parsing/wasm-tree.ts';
import { LineIndex } from '../text/line-index.ts';
import type { ProjectFile } from '../workspace/earlier-results.ts';
import { type IdentifiedFile, parseAndDeclare, type SourceFile } from '../workspace/source-file.ts';
import { restoreDeclared } from './declared-record.ts';
import type { FileRecord } from './snapshot.ts';

/** A file that takes part in its project through its record, and is parsed when something asks for its tree. */
export function dormantFile(source: IdentifiedFile, record: FileRecord): ProjectFile {
  let file: SourceFile | undefined;
  const parsed = (): SourceFile => {
    if (file) return file;
    const read = atOnce(parseAndDeclare(source));
    deleteTrees(read.trees);
    return (file = read.file);
  };
  const { declared, requests } = restoreDeclared(source.place.uri, record.declared);
  return { declared, requests, document: lazyDocument(source, () => parsed().document), parsed };
}

function lazyDocument({ place: { uri, path }, text, dialect }: IdentifiedFile, whole: () => Document): Document {
  return {
    uri,
    path,
    text,
    dialect,
    lines: new LineIndex(text),
    get root() {
      return whole().root;
    },
    get syntax() {
      return whole().syntax;
    },
    get misplaced() {
      return whole().misplaced;
    },
    nodesOfType: (...types) => whole().nodesOfType(...types),
    locate: ({ start, end }) => ({ uri, start, end }),
    nameOf: (span) => whole().nameOf(span),
  };
}
