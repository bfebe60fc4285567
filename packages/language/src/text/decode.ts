export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const STRICT_UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** Reads a file as editors save them. Bytes that are not text give `undefined`. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  for (const encoding of marked ? [marked] : (['utf-8', 'windows-1252'] as const)) {
    const text = decodeStrictly(bytes, encoding);
    if (text === undefined) continue;
    return text.includes('\0') ? undefined : { text, encoding, hasByteOrderMark: marked !== undefined };
  }
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  const decoder = encoding === 'utf-8' ? STRICT_UTF_8 : new TextDecoder(encoding, { fatal: true });
  try {
    // Some Node releases read Windows-1252 as Latin-1 unless they are asked to stream.
    return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}
