import {
  abbreviated,
  asTerm,
  bibmacro,
  block,
  blocks,
  byLine,
  choose,
  dashIfRepeated,
  date,
  field,
  first,
  followedBy,
  has,
  italic,
  joinedBy,
  label,
  names,
  nextAfter,
  parens,
  prefixed,
  quoted,
  role,
  sameNames,
  seq,
  term,
  unit,
  units,
  usesName,
  when,
  type Companions,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { eprint, isSet, languages } from '../common.js';

const EXTRAS: Companions = [
  ['commentator', 'annotator'],
  ['introduction', 'foreword', 'afterword'],
];

/** What follows the names at the head of an entry: the year, in the author-year style. */
const afterLead = bibmacro(['date+extradate', 'afterLead']);

/** Styles that sort by name invert the first, and put a dash for names that repeat. */
function ledBy(name: string, companions: Companions = []): Part {
  const own = when(
    (context) => context.parent === undefined && /^(year|title)$/.test(context.templates.citedBy),
    names(name, { inverted: 'first' }),
    names(name),
  );
  return when(
    (context) => context.pending(name) && usesName(name, context.options),
    seq(
      dashIfRepeated(name, own),
      when((context) => context.isDashed, unit(' ', role(name, companions)), unit(', ', role(name, companions))),
    ),
  );
}

export const author: Part = ledBy('author');
export const editor: Part = ledBy('editor');
export const editorAndMore: Part = bibmacro(
  ['editor+others', 'leadEditor'],
  ledBy('editor', [['translator'], ...EXTRAS]),
);
export const translator: Part = ledBy('translator', EXTRAS);

export function withSubtitle(kind: '' | 'book' | 'main' | 'journal' | 'issue'): Part {
  return seq(field(`${kind}title`), block(field(`${kind}subtitle`)));
}

const ownTitle = withSubtitle('');

export const IN_QUOTES = /^(article|inbook|incollection|inproceedings|patent|thesis|unpublished)$/;

export const titleAlone: Part = bibmacro(
  'title',
  choose(({ entry }) =>
    IN_QUOTES.test(entry.type)
      ? quoted(abbreviated(ownTitle))
      : entry.type.startsWith('supp')
        ? ownTitle
        : italic(ownTitle),
  ),
);

export const title: Part = seq(titleAlone, block(field('titleaddon')));

/** Stands in for missing names, in styles that file entries by name and year. */
const standIn = bibmacro(['labeltitle', 'standIn']);

/** The first of the candidates that the entry has. */
export function lead(...candidates: readonly Content[]): Part {
  return label(first(...candidates, standIn), afterLead);
}

export function containerTitle(kind: 'book' | 'main'): Part {
  return seq(italic(withSubtitle(kind)), block(field(`${kind}titleaddon`)));
}

const volumeAndPart = seq(field('volume'), field('part'));

/** "Main Title. Vol. 2: " before the title of the volume. */
export function afterMainTitle(own: Content): Part {
  const main = when(
    (context) => context.has('maintitle') && context.text('maintitle') !== context.text('title'),
    seq(
      containerTitle('main'),
      when(
        has('volume'),
        block(
          when(
            (context) => context.pending('booktitle') || context.pending('title'),
            followedBy(volumeAndPart, ': '),
            volumeAndPart,
          ),
        ),
      ),
    ),
  );
  return seq(block(bibmacro(['maintitle', 'mainTitle'], main)), block(own));
}

export const volumes: Part = seq(block(when(has('maintitle'), '', volumeAndPart)), block(field('volumes')));

export const byAuthor: Part = byLine('author');
export const byEditors: Part = blocks(byLine('editor'), byLine('editora'), byLine('editorb'), byLine('editorc'));
export const byTranslatorAndOthers: Part = blocks(
  byLine('translator', EXTRAS),
  ...['commentator', 'annotator', 'introduction', 'foreword', 'afterword'].map((name) => byLine(name)),
);

export const contributors: Part = bibmacro(
  ['byeditor+others', 'contributors'],
  block(byLine('editor', [['translator'], ...EXTRAS])),
  byEditors,
  byTranslatorAndOthers,
);

export const byBookAuthor: Part = when(
  (context) => !sameNames(context, 'author', 'bookauthor'),
  when(
    (context) => /^(year|title)$/.test(context.templates.citedBy) && !context.parent,
    names('bookauthor', { inverted: 'first' }),
    names('bookauthor'),
  ),
);

/** "In: ". */
export const inWord: Part = bibmacro(['in:', 'in'], block(term('in')), nextAfter(': '));

/** The rest of an entry after "In:", which is left out if the entry has nothing more. */
export const inContainer = (...rest: readonly Content[]): Part => prefixed(inWord, ...rest);

export const kind: Part = asTerm(field('type'));
export const series: Part = bibmacro(['series+number', 'series'], units(' ', field('series'), field('number')));
export const mainDate: Part = bibmacro('date', date('date'));

/** "Place: Publisher, 2001". */
export function published(by?: string): Part {
  return bibmacro(
    [`${by ? `${by}+` : ''}location+date`, 'publication'],
    units(', ', units(': ', field('location'), by ? field(by) : ''), mainDate),
  );
}

export const event: Part = bibmacro(
  ['event+venue+date', 'event'],
  blocks(field('eventtitle'), field('eventtitleaddon')),
  unit(' ', parens(units(', ', field('venue'), date('eventdate')))),
);

export const place: Part = seq(block(field('chapter')), unit(', ', field('eid')), unit(', ', field('pages')));

export const issueTitle: Part = seq(italic(withSubtitle('issue')), block(field('issuetitleaddon')));

/** "Journal. 3rd ser. 12.4 (2001): Issue Title". */
export function issueOf(periodical: Content, name = 'journal+issuetitle'): Part {
  return bibmacro(
    name,
    periodical,
    block(field('series')),
    unit(' ', units('.', field('volume'), field('number'))),
    unit(', ', field('eid')),
    unit(' ', parens(units(' ', asTerm(field('issue')), mainDate))),
    unit(': ', issueTitle),
  );
}

export const journal: Part = seq(abbreviated(italic(withSubtitle('journal'))), block(field('journaltitleaddon')));

export const url: Part = bibmacro(
  ['url+urldate', 'url'],
  when(
    isSet('url'),
    seq(field('url'), unit(' ', parens(prefixed(seq(term('urlseen'), ' '), date('urldate', { months: 'numeric' }))))),
  ),
);
export const doi: Part = when(isSet('doi'), field('doi'));
export const links: Part = bibmacro(['doi+eprint+url', 'links'], blocks(doi, eprint, url));

export const language: Part = block(languages);
export const countries: Part = unit(' ', parens(asTerm(joinedBy(', ', field('location')))));
