import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordEntries, restoreEntries } from '../cache/entries-record.ts';
import { type Entry, entryOf } from './entries.ts';
import { hashOfKey } from './packed-entries.ts';
import { ProjectIndex } from './project-index.ts';

/** Their keys have the same hash. */
const TWINS = ['bhpxed', 'gxbdqa'];
const URIS = ['a', 'b', 'c', 'd'];

const exported = (uri: string, name: string, data: number): Entry =>
  entryOf(uri, 'export', 'k', name, { id: `${uri}#${name}`, kind: 'k', name, data, members: [] });
const packed = (uri: string, entries: readonly Entry[]) => restoreEntries(uri, '', recordEntries(entries)!);

const name = fc.constantFrom('x', ...TWINS);
const content = fc.array(fc.tuple(name, fc.nat(1)), { maxLength: 3 });
const step = fc.record({
  action: fc.constantFrom('read', 'read', 'peek', 'preview', 'publish', 'forget'),
  uri: fc.constantFrom(...URIS),
  name: fc.option(name, { nil: undefined }),
  content,
});

test('an index of packed files answers, and wakes readers, as one of published files does', () => {
  expect(hashOfKey('export', 'k', TWINS[0])).toBe(hashOfKey('export', 'k', TWINS[1]));
  const start = fc
    .shuffledSubarray(URIS)
    .chain((uris) => fc.tuple(...uris.map((uri) => fc.tuple(fc.constant(uri), content))));
  fc.assert(
    fc.property(start, fc.array(step, { minLength: 12, maxLength: 20 }), (files, steps) => {
      const [plain, lazy] = [new ProjectIndex(), new ProjectIndex()];
      for (const [uri, symbols] of files) {
        const entries = symbols.map((each) => exported(uri, ...each));
        plain.publish(uri, entries);
        expect(lazy.publishPacked(uri, packed(uri, entries))).toBe(true);
      }
      for (const { action, uri, name, content } of steps) {
        const entries = content.map((each) => exported(uri, ...each));
        const perform = (index: ProjectIndex) => {
          if (action === 'publish') return index.publish(uri, entries);
          if (action === 'forget') index.forgetReads(uri);
          if (action === 'preview') return index.preview(new Map([[uri, entries]]))('export', 'k', name);
          return index.readingFor(action === 'read' ? uri : undefined)('export', 'k', name);
        };
        expect(perform(lazy)).toEqual(perform(plain));
      }
    }),
    { seed: 20_261_221, numRuns: 300 },
  );
});

test('a file is taken packed only while it is new, and nothing has been read', () => {
  const index = new ProjectIndex();
  const offer = (uri: string) => index.publishPacked(uri, packed(uri, [exported(uri, 'x', 0)]));
  index.publish('a', [exported('a', 'x', 0)]);
  expect([offer('a'), offer('b'), offer('b')]).toEqual([false, true, false]);
  index.readingFor()('export', 'k', 'y');
  expect(offer('c')).toBe(false);
});

test('a read with no reader gives the same list each time', () => {
  const index = new ProjectIndex();
  index.publishPacked('a', packed('a', [exported('a', 'x', 0)]));
  const [first, second] = [1, 2].map(() => index.readingFor()('export', 'k', undefined));
  expect(first).toHaveLength(1);
  expect(second).toBe(first);
});
