/** A dialect, or a list of them, that cannot be used. The message says why, and is all that a user needs to see. */
export class DialectError extends Error {
  override readonly name = 'DialectError';
}
