import type { Location } from '../text/location.ts';
import type { Diagnostic } from './diagnostic.ts';

const SEVERITIES: readonly unknown[] = ['error', 'warning', 'note', 'hint'];

/** No compiler checks a pass that is written in JavaScript. Throwing here blames it, and not whoever shows its finding. */
export function rejectMalformed({ code, severity, message, location, related = [] }: Diagnostic): void {
  if (typeof code !== 'string' || typeof message !== 'string') {
    throw new Error('a diagnostic needs a `code` and a `message`');
  }
  if (!SEVERITIES.includes(severity)) throw new Error(`the \`severity\` must be one of ${SEVERITIES.join(', ')}`);
  if ((location && !isLocation(location)) || !related.every((label) => isLocation(label.location))) {
    throw new Error('a `location` needs `uri`, `start` and `end`: make it with `document.locate(node)`');
  }
}

function isLocation({ uri, start, end }: Partial<Location> = {}): boolean {
  return typeof uri === 'string' && Number.isInteger(start) && Number.isInteger(end);
}
