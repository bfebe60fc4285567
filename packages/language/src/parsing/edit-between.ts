import { Edit, type Point } from 'web-tree-sitter';

/**
 * The one edit that turns `before` into `after`: all that lies between their common start and their common end.
 * With `changedFrom`, all from that offset on is part of it too.
 */
export function editBetween(before: string, after: string, changedFrom = Infinity): Edit {
  const shorter = Math.min(before.length, after.length, changedFrom);
  let startIndex = 0;
  while (startIndex < shorter && before.charCodeAt(startIndex) === after.charCodeAt(startIndex)) startIndex++;
  let [oldEndIndex, newEndIndex] = [before.length, after.length];
  while (
    changedFrom === Infinity &&
    Math.min(oldEndIndex, newEndIndex) > startIndex &&
    before.charCodeAt(oldEndIndex - 1) === after.charCodeAt(newEndIndex - 1)
  ) {
    oldEndIndex--;
    newEndIndex--;
  }
  return new Edit({
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  });
}

function pointAt(text: string, index: number): Point {
  let [row, lineStart] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1))
    [row, lineStart] = [row + 1, at + 1];
  return { row, column: index - lineStart };
}
