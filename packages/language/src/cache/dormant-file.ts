import type { Document } from '../dialect/dialect-config.ts';
import { atOnce } from '../parsing/needing-grammars.ts';
import { deleteTrees } from '../parsing/wasm-tree.ts';
import { LineIndex } from '../text/line-index.ts';
import type { ProjectFile } from '../workspace/earlier-results.ts';
import { withRefinement } from '../workspace/entries.ts';
import { unpack } from '../workspace/packed-entries.ts';
import { type IdentifiedFile, parseAndDeclare, type SourceFile } from '../workspace/source-file.ts';
import { restoreEntries } from './entries-record.ts';
import { fromJson } from './json.ts';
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
  const document = lazyDocument(source, () => parsed().document);
  const packed = restoreEntries(source.place.uri, source.text, record.entries);
  return {
    document,
    requests: fromJson(record.requests),
    entries: () => withRefinement(document, unpack(packed)),
    packed: source.dialect.schemaInfo.refineExport ? undefined : packed,
    parsed,
  };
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
