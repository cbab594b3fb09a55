// The abbreviations with which notes point to a work, and to a page of it.
import { primaryLanguage } from '../../../model/text/languages.js';
import type { Expansion } from '../alignment.js';
import type { Lexicon } from '../lexicon.js';

/** For "cf.", "op. cit." and "loc. cit.", which no built-in style prints and CSL's locales do not spell out. */
const WORDS: Readonly<Record<string, readonly [string, string, string] | undefined>> = {
  cs: ['srovnej', 'citované dílo', 'na citovaném místě'],
  da: ['jævnfør', 'i det anførte værk', 'på det anførte sted'],
  de: ['vergleiche', 'im angegebenen Werk', 'am angegebenen Ort'],
  en: ['compare', 'in the work cited', 'in the place cited'],
  es: ['confróntese', 'en la obra citada', 'en el lugar citado'],
  fr: ['voir', 'ouvrage cité', 'à l’endroit cité'],
  it: ['confronta', 'opera citata', 'luogo citato'],
  nb: ['jamfør', 'i det anførte verk', 'på det anførte sted'],
  nl: ['vergelijk', 'in het aangehaalde werk', 'op de aangehaalde plaats'],
  pl: ['porównaj', 'dzieło cytowane', 'w miejscu cytowanym'],
  pt: ['confira', 'na obra citada', 'no lugar citado'],
  sv: ['jämför', 'anfört arbete', 'på anfört ställe'],
};

type Words = Pick<Expansion, 'expansion' | 'lang'>;
type Meaning = (lang: string, lexicon: Lexicon) => Words | undefined;

const inLanguage =
  (index: number): Meaning =>
  (lang) => {
    const expansion = WORDS[lang]?.[index];
    return expansion === undefined ? undefined : { expansion };
  };
const german =
  (expansion: string): Meaning =>
  (lang) => ({ expansion, ...(lang !== 'de' && { lang: 'de' }) });
const ibidem: Meaning = (_, lexicon) => {
  const phrase = lexicon.phrases('ibidem').find(({ lang }) => lang === undefined);
  return phrase && { expansion: phrase.long };
};

const alone = (source: string): RegExp => new RegExp(String.raw`(?<![\p{L}\d./-])(?:${source})(?![\p{L}-])`, 'gu');

/** Lawyers leave out the full stops. "vgl." is Dutch too, and there it has the Dutch word. */
const POINTERS: readonly (readonly [RegExp, Meaning])[] = [
  [alone(String.raw`[Ii]b[ií]d\.?|IBID\.?`), ibidem],
  [alone(String.raw`[Cc]fr?\.|[Cc]fr?(?= \p{L})`), inLanguage(0)],
  [alone(String.raw`[Oo]p\.? ?[Cc]it\.?`), inLanguage(1)],
  [alone(String.raw`[Ll]oc\.? ?[Cc]it\.?`), inLanguage(2)],
  [alone(String.raw`[Ee]bda?\.?`), german('ebenda')],
  [alone(String.raw`[Aa]\. ?a\. ?O\.?|aaO\.?`), german('am angegebenen Ort')],
  [
    alone(String.raw`[Vv]gl\.?`),
    (lang, lexicon) => (lang === 'nl' ? inLanguage(0) : german('vergleiche'))(lang, lexicon),
  ],
];

const BEFORE_NUMBER = /(?<![\p{L}\d./])\p{L}{1,4}\.(?= ?(\d+(?: ?\p{Pd} ?\d| ?ff?\b)?))/gu;
/** In "§ 3 Abs. 1 S. 2", "S." is a sentence of a law. */
const IN_LAW = /(?:§|\bAbs\b|\bArt\b)[^,;]{0,16}$/;

function pagesIn(outline: string, lexicon: Lexicon): Expansion[] {
  return [...outline.matchAll(BEFORE_NUMBER)].flatMap(({ 0: printed, 1: number = '', index: start }) => {
    const terms = [...lexicon.phrases('page'), ...lexicon.phrases('pages')].filter(({ short }) => short === printed);
    const [term] = terms;
    if (!term || IN_LAW.test(outline.slice(Math.max(0, start - 20), start))) return [];
    const key = /\D/.test(number) ? 'pages' : term.key;
    const { long, lang } = lexicon.phrases(key).find((phrase) => phrase.lang === term.lang) ?? term;
    return { start, end: start + printed.length, expansion: long, ...(lang && { lang }) };
  });
}

/** In the order of the text. A quotation is left as its author wrote it. */
export function abbreviationsIn(outline: string, lang: string, lexicon: Lexicon): Expansion[] {
  const pointers = POINTERS.flatMap(([pattern, meaning]) =>
    [...outline.matchAll(pattern)].flatMap(({ 0: printed, index: start }) => {
      const words = meaning(primaryLanguage(lang).toLowerCase(), lexicon);
      return words ? { start, end: start + printed.length, ...words } : [];
    }),
  );
  return [...pointers, ...pagesIn(outline, lexicon)].sort((a, b) => a.start - b.start);
}
