import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a misspelling of, if any is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let closest: string | undefined;
  let closestDistance = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= closestDistance) continue;
    const slips = countSlips(typed, candidate.toLowerCase());
    if (slips < closestDistance) [closest, closestDistance] = [candidate, slips];
  }
  return closest;
}

/** Edit distance, where two swapped neighbours are one slip of the fingers. */
function countSlips(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  if (edits !== 2 || typed.length !== meant.length) return edits;
  let at = 0;
  while (typed[at] === meant[at]) at++;
  return typed[at] === meant[at + 1] && typed[at + 1] === meant[at] ? 1 : 2;
}
