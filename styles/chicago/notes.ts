import {
  again,
  asTerm,
  choose,
  date,
  field,
  first,
  has,
  isType,
  omit,
  parens,
  prefixed,
  seq,
  term,
  termsIn,
  unit,
  units,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { isSet } from '../common.js';
import { byBookAuthor, event, headwords, inMainTitle, series, volumeAndPart } from './books.js';
import { accessDate, isReprint, links } from './ending.js';
import { leadNames, noteCredits } from './people.js';
import { inIssueTitle, inPeriodical } from './periodicals.js';
import { isHeadless, isSource } from './related.js';
import { containerTitle, journalTitle, language, title } from './titles.js';

const lead = first(leadNames, when(isType('manual'), field('organization')));
const opening = units(', ', when(isHeadless, '', lead), seq(title, unit(', ', field('titleaddon')), language));
const kind = asTerm(field('type'));
const pages = units(', ', field('chapter'), field('pages'));
const volumes = first(volumeAndPart, field('volumes'));

/** "(1950; repr., Place: Publisher, 1991)". */
function facts(...publishers: readonly Content[]): Part {
  const original = units(', ', units(': ', field('origlocation'), field('origpublisher')), date('origdate'));
  const thisEdition = units(
    ', ',
    when(isReprint, term('reprint')),
    units(': ', field('location'), units(', ', ...publishers)),
    date('date'),
  );
  return unit(' ', parens(units('; ', original, thisEdition)));
}

const inBook = when(
  has('title'),
  prefixed(when(isSource, '', seq(term('in'), ' ')), containerTitle('book')),
  containerTitle('book'),
);

const book = seq(
  units(
    ', ',
    opening,
    when(isType('book', 'mvbook', 'collection', 'proceedings'), '', inBook),
    inMainTitle,
    field('edition'),
    byBookAuthor,
    noteCredits,
    volumes,
    series,
    field('note'),
    event,
  ),
  facts(
    when(isType('proceedings', 'inproceedings', 'manual'), again(field('organization'))),
    first(field('publisher'), field('howpublished')),
  ),
  unit(', ', units(', ', pages, headwords)),
);

const article = units(', ', opening, inIssueTitle, noteCredits, field('note'), inPeriodical(journalTitle));
const thesis = seq(
  units(', ', opening, field('note')),
  unit(' ', parens(units(', ', kind, field('institution'), date('date')))),
);
const report = seq(
  units(', ', opening, kind, field('series')),
  unit(' ', field('number')),
  unit(', ', field('note')),
  facts(field('institution')),
);
const patent = units(', ', opening, units(' ', termsIn('long', kind), field('number')), date('date'));
const unpublished = seq(
  opening,
  unit(' ', parens(units(', ', field('howpublished'), field('note'), event, field('location'), date('date')))),
);
const other = units(
  ', ',
  opening,
  noteCredits,
  field('howpublished'),
  kind,
  field('version'),
  when(isType('online'), field('organization')),
  field('note'),
  field('organization'),
  field('institution'),
  field('location'),
  field('publisher'),
  date('date'),
);

const FORMS: readonly (readonly [RegExp, Part])[] = [
  [/^(article|review|suppperiodical)$/, article],
  [/book|collection|proceedings|reference|^(letter|manual|standard|audio)$/, book],
  [/^thesis$/, thesis],
  [/^report$/, report],
  [/^patent$/, patent],
  [/^unpublished$/, unpublished],
];

/** An entry as a first footnote gives it: one sentence, with the facts of publication in parentheses. */
export const noteForm: Part = seq(
  omit('shorthand'),
  choose(({ entry }) => FORMS.find(([types]) => types.test(entry.type))?.[1] ?? other),
);

const standardNumbers = when(isSet('isbn'), units(', ', field('isbn'), field('issn'), field('isrn')));

export const noteAddresses: Part = unit(', ', units(', ', standardNumbers, accessDate, ...links));
