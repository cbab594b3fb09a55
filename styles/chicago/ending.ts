import {
  asTerm,
  block,
  blocks,
  byLine,
  capitalised,
  choose,
  citedNames,
  date,
  eachRelated,
  extraDate,
  field,
  first,
  has,
  italic,
  labelDate,
  omit,
  parens,
  prefixed,
  quoted,
  referredTo,
  seq,
  shared,
  term,
  termsIn,
  transformed,
  unit,
  units,
  value,
  when,
  wholeEntry,
  withPagePrefix,
  type Content,
  type Context,
  type Part,
} from '../../src/style-api.js';
import { eprint, isSet } from '../common.js';
import { laterDate, yearLeads } from './dates.js';
import { title } from './titles.js';

export const accessDate: Part = when(
  (context) => context.options.url || context.has('userd'),
  prefixed(seq(first(capitalised(value('userd')), term('urlseen')), ' '), laterDate('urldate', { time: true })),
);

const addendum = capitalised(field('addendum'));
const doi = when(isSet('doi'), field('doi'));
const url = when(isSet('url'), field('url'));

/** "Edited by" and the like are spelled out, wherever they stand. */
const long = (content: Content): Part => termsIn('long', content);

const isReprint = (context: Context): boolean => context.text('pubstate') === 'reprint';

const firstPublished = when(
  (context) =>
    isReprint(context) && context.conventions.citedBy === 'year' && context.entry.labels?.dateSource !== 'origdate',
  prefixed(seq(term('origpubin'), ' '), date('origdate', { parts: 'year' })),
);

/** Another entry inside this one: as in the list in the author-date style, and as in a note otherwise. */
const inner = shared('innerEntry', wholeEntry);
const NAME_FIELDS = ['author', 'editor', 'translator', 'namea', 'nameb', 'namec'];
const withoutLead = choose((context) =>
  seq(omit(...NAME_FIELDS.filter((name) => name === context.entry.labels?.nameSource)), inner),
);

/** The names and a short title, as a later note cites a work. */
export const shortTitle: Part = choose((context) => {
  if (!context.has('shorttitle')) return seq(omit('subtitle'), title);
  return /^(article|in[a-z]+|online|thesis|unpublished)$/.test(context.entry.type) &&
    context.entry.type !== 'inreference'
    ? quoted(value('shorttitle'))
    : /^(review|suppperiodical|letter|patent)$/.test(context.entry.type)
      ? value('shorttitle')
      : italic(value('shorttitle'));
});

const RELATED: Readonly<Record<string, Content | undefined>> = {
  bytranslator: seq(long(byLine('translator')), unit(' ', term('astitle')), unit(' ', omit('author', 'editor'), inner)),
  commenton: units(', ', citedNames(), shortTitle),
  multivolume: seq(
    units(': ', seq(field('volume'), unit('.', value('part'))), title),
    when((context) => context.conventions.citedBy === 'year', unit('. ', date('date')), unit(', ', date('date'))),
  ),
  origpubas: withoutLead,
  origpubin: seq(
    date('date', { parts: 'year' }),
    unit(' ', prefixed(seq(term('bypublisher'), ' '), units(', ', field('publisher'), field('location')))),
  ),
  reprintfrom: seq(omit('title', 'subtitle', 'titleaddon'), withoutLead),
  reviewof: seq(title, unit(', ', long(first(byLine('author'), byLine('editor'))))),
};

const relatedWords = choose((context) => {
  const type = context.text('relatedtype');
  if (context.has('relatedstring')) return capitalised(asTerm(value('relatedstring')));
  return type !== 'bytranslator' && context.hasTerm(type) ? term(type) : undefined;
});

const related = when(
  isSet('related'),
  choose((context) => {
    const type = context.text('relatedtype');
    const own = Object.hasOwn(RELATED, type) ? RELATED[type] : undefined;
    const sameAuthor = choose((entry) =>
      entry.outer && !context.has('relatedtype') && sameLead(entry, entry.outer) ? withoutLead : inner,
    );
    return prefixed(seq(long(relatedWords), ' '), eachRelated('. ', own ?? sameAuthor));
  }),
);

function sameLead(a: Context, b: Context): boolean {
  return JSON.stringify(a.entry.fields.get('author')) === JSON.stringify(b.entry.fields.get('author'));
}

/** The original of a translation, which `userf` names. */
const original = prefixed(
  seq(
    when(
      has('origlanguage'),
      transformed(
        (text) => text,
        seq(capitalised(asTerm(value('origlanguage'), 'lang')), ' ', term('edition', 'long'), ':'),
      ),
      term('origpubas', 'long'),
    ),
    ' ',
  ),
  referredTo('userf', withoutLead),
);

/** What closes every entry: the addendum, numbers, addresses and related works. */
export function ending(number?: 'isbn' | 'issn' | 'isrn', commas = true): Part {
  const standardNumber = number ? when(isSet('isbn'), field(number)) : '';
  const run = (separator: string): Part => units(separator, addendum, standardNumber, accessDate, doi);
  return seq(
    block(firstPublished),
    block(original),
    block(when((context) => commas && context.has('addendum'), run(', '), run('. '))),
    blocks(eprint, url, related),
  );
}

/** The names and year of an entry, as the author-date style cites it. */
export const citedYear: Part = seq(first(labelDate({ parts: 'year' }), term('nodate')), extraDate);

const parentReference = when(
  (context) => context.conventions.citedBy === 'year',
  first(field('shorthand'), units(' ', first(citedNames(), shortTitle), citedYear)),
  choose((context) =>
    context.outer && context.has('author') && sameLead(context, context.outer)
      ? shortTitle
      : units(', ', citedNames(), shortTitle),
  ),
);

/** A work that is in the list itself is only pointed to. */
export const inListedParent: Part = seq(
  term('in'),
  ' ',
  first(referredTo('crossref', parentReference), referredTo('xref', parentReference)),
);

export const hasListedParent = (context: Context): boolean =>
  (context.listed('crossref') ?? context.listed('xref')) !== undefined;

export const pagesWithUnit = (content: Content): Part =>
  when(has('bookpagination'), withPagePrefix('pages', content), content);

export { parens, yearLeads };
