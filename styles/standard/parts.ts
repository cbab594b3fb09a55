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
  delimited,
  field,
  first,
  followedBy,
  has,
  italic,
  joinedBy,
  label,
  names,
  nextAfterDelimiter,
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

/** Styles that sort by name invert the first. */
function sortedNames(name: string): Part {
  return bibmacro(
    `${name}:names`,
    when(
      (context) => context.parent === undefined && /^(year|title)$/.test(context.templates.citedBy),
      names(name, { inverted: 'first' }),
      names(name),
    ),
  );
}

/** Names with their role, or a dash for names that repeat. */
function ledBy(name: string, companions: Companions = []): Part {
  const roleTerm = role(name, companions);
  return when(
    (context) => context.pending(name) && usesName(name, context.options),
    seq(
      dashIfRepeated(name, sortedNames(name)),
      when((context) => context.isDashed, unit(' ', roleTerm), delimited(`${name}typedelim`, ', ', roleTerm)),
    ),
  );
}

export const author: Part = bibmacro('author', ledBy('author'));
export const editor: Part = bibmacro('editor', ledBy('editor'));
export const editorAndMore: Part = bibmacro(
  ['editor+others', 'leadEditor'],
  ledBy('editor', [['translator'], ...EXTRAS]),
);
export const translator: Part = bibmacro('translator+others', ledBy('translator', EXTRAS));

export function withSubtitle(kind: '' | 'book' | 'main' | 'journal' | 'issue'): Part {
  return seq(field(`${kind}title`), delimited('subtitlepunct', undefined, field(`${kind}subtitle`)));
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
  return seq(
    bibmacro('begentry'),
    label(first(...candidates, standIn), afterLead),
    when((context) => context.pending('title') || context.pending('maintitle'), nextAfterDelimiter('nametitledelim')),
  );
}

export function containerTitle(kind: 'book' | 'main'): Part {
  return seq(bibmacro(`${kind}title`, italic(withSubtitle(kind))), block(field(`${kind}titleaddon`)));
}

const volumeAndPart = seq(field('volume'), field('part'));

/** "Main Title. Vol. 2: " before the title of the volume. */
export function afterMainTitle(volumeTitle: Content): Part {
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
  return seq(block(bibmacro(['maintitle+volume', 'mainTitle'], main)), block(volumeTitle));
}

export const volumes: Part = seq(block(when(has('maintitle'), '', volumeAndPart)), block(field('volumes')));

export const byAuthor: Part = bibmacro('byauthor', byLine('author'));
export const byEditors: Part = bibmacro(
  'byeditor',
  blocks(byLine('editor'), byLine('editora'), byLine('editorb'), byLine('editorc')),
);
export const byTranslatorAndOthers: Part = bibmacro(
  'bytranslator+others',
  blocks(
    byLine('translator', EXTRAS),
    ...['commentator', 'annotator', 'introduction', 'foreword', 'afterword'].map((name) => byLine(name)),
  ),
);

export const contributors: Part = bibmacro(
  ['byeditor+others', 'contributors'],
  block(byLine('editor', [['translator'], ...EXTRAS])),
  byEditors,
  byTranslatorAndOthers,
);

export const byBookAuthor: Part = bibmacro(
  'bybookauthor',
  when((context) => !sameNames(context, 'author', 'bookauthor'), sortedNames('bookauthor')),
);

/** "In: ". */
export const inWord: Part = bibmacro(['in:', 'in'], block(term('in')), nextAfterDelimiter('intitlepunct', ': '));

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

const pages = delimited('bibpagespunct', ', ', field('pages'));
const eid = delimited('bibeidpunct', ', ', field('eid'));

export const place: Part = bibmacro('chapter+pages', block(field('chapter')), eid, pages);
export const noteAndPages: Part = bibmacro('note+pages', block(field('note')), pages);

export const issueTitle: Part = seq(bibmacro('issue', italic(withSubtitle('issue'))), block(field('issuetitleaddon')));

/** "Journal. 3rd ser. 12.4 (2001): Issue Title". */
export function issueOf(periodical: Content, name: string | readonly string[] = 'journal+issuetitle'): Part {
  return bibmacro(
    name,
    periodical,
    block(field('series')),
    unit(' ', bibmacro('volume+number+eid', units('.', field('volume'), field('number')), eid)),
    unit(' ', bibmacro('issue+date', parens(units(' ', field('issue'), mainDate)))),
    unit(': ', issueTitle),
  );
}

export const journal: Part = seq(
  bibmacro('journal', abbreviated(italic(withSubtitle('journal')))),
  block(field('journaltitleaddon')),
);

const dateOfAccess = bibmacro(
  'urldate',
  parens(prefixed(seq(term('urlseen'), ' '), date('urldate', { months: 'numeric' }))),
);

export const url: Part = bibmacro(
  ['url+urldate', 'url'],
  when(isSet('url'), seq(field('url'), unit(' ', dateOfAccess))),
);
export const doi: Part = when(isSet('doi'), field('doi'));
export const links: Part = bibmacro(['doi+eprint+url', 'links'], blocks(doi, eprint, url));

export const language: Part = block(languages);
export const countries: Part = unit(' ', parens(asTerm(joinedBy(', ', field('location')))));

/** "(Publisher, Place, 2001)". */
export const imprintInParens = (by: string): Part =>
  unit(' ', parens(units(', ', field(by), field('location'), mainDate)));
