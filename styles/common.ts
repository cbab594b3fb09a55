import {
  asTerm,
  bibmacro,
  brackets,
  capitalised,
  choose,
  date,
  eachRelated,
  eprintUrl,
  field,
  followedBy,
  has,
  isInteger,
  languageTag,
  linkedTo,
  omit,
  ordinal,
  parens,
  plainText,
  prefixed,
  primaryLanguage,
  seq,
  term,
  termBefore,
  termCounting,
  termsIn,
  transformed,
  unit,
  value,
  valueOf,
  when,
  type Condition,
  type Content,
  type Context,
  type Format,
  type Part,
} from '../src/style-api.js';

/** Keeps a term with its number. */
export const TIE = '\u00a0';

/** "vol. 3". */
export const after =
  (key: string): Format =>
  (content) =>
    seq(term(key), TIE, content);

/** "3rd ser." */
export const before =
  (key: string): Format =>
  (content) =>
    seq(content, TIE, term(key));

/** "3 vols." */
export const volumeCount: Format = (content) => seq(content, TIE, termCounting('volumes', 'volumes'));

/** "ISBN: 0-1". */
export const labelled =
  (key: string): Format =>
  (content) =>
    seq(term(key), unit(': ', content));

/** "2nd ed.", or the words that the field gives. */
export function edition(inWords: Format = (content): Content => content): Format {
  return (content) => when(isInteger('edition'), before('edition')(ordinal(content)), inWords(content));
}

/** "3rd ser.", "new ser.", or the name of a journal's series. */
export const journalSeries: Format = (content) =>
  when(isInteger('series'), before('jourser')(ordinal(content, 'series')), asTerm(content));

export const isSet =
  (option: 'doi' | 'eprint' | 'isbn' | 'url' | 'related'): Condition =>
  (context) =>
    context.options[option];

/** A format for some entry types, given as one string. */
export function forTypes(types: string, format: Format): Record<string, Format> {
  return Object.fromEntries(types.split(' ').map((type) => [type, format]));
}

/** The drivers for some entry types, given as one string. */
export function driversFor(types: string, driver: Content): Record<string, Content> {
  return Object.fromEntries(types.split(' ').map((type) => [type, driver]));
}

const archiveOf = (context: Context): string => context.text('eprinttype').toLowerCase().replace(' ', '');

export const eprintAddress = (context: Context): string | undefined =>
  eprintUrl(context.text('eprinttype'), context.text('eprint'));

export const archiveName: Part = transformed(
  (text, context) =>
    context.hasTerm(`eprint${archiveOf(context)}`) ? [{ kind: 'term', key: `eprint${archiveOf(context)}` }] : text,
  value('eprinttype'),
);

export const eprintLink: Part = linkedTo(eprintAddress, field('eprint'));

/** "arXiv: 1008.2849 [cs.DS]". */
export const eprint: Part = bibmacro(
  'eprint',
  when(
    (context) => context.options.eprint && context.pending('eprint'),
    seq(
      when(has('eprinttype'), archiveName, term('eprint')),
      unit(': ', eprintLink),
      unit(
        ' ',
        choose((context) => (archiveOf(context) === 'arxiv' ? brackets : parens)(field('eprintclass'))),
      ),
    ),
  ),
);

function isListLanguage(context: Context): boolean {
  const items = valueOf(context.entry, 'language', 'list')?.items ?? [];
  return (
    items.length === 1 && primaryLanguage(languageTag(plainText(items[0])) ?? '') === primaryLanguage(context.lang)
  );
}

/** The languages of a work, unless its only one is that of the list. */
export const languages: Part = when(isListLanguage, '', asTerm(field('language'), 'lang'));

/** Whether the entry has the same value in a field as the one that it is printed in. */
export function sharesWithParent(context: Context, name: string, outer = context.parent): boolean {
  return JSON.stringify(context.entry.fields.get(name)) === JSON.stringify(outer?.entry.fields.get(name));
}

/** A related work does not repeat the author, or failing that the editor, of the entry that it is printed in. */
export const withoutSharedNames: Part = choose((context) => {
  const lead = context.parent?.has('author') ? 'author' : 'editor';
  return sharesWithParent(context, lead) ? omit(lead) : undefined;
});

/** "1959 by Publisher, Place", leaving out what the later edition has too. */
export const firstPublication: Part = seq(
  date('date', { parts: 'year' }),
  when(
    (context) => !sharesWithParent(context, 'publisher'),
    unit(
      ' ',
      prefixed(
        seq(term('bypublisher'), ' '),
        field('publisher'),
        when((context) => !sharesWithParent(context, 'location'), unit(', ', field('location'))),
      ),
    ),
  ),
);

/** The related entries in the form for the `relatedtype`, after "Reprinted from" or the entry's own words for that. */
export function relatedEntries(
  forms: Readonly<Record<string, Content>> & { readonly default: Content },
  separator = '. ',
  wording: 'long' | 'short' = 'short',
): Part {
  const byType = new Map(Object.entries(forms));
  const ownWords = followedBy(capitalised(asTerm(value('relatedstring'))), ' ');
  return choose(
    (context) => {
      if (!context.options.related || !context.pending('related')) return undefined;
      const type = context.text('relatedtype');
      const entries = termsIn('short', eachRelated(separator, byType.get(type) ?? forms.default));
      if (context.has('relatedstring')) return termsIn(wording, prefixed(ownWords, entries));
      return type !== 'bytranslator' && context.hasTerm(type) ? termsIn(wording, termBefore(type, entries)) : entries;
    },
    ...byType.values(),
  );
}

export function hasSeveral({ entry }: Context, name: string): boolean {
  const list = valueOf(entry, name, 'names');
  return list !== undefined && (list.more || list.names.length > 1);
}

/** One of a style's own options is on. */
export const isOn =
  (option: string): Condition =>
  (context) =>
    context.option(option) === true;
