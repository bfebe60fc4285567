/** Names a character so that it can be told from the ones that it looks like, and found if it is invisible. */
export function describeCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[‘’‚“”„]/.test(character)) return `the curly quote \`${character}\``;
  if (character === '`') return 'a backtick';
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return `the invisible character ${code}`;
  return /\p{ASCII}/u.test(character) ? `\`${character}\`` : `\`${character}\` (${code})`;
}
