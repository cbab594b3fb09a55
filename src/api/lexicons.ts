import { STRING_SETS } from '../../styles/index.js';
import { cslTerms } from '../processors/csl/locales.js';
import { BibStrings } from '../processors/native/locale/bib-strings.js';
import type { JournalList } from '../model/bib/journals.js';
import { primaryLanguage } from '../model/text/languages.js';
import { Lexicon, phrasesOf, type Phrase } from '../reading/recognise/lexicon.js';
import { memoised } from '../support/memoised.js';
import { builtInLocale, hasLocale } from './locales.js';

/** What BibTeX's and publishers' styles print in English, and neither our styles nor CSL's locale has. */
const MORE_ENGLISH: readonly Phrase[] = [
  { key: 'edition', long: 'edition', short: 'edn.' },
  { key: 'edition', long: 'edition', short: 'edn' },
  { key: 'editor', long: 'editor', short: 'ed' },
  { key: 'editors', long: 'editors', short: 'eds' },
  { key: 'pages', long: 'pages', short: 'pp' },
  { key: 'pages', long: 'pages', short: 'p.' },
  { key: 'volume', long: 'volume', short: 'vol' },
  { key: 'translator', long: 'translator', short: 'tr.' },
  { key: 'supplement', long: 'supplement', short: 'suppl.' },
  { key: 'proceedings', long: 'proceedings', short: 'proc.' },
  { key: 'techreport', long: 'technical report', short: 'tech. rept.' },
  { key: 'phdthesis', long: 'PhD dissertation', short: 'Ph.D. diss.' },
  { key: 'standard', long: 'standard', short: 'std.' },
  { key: 'dissertation', long: 'dissertation', short: 'diss.' },
];

/** With the capital, the noun is part of the abbreviation, so the period before it is not taken to end a sentence. */
const THESES: readonly Phrase[] = [
  { key: 'phdthesis', long: 'doctoral dissertation', short: 'Ph.D. Dissertation' },
  { key: 'phdthesis', long: 'doctoral thesis', short: 'Ph.D. Thesis' },
];

function builtInPhrases(lang: string): Phrase[] {
  if (!hasLocale(lang)) return [];
  // A set of strings falls back on its English words, which must not count as words of another language.
  const sets = Array.from(STRING_SETS.values(), (set) =>
    primaryLanguage(lang) === 'en' ? set : { ...set, terms: { ...set.terms, en: {} } },
  );
  return [undefined, ...sets].flatMap((set) => phrasesOf(new BibStrings(builtInLocale(lang), set)));
}

/** The words of the built-in styles and of CSL in a language. A list in any language may have English ones too. */
export function lexiconOf(
  lang: string,
  journals: JournalList | undefined,
  moreEnglish = MORE_ENGLISH,
): { readonly lexicon: Lexicon; readonly isKnown: boolean } {
  const isEnglish = primaryLanguage(lang) === 'en';
  const builtIn = builtInPhrases(lang);
  const csl = cslTerms(lang);
  const others = [...builtIn, ...csl].find(({ key, long, short }) => key === 'andothers' && long !== short);
  const latin = others ? [{ ...others, short: 'et al.' }] : [];
  const english = isEnglish
    ? []
    : [...builtInPhrases('en-US'), ...moreEnglish].map((phrase) => ({ ...phrase, lang: 'en' }));
  return {
    lexicon: new Lexicon([[...builtIn, ...(isEnglish ? moreEnglish : [])], [...csl, ...latin], english], journals),
    isKnown: builtIn.length + csl.length > 0,
  };
}

/** Lists in one language share their words. The journals are no part of these. */
export const lexiconFor: (lang: string) => Lexicon = memoised(
  (lang) => lexiconOf(lang, undefined, [...MORE_ENGLISH, ...THESES]).lexicon,
);
