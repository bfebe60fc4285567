/** A key, then a quoted value, which may span lines, or else the rest of the line. */
const ENTRY =
  /^[^\S\r\n]*(?:export[^\S\r\n]+)?(?:'([^']+)'|([^=#\s]+))[^\S\r\n]*=[^\S\r\n]*(?:'(?:\\'|[^'])*'|"(?:\\"|[^"])*"|.*)/gm;

/** The keys that a `.env` file sets. The checker never keeps their values. */
export function envKeys(text: string): string[] {
  return [...new Set([...text.matchAll(ENTRY)].map(([, quoted, bare = '']) => quoted ?? bare))];
}
