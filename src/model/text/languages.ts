import { keysByWord } from '../../support/words.js';

/** For each BCP 47 tag, what babel, polyglossia and the language's own speakers call it. */
const NAMES_BY_TAG: Record<string, string> = {
  af: 'afrikaans',
  ar: 'arabic',
  be: 'belarusian',
  bg: 'bulgarian',
  ca: 'catalan',
  cs: 'czech',
  cy: 'welsh',
  da: 'danish',
  de: 'german ngerman germanb deutsch ger',
  'de-AT': 'austrian naustrian',
  'de-CH': 'swissgerman nswissgerman',
  el: 'greek',
  en: 'english',
  'en-AU': 'australian',
  'en-CA': 'canadian',
  'en-GB': 'british ukenglish',
  'en-NZ': 'newzealand',
  'en-US': 'american usenglish',
  eo: 'esperanto',
  es: 'spanish español',
  et: 'estonian',
  eu: 'basque',
  fa: 'persian farsi',
  fi: 'finnish',
  fr: 'french francais français fre',
  'fr-CA': 'acadian canadien',
  ga: 'irish',
  gl: 'galician',
  grc: 'ancientgreek polutonikogreek',
  he: 'hebrew',
  hi: 'hindi',
  hr: 'croatian',
  hu: 'hungarian magyar',
  hy: 'armenian',
  id: 'indonesian',
  is: 'icelandic',
  it: 'italian italiano',
  ja: 'japanese',
  ka: 'georgian',
  ko: 'korean',
  la: 'latin',
  lt: 'lithuanian',
  lv: 'latvian',
  mr: 'marathi',
  nb: 'norsk norwegian',
  nl: 'dutch nederlands dut',
  nn: 'nynorsk',
  pl: 'polish',
  pt: 'portuguese portuges português',
  'pt-BR': 'brazilian brazil',
  ro: 'romanian',
  ru: 'russian русский',
  sa: 'sanskrit',
  sk: 'slovak',
  sl: 'slovene slovenian',
  sr: 'serbian serbianc',
  sv: 'swedish',
  th: 'thai',
  tr: 'turkish',
  uk: 'ukrainian',
  ur: 'urdu',
  vi: 'vietnamese',
  yi: 'yiddish',
  zh: 'chinese pinyin chi 中文',
};

const TAGS = keysByWord(NAMES_BY_TAG);

/** What babel calls a language. */
export function languageName(tag: string): string {
  return NAMES_BY_TAG[tag]?.split(' ', 1)[0] ?? tag;
}

export function primaryLanguage(tag: string): string {
  return tag.split('-', 1)[0] ?? tag;
}

/** The BCP 47 tag for a language's name or code, if it is one we know. */
export function languageTag(name: string): string | undefined {
  const lowered = name.trim().toLowerCase();
  const named = TAGS.get(lowered) ?? TAGS.get(lowered.replace(/^lang/, ''));
  if (named || !/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/.test(lowered)) return named;
  try {
    const [tag = ''] = Intl.getCanonicalLocales(lowered.replaceAll('_', '-'));
    return Object.hasOwn(NAMES_BY_TAG, primaryLanguage(tag)) ? tag : undefined;
  } catch {
    return undefined;
  }
}

/** Scripts that one language has nearly to itself. Kana comes before Han, which Japanese uses too. */
const LANGUAGES_OF_SCRIPTS: readonly (readonly [RegExp, string])[] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'ja'],
  [/\p{sc=Hangul}/u, 'ko'],
  [/\p{sc=Greek}{4}/u, 'el'],
  [/\p{sc=Hebrew}{2}/u, 'he'],
  [/\p{sc=Armenian}/u, 'hy'],
  [/\p{sc=Georgian}/u, 'ka'],
  [/\p{sc=Thai}/u, 'th'],
];

/** The language of a text, where its script leaves no doubt. */
export function languageOfScript(text: string): string | undefined {
  if (!/[\u0370-\u1fff\u3040-\uffff]/.test(text)) return undefined;
  const latinLetters = text.match(/\p{sc=Latin}/gu)?.length ?? 0;
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  return latinLetters * 2 < letters ? LANGUAGES_OF_SCRIPTS.find(([script]) => script.test(text))?.[1] : undefined;
}
