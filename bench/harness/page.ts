import { readFileSync, writeFileSync } from 'node:fs';

/** Puts each text between the page's `<!-- bench NAME -->` and the next `<!-- /bench -->`. */
export function writeResults(page: string, texts: Readonly<Record<string, string>>): void {
  let content = readFileSync(page, 'utf8');
  for (const [name, text] of Object.entries(texts)) {
    const place = new RegExp(`(?<=<!-- bench ${name} -->).*?(?=<!-- /bench -->)`, 's');
    if (!place.test(content)) throw new Error(`${page} has no place for \`${name}\``);
    content = content.replace(place, () => `\n\n${text}\n\n`);
  }
  writeFileSync(page, content);
}
