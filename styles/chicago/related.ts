import {
  again,
  asTerm,
  bibmacro,
  block,
  byLine,
  capitalised,
  citedNames,
  date,
  field,
  first,
  followedBy,
  has,
  isType,
  omit,
  parens,
  prefixed,
  referredTo,
  seq,
  term,
  termsIn,
  unit,
  units,
  value,
  when,
  wholeEntry,
  type Condition,
  type Context,
  type Part,
} from '../../src/style-api.js';
import { firstPublication, relatedEntries, sharesWithParent, withoutSharedNames } from '../common.js';
import { citedYear, citesByYear } from './dates.js';
import { optionIs } from './options.js';
import { attributed, byAuthor, byOthers } from './people.js';
import { shortTitle, title } from './titles.js';

/** An entry inside another: as in the list in the author-date style, and as in a note otherwise. */
const inner = bibmacro(['related:default', 'innerEntry'], wholeEntry);

const outermost = (context: Context): Context => (context.parent ? outermost(context.parent) : context);
const sharesAuthor: Condition = (context) =>
  context.has('author') && sharesWithParent(context, 'author', outermost(context));

/** Without an author, an inner entry starts with its title, whoever else it has. */
export const isHeadless: Condition = (context) =>
  context.parent !== undefined && context.has('author') && !context.pending('author');
const headless = seq(omit('author'), inner);

const by = when(sharesAuthor, '', byAuthor);

const volume = seq(
  units(': ', seq(field('volume'), unit('.', value('part'))), title),
  when(
    (context) => citesByYear(context) && sharesAuthor(context) && !context.has('editor'),
    block(date('date')),
    seq(unit(', ', units(', ', by, ...byOthers)), unit(', ', date('date'))),
  ),
);

const isAboutAnother: Condition = (context) =>
  /^(reviewof|commenton)$/.test(context.text('relatedtype')) &&
  /^(article|review|suppperiodical|online)$/.test(context.entry.type);

/** "Review of" and "Comment on" describe the entry itself, so they come early. */
export const subject: Part = when(
  isAboutAnother,
  relatedEntries(
    {
      default: units(', ', title, byAuthor, ...byOthers, field('titleaddon')),
      commenton: units(', ', citedNames(), shortTitle),
    },
    '. ',
    'long',
  ),
);

const cited = when(has('shorthand'), field('shorthand'), first(attributed(citedNames()), shortTitle));
const shortForm = when(
  citesByYear,
  units(' ', cited, citedYear(parens)),
  seq(
    when(
      (context) => sharesAuthor(context) && context.options.useauthor,
      shortTitle,
      units(', ', attributed(citedNames()), shortTitle),
    ),
  ),
);

/** The entry is printed as the place that another is reprinted from. */
export const isSource: Condition = ({ parent, entry }) =>
  parent?.text('relatedtype') === 'reprintfrom' || parent?.text('reprinttitle') === entry.key;

const source = seq(
  when(has('booktitle', 'journaltitle'), omit('title', 'subtitle', 'titleaddon', 'language', 'usere')),
  headless,
);

export const related: Part = when(
  (context) => !context.parent || citesByYear(context),
  relatedEntries(
    {
      default: when(sharesAuthor, headless, seq(withoutSharedNames, inner)),
      bytranslator: seq(followedBy(units(' ', termsIn('long', byLine('translator')), term('astitle')), ' '), headless),
      maintitle: volume,
      multivolume: volume,
      origpubas: headless,
      origpubin: firstPublication,
      reprintfrom: source,
      short: shortForm,
    },
    '. ',
    'long',
  ),
);

/** Where a part was first printed, which `reprinttitle` names. */
export const reprintedFrom: Part = when(
  (context) => !context.parent,
  prefixed(seq(term('reprintfrom', 'long'), ' '), referredTo('reprinttitle', source)),
);

const languageEdition = seq(
  capitalised(asTerm(again(value('origlanguage')), 'lang')),
  ' ',
  term('edition', 'long'),
  ':',
);

/** The original of a translation, which `userf` names. */
export const original: Part = when(
  (context) => !context.parent,
  prefixed(
    seq(when(has('origlanguage'), languageEdition, term('origpubas', 'long')), ' '),
    referredTo('userf', headless),
  ),
);

export const hasListedParent: Condition = (context) =>
  !context.parent && (context.listed('crossref') ?? context.listed('xref')) !== undefined;

/** By default, a part of a book only points to a parent that is in the list, and a whole book does not. */
export const pointsToParent: Condition = (context) =>
  hasListedParent(context) &&
  (isType('inbook', 'incollection', 'inproceedings', 'letter', 'review', 'suppperiodical')(context)
    ? !optionIs('longcrossref', 'true', 'bib')(context)
    : optionIs('longcrossref', 'none')(context) || optionIs('booklongxref', 'false', 'notes')(context));

export const listedParent: Part = first(referredTo('crossref', shortForm), referredTo('xref', shortForm));
