import {
  abbreviated,
  bibmacro,
  block,
  brackets,
  capitalised,
  choose,
  field,
  first,
  followedBy,
  has,
  italic,
  omit,
  prefixed,
  quoted,
  sentenceCase,
  seq,
  term,
  unit,
  units,
  value,
  when,
  type Condition,
  type Content,
  type Context,
  type Part,
} from '../../src/style-api.js';
import { languages } from '../common.js';
import { afterOption, optionIs } from './options.js';

/** A title that ends in a question or exclamation mark needs no colon before its subtitle. */
export function withSubtitle(kind: '' | 'book' | 'main' | 'journal' | 'issue'): Part {
  const [title, subtitle] = [field(`${kind}title`), field(`${kind}subtitle`)];
  return when(
    (context) => /[?!]$/.test(context.text(`${kind}title`)),
    units(' ', title, subtitle),
    units(': ', title, subtitle),
  );
}

const bare = abbreviated(withSubtitle(''));

const IN_QUOTES = /^(article|inbook|incollection|inproceedings|online|thesis|unpublished)$/;
const IN_ROMAN = /^(review|suppperiodical|letter|dataset|customc)$/;

/** Italic for a whole work, quoted for part of one, and plain for a description. */
function styled(context: Context, text: Content): Content {
  const { type } = context.entry;
  const hasSubtype = context.has('entrysubtype');
  const isPart = /^(audio|music|video)$/.test(type) && (context.has('booktitle') || hasSubtype);
  if (IN_QUOTES.test(type) || isPart || (type === 'report' && context.text('entrysubtype') === 'unpublished'))
    return quoted(text);
  if (type === 'patent') return units(': ', sentenceCase(field('title')), field('subtitle'));
  if (IN_ROMAN.test(type) || (type === 'misc' && hasSubtype)) return capitalised(text);
  return hasSubtype && /^(artwork|image|inreference)$/.test(type) ? text : italic(text);
}

export const title: Part = bibmacro(
  'title',
  choose((context) => styled(context, bare)),
);

/** A translation of the title, or else its language. */
export const language: Part = unit(
  ' ',
  when(has('usere'), brackets(value('usere')), brackets(prefixed(seq(term('inlang'), ' '), languages))),
);

export const titleAddon: Part = capitalised(field('titleaddon'));

const isFilm: Condition = (context) => context.entry.type === 'video' && !context.has('booktitle');
const afterTitle = when(has('title'), afterOption('ptitleaddon', titleAddon), block(titleAddon));

/** The title with all that belongs to it. */
export const fullTitle: Part = when(
  (context) => context.pending('title') || !context.has('title'),
  seq(when(has('title'), title), when(isFilm, afterOption('ctitleaddon', titleAddon), afterTitle), language),
);

/** The title of a larger work, and after a comma its addon, unless that is in brackets of its own. */
export function containerTitle(kind: 'book' | 'main'): Part {
  const addon = capitalised(field(`${kind}titleaddon`));
  return seq(
    italic(withSubtitle(kind)),
    when(
      (context) => /^[([]/.test(context.text(`${kind}titleaddon`)),
      unit(' ', addon),
      afterOption('ctitleaddon', addon),
    ),
  );
}

export const journalTitle: Part = seq(
  when(
    (context) => optionIs('journalabbrev', 'true', 'bib')(context) && context.has('shortjournal'),
    seq(italic(field('shortjournal')), omit('journaltitle')),
    italic(withSubtitle('journal')),
  ),
  afterOption('jtitleaddon', field('journaltitleaddon')),
);

export const note: Part = capitalised(field('note'));

/** "Special issue, " before the name of the journal. */
export const noteBeforeJournal: Part = followedBy(note, ', ');

/** The title as a later note or a cross-reference gives it. */
export const shortTitle: Part = choose((context) => styled(context, first(value('shorttitle'), value('title'))));
