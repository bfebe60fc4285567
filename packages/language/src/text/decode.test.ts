import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const TEXT = 'café “5 €”';

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['utf-16be', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['windows-1252', false, Buffer.from('caf\xe9 \x935 \x80\x94', 'latin1')],
])('%s, with a byte order mark: %s', (encoding, hasByteOrderMark, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, hasByteOrderMark });
});

test('an empty file is text', () => {
  expect(decodeText(new Uint8Array())?.text).toBe('');
});

test.each([
  ['a picture', [0x89, 0x50, 0x4e, 0x47, 0, 0]],
  ['UTF-16 cut in half', [0xff, 0xfe, 0x61]],
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]],
  ['bytes that contradict their mark', [0xef, 0xbb, 0xbf, 0xe9]],
])('%s is not', (_, bytes) => {
  expect(decodeText(Uint8Array.from(bytes))).toBeUndefined();
});
