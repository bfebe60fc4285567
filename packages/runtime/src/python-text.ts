/** The oldest Python that the runtime runs on. */
export const OLDEST_PYTHON = [3, 10] as const;

/** A Python string literal on one line. JSON's escapes are all Python's too. */
export function pythonString(text: string): string {
  return JSON.stringify(text);
}

/** A Python string literal that keeps the text's lines, so that a person can read it. */
export function pythonBlock(text: string): string {
  const escaped = text.replace(/\\|'(?=''|'?$)|[^\P{Cc}\n\t]/gu, (character) =>
    character === '\\' || character === "'"
      ? `\\${character}`
      : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `'''\\\n${escaped}'''`;
}

/** Statements that any Python can read, and that end one which is too old. They need `sys`. */
export const VERSION_CHECK = `if sys.version_info < (${OLDEST_PYTHON.join(', ')}):
    sys.stderr.write("error: this program needs Python ${OLDEST_PYTHON.join('.')} or newer, and this is %d.%d\\n" % sys.version_info[:2])
    sys.exit(2)`;
