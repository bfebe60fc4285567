import { eastAsianWidth } from 'get-east-asian-width';

/** Control characters, and those that reorder the text around them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** Text from a program, made harmless for a terminal: tabs become spaces, and other control characters escapes. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character === '\t' ? '    ' : `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

/** How many terminal cells printable text takes. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
