import { primaryLanguage } from '../../model/text/languages.js';
import { MONTHS } from '../../model/bib/date.js';
import { fromUtf8 } from '../../support/bytes.js';
import { platform } from '../../support/platform.js';
import { allRules, rulesIn, textOfRule, type Rule } from './rules.js';

/** The languages whose CSL locale is not named after their likeliest region: Catalan's is `ca-AD`, not `ca-ES`. */
const DIALECTS: Readonly<Record<string, string | undefined>> = { no: 'nb-NO', ca: 'ca-AD' };

/** The tag of CSL's locale for a language, and its JSON. */
function findLocale(tag: string): readonly [tag: string, source: string] | undefined {
  const language = primaryLanguage(tag);
  if (!/^[a-z]{2,3}$/.test(language) || !/^[a-z\d-]+$/i.test(tag)) return undefined;
  const likely = (base: string): string => `${language}-${new Intl.Locale(base).maximize().region ?? ''}`;
  const script = /^[a-z]+-[A-Z][a-z]{3}/.exec(tag)?.[0] ?? language;
  const candidates = [tag, `${language}-${language.toUpperCase()}`, likely(script), DIALECTS[language] ?? language];
  for (const candidate of candidates) {
    const data = platform().asset('csl-locales', candidate);
    if (data) return [candidate, fromUtf8(data)];
  }
  return undefined;
}

export const localeTag = (tag: string): string | undefined => findLocale(tag)?.[0];
export const localeSource = (tag: string): string | undefined => findLocale(tag)?.[1];

/** biblatex's names for the terms that CSL names otherwise. */
const KEYS: Readonly<Record<string, string | undefined>> = {
  issue: 'number',
  'et-al': 'andothers',
  'no date': 'nodate',
  'number-of-volumes': 'volume',
  'number-of-pages': 'page',
};

/** The terms of CSL's locale for a language, under biblatex's names. */
export function cslTerms(tag: string): { readonly key: string; readonly long: string; readonly short: string }[] {
  const source = localeSource(tag);
  const terms = source ? allRules(JSON.parse(source) as Rule).filter(({ name }) => name === 'term') : [];
  const forms = new Map(
    terms.map((term) => {
      const numbers = rulesIn(term);
      return [
        `${term.attrs.name ?? ''}/${term.attrs.form ?? 'long'}`,
        (numbers.length > 0 ? numbers : [term]).map(textOfRule),
      ];
    }),
  );
  return [...forms].flatMap(([id, longs]) => {
    const [name = '', form] = id.split('/');
    if ((form !== 'long' && form !== 'verb') || /ordinal|quote/.test(name)) return [];
    const shorts = forms.get(`${name}/${form === 'long' ? 'short' : 'verb-short'}`) ?? longs;
    const key =
      (form === 'verb' ? 'by' : '') + (MONTHS[Number(/^month-(\d+)$/.exec(name)?.[1]) - 1] ?? KEYS[name] ?? name);
    const others = name === 'et-al' ? forms.get('and others/long') : undefined;
    return (others ?? longs).map((long, plural) => ({
      key: plural ? `${key}s` : key,
      long,
      short: shorts[plural] ?? shorts[0] ?? long,
    }));
  });
}
