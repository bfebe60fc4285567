import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Bytes by name. It never throws: whatever goes wrong with a cache only costs time. */
export interface Store {
  /** Gives the bytes if they are whole, and were written with this fingerprint. */
  read(name: string, fingerprint: string): Buffer | undefined;
  /** Takes the place of what the name held before. */
  write(name: string, fingerprint: string, bytes: Uint8Array): void;
  pathOf(name: string): string;
}

export interface Limits {
  readonly files: number;
  readonly bytes: number;
}

const LIMITS: Limits = { files: 500, bytes: 256 * 2 ** 20 };

/** A file is a digest of this, its fingerprint and its bytes, and then those bytes. */
const FORMAT = 'orchlang cache 1';
const DIGEST_BYTES = 32;
const OUR_FILE = /^[\da-f]{32}(\.|$)/;

/** Gives no store if the folder cannot be made, or if somebody else could put a program in it for us to run. */
export function openStore(folder: string, limits = LIMITS): Store | undefined {
  if (!ifPossible(() => makePrivate(folder))) return undefined;
  const pathOf = (name: string) => join(folder, digestOf(name).toString('hex', 0, 16));
  return {
    pathOf,
    read: (name, fingerprint) =>
      ifPossible(() => {
        const file = readFileSync(pathOf(name));
        const bytes = file.subarray(DIGEST_BYTES);
        return digestOf(fingerprint, bytes).equals(file.subarray(0, DIGEST_BYTES)) ? bytes : undefined;
      }),
    write(name, fingerprint, bytes) {
      ifPossible(() => writeAtOnce(pathOf(name), Buffer.concat([digestOf(fingerprint, bytes), bytes])));
      ifPossible(() => dropOldest(folder, limits));
    },
  };
}

function digestOf(text: string, bytes: Uint8Array = new Uint8Array()): Buffer {
  return createHash('sha256').update(`${FORMAT}\0${text}\0`).update(bytes).digest();
}

function makePrivate(folder: string): boolean {
  const user = process.getuid?.();
  let nearest = folder;
  while (!statSync(nearest, { throwIfNoEntry: false }) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  // Under `sudo`, HOME may still be the user's, and root's folders there would be in their way.
  if (user === 0 && statSync(nearest).uid !== 0) return false;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(folder);
  return user === undefined || (uid === user && (mode & 0o022) === 0);
}

function writeAtOnce(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${randomUUID()}`;
  try {
    writeFileSync(draft, bytes, { mode: 0o600 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function dropOldest(folder: string, limits: Limits): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats = OUR_FILE.test(name) && statSync(join(folder, name), { throwIfNoEntry: false });
    return stats ? { name, size: stats.size, written: stats.mtimeMs } : [];
  });
  let bytes = 0;
  for (const [index, { name, size }] of files.sort((a, b) => b.written - a.written).entries()) {
    bytes += size;
    if (index >= limits.files || bytes > limits.bytes) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

export function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
