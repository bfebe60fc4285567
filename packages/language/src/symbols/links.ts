import type { Fact, FactKind } from './fact.ts';
import { type DeclaredFile, layoutOf, type Level, type WrittenLink } from './levels.ts';
import { type Name, readName } from './qualified-name.ts';
import { symbolsNamed } from './symbol.ts';

/** A symbol's parent, type or dependency, with what another file needs to find out which symbol that is. */
export interface Link {
  readonly role: WrittenLink['role'];
  readonly name: Name;
  /** Cut down to what bears on this name, so that few edits change them. */
  readonly levels: readonly Level[];
}

/** Its subject is the id of the symbol that has it. */
export const LINK: FactKind<Link> = { name: '@orchlang/language link' };

export function linksOf(file: DeclaredFile): Fact<Link>[] {
  const { links, levelsAt, isSeenAt } = layoutOf(file);
  return links.map(({ holder, role, node, kinds, from }) => {
    const { name } = readName([node], kinds, file.document);
    const [first = ''] = name.parts;
    const levels = levelsAt(from).map((level) => ({
      ...level,
      symbols: symbolsNamed(level.symbols, first).filter((each) => !each.isNamespace && isSeenAt(each, node.start)),
      imports: level.imports.filter(({ as = first }) => as === first),
    }));
    return { kind: LINK, subject: holder.id, value: { role, name, levels }, location: file.document.locate(node) };
  });
}

export function fingerprintOfLink(link: Link): string {
  return JSON.stringify(link, function (this: object, key, value: unknown) {
    return (key === 'location' || key === 'range') && 'id' in this ? undefined : value;
  });
}
