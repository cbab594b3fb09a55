import {
  block,
  blocks,
  brackets,
  date,
  defineStyle,
  driver,
  field,
  first,
  followedBy,
  has,
  italic,
  labelNumber,
  mapUnprotected,
  nextAfter,
  parens,
  prefixed,
  seq,
  shortRanges,
  term,
  transformed,
  unit,
  units,
  value,
  when,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { driversFor } from './common.js';
import { numeric } from './numeric.js';
import { authorOrTranslator, ending } from './standard/drivers.js';
import {
  byAuthor,
  byEditors,
  byTranslatorAndOthers,
  contributors,
  editor,
  issueTitle,
  language,
  lead,
  mainDate,
  place,
  title,
  withSubtitle,
} from './standard/parts.js';

/** "2001 Feb 3". */
const yearFirst = (name: string): Part =>
  units(
    ' ',
    date(name, { parts: 'year', startOnly: true }),
    date(name, { parts: 'withoutYear', startOnly: true, months: 'terse' }),
  );

/** The National Library of Medicine abbreviates the names of journals without periods. */
const journalName = transformed(
  (text) => mapUnprotected(text, (piece) => piece.replaceAll('.', '')),
  field('journaltitle'),
);

const article = driver(
  authorOrTranslator,
  block(title),
  language,
  block(byAuthor),
  byTranslatorAndOthers,
  blocks(field('version'), journalName, field('journalsubtitle'), field('journaltitleaddon'), field('series')),
  when(has('journaltitleaddon'), unit(' ', mainDate), block(mainDate)),
  unit('; ', field('volume')),
  parens(field('issue')),
  unit(':', field('eid')),
  unit(' ', issueTitle),
  contributors,
  block(field('note')),
  when(has('volume', 'note'), unit(':', field('pages')), place),
  ending('issn'),
);

const periodical = driver(
  lead(editor),
  blocks(title, field('series')),
  unit(' ', field('volume')),
  unit(' ', units(' ', field('issue'), mainDate)),
  unit(': ', issueTitle),
  language,
  byEditors,
  block(field('note')),
  ending('issn'),
);

export const vancouver: StyleDefinition = defineStyle({
  extends: numeric,
  options: { sorting: 'none', giveninits: true, terseinits: true, maxbibnames: 99, isbn: false },
  stringSet: {
    terms: {
      en: {
        url: 'Available from',
        urlseen: 'Accessed on:',
      },
    },
  },
  punctuation: { end: '' },
  itemLabel: seq(first(field('shorthand'), labelNumber), '.'),
  names: { inverted: 'all' },
  delimiters: { revsdnamepunct: '' },
  drivers: { ...driversFor('article review suppperiodical', article), periodical },
  macros: {
    title: () => withSubtitle(''),
    'in:': () => nextAfter('. '),
    'related:reprintfrom': () =>
      seq(blocks(italic(journalName), mainDate), unit('; ', followedBy(value('volume'), ':'))),
    date: () => yearFirst('date'),
    urldate: () => brackets(prefixed(seq(term('urlseen'), ' '), yearFirst('urldate'))),
    'chapter+pages': () =>
      seq(
        block(field('chapter')),
        unit(' ', field('eid')),
        when(
          (context) => context.has('chapter') || context.date('date')?.start.day !== undefined,
          unit(':', field('pages')),
          unit(' :', field('pages')),
        ),
      ),
  },
  formats: { pages: (content) => shortRanges(1, content) },
});
