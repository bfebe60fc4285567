import { entryAt, headOf, isTrue, linesIn } from '../../lines.ts';
import { type PlatformRule, settingsIn, stringOf } from './refusal.ts';

const NEWER_KEYS = ['inbound', 'outbound', 'languages', 'session_language_switching'];
const OLDER_KEY = /^(inbound_|outbound_|voice_id$|pronunciation_dict$)/;

export const voiceSettings: PlatformRule = function* ({ document }) {
  const locales = ['default_locale', 'additional_locales']
    .flatMap((key) => stringOf(entryAt(document.root, 'language', key)).split(','))
    .map((locale) => locale.trim());
  const takesAll = ['all_additional_locales', 'adaptive'].some((key) => isTrue(document.root, 'language', key));

  for (const modality of document.nodesOfType('file.modality')) {
    const [name, keys] = [modality.get('name'), linesIn(modality).map(headOf)];
    if (name && name.text !== 'voice') yield { node: name, what: 'any modality but `voice`' };
    const [newer, older] = [
      keys.find(({ text }) => NEWER_KEYS.includes(text)),
      keys.find(({ text }) => OLDER_KEY.test(text)),
    ];
    if (newer && older) yield { node: older, what: `the older \`${older.text}\` beside \`${newer.text}\`` };

    for (const items of [['pronunciation_dict'], ['outbound', 'pronunciations']].map((keys) =>
      entryAt(modality, ...keys),
    )) {
      for (const item of items ? linesIn(items) : []) {
        const first = item.get('value') ?? item;
        const given = [first, ...linesIn(first)].map((entry) => headOf(entry).text);
        if (given.includes('grapheme') && given.includes('phoneme')) continue;
        yield { node: headOf(first), what: 'a pronunciation without `grapheme` and `phoneme`' };
      }
    }

    const languages = entryAt(modality, 'languages');
    for (const node of languages && locales.some(Boolean) && !takesAll ? settingsIn(languages).map(headOf) : []) {
      if (!locales.includes(document.nameOf(node)))
        yield { node, what: 'a voice for a locale that `language` does not name' };
    }
  }
};
