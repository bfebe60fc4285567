import { type Authorship, digestOf, type FileSet, removeGenerated, writeGenerated } from '../files/generated-files.ts';
import { kindAt } from '../files/kind-at.ts';
import { UsageError } from '../usage-error.ts';
import { readRecord, recordFileOf, recordOf } from './build-record.ts';

const HELP = 'build into a new folder';

/** Brings `out` up to date with `files`, and removes what only the last build had. */
export function writeOutput(toolName: string, out: string, built: FileSet): void {
  // Each is compared, digested and written, and text would be encoded for each of those.
  const files = new Map(
    [...built].map(([path, content]) => [path, typeof content === 'string' ? bytesOf(content) : content]),
  );
  if (kindAt(out) === 'file') throw new UsageError(`\`${out}\` is a file`, HELP);
  const record = recordFileOf(toolName);
  const earlier = readRecord(toolName, out);
  const isOurs: Authorship = (path, content) => path === record || earlier.get(path) === digestOf(content);
  const stale = [...earlier.keys()].filter((path) => !files.has(path));
  writeGenerated(
    toolName,
    out,
    new Map<string, string | Uint8Array>([...files, [record, recordOf(files)]]),
    isOurs,
    HELP,
  );
  removeGenerated(out, stale, isOurs);
}

/** Node copies ASCII several times faster if it is told that there is nothing to encode. */
function bytesOf(text: string): Buffer {
  return Buffer.from(text, Buffer.byteLength(text) === text.length ? 'latin1' : 'utf8');
}
