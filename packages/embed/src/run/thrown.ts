/** Anything can be thrown, even an object that refuses to become text. */
export function describeThrown(thrown: unknown): string {
  try {
    const isPlainData = typeof thrown === 'object' && thrown?.toString === Object.prototype.toString;
    return isPlainData ? JSON.stringify(thrown) : String(thrown);
  } catch {
    return 'something that has no text';
  }
}
