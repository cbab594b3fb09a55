import {
  abbreviated,
  bibmacro,
  block,
  brackets,
  byLine,
  choose,
  dashIfRepeated,
  date,
  field,
  first,
  has,
  italic,
  joinedBy,
  label,
  names,
  omit,
  plainText,
  prefixed,
  quoted,
  role,
  sameNames,
  seq,
  term,
  termsIn,
  transformed,
  unit,
  units,
  usesName,
  value,
  when,
  type Condition,
  type Content,
  type Context,
  type NameFormat,
  type Part,
  type RichText,
} from '../../src/style-api.js';
import { archiveName, eprintAddress, eprintLink, isSet } from '../common.js';

export function withSubtitle(kind: '' | 'book' | 'main' | 'journal' | 'issue'): Part {
  const both = [field(`${kind}title`), field(`${kind}subtitle`)];
  return when((context) => /[?!]$/.test(context.text(`${kind}title`)), units(' ', ...both), units(': ', ...both));
}

const IN_QUOTES =
  /^(?:article|review|in(?:book|collection|proceedings|reference)|suppbook|online|dataset|patent|unpublished|audio|music|video)$/;
const IN_ROMAN = /^(?:manual|misc|mv(?:collection|reference)|supp(?:collection|periodical))$/;

function kindOfTitle(context: Context): 'whole' | 'part' | 'description' {
  const [{ type }, subtype] = [context.entry, context.text('entrysubtype')];
  if (subtype === 'untitled') return 'description';
  if (/^(?:book|play|website)$/.test(subtype)) return 'whole';
  if (type === 'thesis') return context.text('type') === 'phd' ? 'whole' : 'part';
  if (type === 'video' && !context.has('maintitle')) return 'whole';
  return IN_QUOTES.test(type) ? 'part' : IN_ROMAN.test(type) ? 'description' : 'whole';
}

/** Italic for a whole work, quoted for part of one, and plain for a description. */
export function styled(text: Content): Part {
  const forms = { whole: italic(text), part: quoted(abbreviated(text)), description: text };
  return choose((context) => forms[kindOfTitle(context)], text);
}

export const isNewspaper: Condition = (context) => /^(?:newspaper|magazine)$/.test(context.text('entrysubtype'));
const isAddonApart: Condition = (context) =>
  context.entry.type === 'misc' || context.entry.labels?.nameSource === undefined;

/** The title as a citation gives it. */
export const shortTitle: Part = styled(first(value('shorttitle'), value('title')));

/** It is needed where the list has several works of the same people. */
export const titleIfNeeded: Part = when(({ entry }) => entry.labels?.extraName !== undefined, shortTitle);

export const title: Part = bibmacro(
  'title',
  styled(withSubtitle('')),
  when(isAddonApart, block(field('titleaddon')), unit(' ', field('titleaddon'))),
);

export const containerTitle = (kind: 'book' | 'main' | 'journal'): Part =>
  seq(abbreviated(italic(withSubtitle(kind))), unit(' ', field(`${kind}titleaddon`)));

function ledBy(name: string): Part {
  return when(
    (context) => context.pending(name) && usesName(name, context.options),
    seq(
      dashIfRepeated(name, names(name, { inverted: 'first' })),
      unit(' ', brackets(field('nameaddon'))),
      unit(', ', termsIn('long', role(name))),
    ),
  );
}

/** The names, or else the title, and then the title. */
export const head = (ownTitle: Content = title): Part =>
  seq(
    label(first(bibmacro('author/editor', first(ledBy('author'), ledBy('editor'), ledBy('translator'))), ownTitle)),
    block(ownTitle),
  );

/** An editor who is also the author is not named in full again. */
export const editors: Part = termsIn(
  'long',
  when(
    (context) => sameNames(context, 'author', 'editor'),
    byLine('editor', [], { cited: true }),
    byLine('editor', [['translator'], ['annotator']]),
  ),
);

const isOwnTranslator: Condition = (context) => sameNames(context, 'editor', 'translator');

export const translators: Part = seq(
  omit('origlanguage'),
  when(isOwnTranslator, editors, termsIn('long', byLine('translator'))),
);

const WITH_COMMA: NameFormat = { others: unit(', ', term('andothers', 'short')) };

function helpersIn(format: NameFormat): Part {
  const fields = ['commentator', 'annotator', 'introduction', 'foreword', 'afterword'];
  return termsIn('long', units(', ', ...fields.map((name) => byLine(name, [], format))));
}

export const helpers: Part = when(has('booktitle'), helpersIn({}), helpersIn(WITH_COMMA));

export const otherEditors: Part = termsIn(
  'long',
  units(
    ', ',
    ...['editora', 'editorb', 'editorc'].map((name) => byLine(name)),
    ...['namea', 'nameb', 'namec'].map((name) => byLine(name, [], { uncut: true })),
  ),
);
export const byBookAuthor: Part = when(
  (context) => !sameNames(context, 'author', 'bookauthor'),
  byLine('bookauthor', [], WITH_COMMA),
);

const PRESS_WORDS: Readonly<Record<string, string>> = {
  'University Press': 'universitypress',
  University: 'university',
  Press: 'press',
};

/** "Oxford UP" and "U of Chicago P", as terms, so that each has its expansion. "Inc." is left out. */
export function shortPress(name: string): Part {
  const shorten = (text: RichText): RichText =>
    text.flatMap((node): RichText =>
      typeof node === 'string'
        ? node
            .replace(/ (?:Inc|Ltd)\.?$/, '')
            .replace(/,$/, '')
            .split(/\b(University Press|University|Press)\b/)
            .map((piece, index) =>
              index % 2 === 0 ? piece : ({ kind: 'term', key: PRESS_WORDS[piece] ?? '' } as const),
            )
        : [node],
    );
  return joinedBy(' / ', transformed(shorten, field(name)));
}

export const volumeAndPart: Part = seq(field('volume'), unit('.', value('part')));
export const series: Part = units(' ', field('series'), value('number'));

const withoutScheme = (address: string): string => address.replace(/^https?:\/\//, '');

export const url: Part = when(
  isSet('url'),
  transformed((text) => [withoutScheme(plainText(text))], field('url')),
);
export const doi: Part = when(isSet('doi'), field('doi'));

const KNOWN_ADDRESSES = { 'jstor.org': 'JSTOR', 'muse.jhu.edu': 'Project Muse', 'books.google': 'Google Books' };

const archiveOfUrl = choose(
  (context) => Object.entries(KNOWN_ADDRESSES).find(([address]) => context.text('url').includes(address))?.[1],
);

const isInArchive: Condition = (context) =>
  context.options.eprint && eprintAddress(context) !== undefined && context.has('eprinttype');

/** The name of the archive. Without a known one, `eprint` holds that of the website. */
export const archive: Part = italic(
  when(isInArchive, archiveName, when(isSet('eprint'), first(field('eprint'), archiveOfUrl))),
);

export const addressInArchive: Part = when(
  (context) => isInArchive(context) && (context.has('doi') || !context.has('url')),
  transformed((text, context) => [withoutScheme(eprintAddress(context) ?? plainText(text))], eprintLink),
);

/** A DOI does not change, so it needs no date. */
export const accessed: Part = when(
  (context) => !context.has('doi'),
  prefixed(seq(term('urlseen'), ' '), date('urldate')),
);
