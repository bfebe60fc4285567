import { Language, LANGUAGE_VERSION, MIN_COMPATIBLE_VERSION } from 'web-tree-sitter';
import { messageOf } from '../diagnostics/guard.ts';
import { DialectError } from '../dialect/dialect-error.ts';
import { fileNameOf } from '../text/uri.ts';

type Source = Uint8Array | URL;

/** Loads a grammar's WASM, or says what is wrong with it. `locate` may fetch what a URL names. */
export async function loadLanguage(wasm: Source, locate: (source: Source) => Promise<Source>): Promise<Language> {
  const subject = wasm instanceof URL ? `the grammar \`${fileNameOf(wasm.href)}\`` : 'the grammar';
  let language: Language;
  try {
    language = await Language.load(await locate(wasm));
  } catch (cause) {
    const reason = messageOf(cause) || 'it is not a grammar that tree-sitter built';
    throw new DialectError(`${subject} cannot be loaded: ${reason}`, { cause });
  }
  const { abiVersion } = language;
  if (abiVersion >= MIN_COMPATIBLE_VERSION && abiVersion <= LANGUAGE_VERSION) return language;
  throw new DialectError(
    `${subject} was built for tree-sitter ABI ${abiVersion}, but ABI ${MIN_COMPATIBLE_VERSION} to ${LANGUAGE_VERSION} ` +
      `is needed: generate it with \`tree-sitter generate --abi ${LANGUAGE_VERSION}\`, and build it again`,
  );
}
