import {
  abbreviated,
  alwaysCapitalised,
  asSentence,
  asTerm,
  bibmacro,
  brackets,
  choose,
  date,
  extraDate,
  field,
  first,
  has,
  hasMonth,
  isType,
  italic,
  joinedBy,
  keysOf,
  label,
  labelDate,
  names,
  omit,
  parens,
  plainText,
  prefixed,
  richText,
  sameNames,
  sentenceCase,
  seq,
  sticky,
  term,
  unit,
  units,
  unpunctuated,
  usesName,
  value,
  valueOf,
  when,
  type Condition,
  type Content,
  type NameFormat,
  type Part,
  type RichText,
} from '../../src/style-api.js';
import { hasSeveral, isSet } from '../common.js';

/** A term with a capital wherever it stands. */
export const capitalTerm = (key: string, form?: 'long' | 'short'): Part => asSentence(term(key, form));

const ROLE_ORDER = 'writer director execdirector producer execproducer host guestexpert chair narrator'.split(' ');
const PLURAL_ROLES = ROLE_ORDER.map((key) => `${key}s`);

/** In biblatex's order, or as they are written if they are not all terms. */
export function roles(annotation: RichText | undefined, form: 'long' | 'short' = 'long'): Content {
  const keys = plainText(annotation).split(/\s*,\s*/);
  const known = [...ROLE_ORDER, ...PLURAL_ROLES].filter((key) => keys.includes(key));
  if (known.length < keys.length) return annotation ? richText(annotation) : '';
  return units(' & ', ...known.map((key) => capitalTerm(key, form)));
}

/** "Barris, K. (Writer & Director)" and "White, B. [@BettyMWhite]". */
export const annotate: NameFormat['annotate'] = (annotations) =>
  seq(
    unit(' ', brackets(richText(annotations.get('username') ?? []))),
    unit(' ', parens(roles(annotations.get('role')))),
  );

/** "(Executive Producers)", where all the authors have one role. */
const sharedRole = choose(({ entry }) => {
  const role = valueOf(entry, 'author', 'names')?.annotations?.get('role');
  return role && unit(' ', parens(roles(role)));
});

/** "Ed." or "Eds.", for the names in a field. */
export function roleOf(name: string, role = name, form?: 'long' | 'short'): Part {
  return choose((context) => {
    const singular = context.text(`${name}type`) || role;
    const key = hasSeveral(context, name) && context.hasTerm(`${singular}s`) ? `${singular}s` : singular;
    return context.hasTerm(key) ? capitalTerm(key, form) : alwaysCapitalised(value(`${name}type`));
  });
}

const inverted = (name: string): Part => names(name, { inverted: 'all', commaAfterInverted: true });
const leads =
  (name: string): Condition =>
  (context) =>
    context.pending(name) && usesName(name, context.options);

export const labelNames: Part = bibmacro(
  ['author/editor', 'leadNames'],
  first(
    when(
      leads('author'),
      seq(
        inverted('author'),
        unit(' ', when(isType('misc'), parens(field('nameaddon')), field('nameaddon'))),
        sharedRole,
        unit(' ', parens(prefixed(seq(term('with'), ' '), inverted('with')))),
      ),
    ),
    when(leads('editor'), seq(inverted('editor'), unit(' ', parens(roleOf('editor'))))),
  ),
);

const isPopular: Condition = (context) => /^(?:nonacademic|magazine|newspaper)$/.test(context.text('entrysubtype'));

/** Journals and edited books are cited by the year alone, and magazines and newspapers by the day. */
const showsMonth: Condition = (context) => {
  const value = context.date(context.entry.labels?.dateSource ?? '');
  const { type } = context.entry;
  const isByYear = (type === 'article' && !isPopular(context)) || (type === 'inbook' && context.has('editor'));
  return value !== undefined && hasMonth(value) && (!isByYear || value.start.season !== undefined);
};

const isInWords: Condition = (context) =>
  context.date(context.entry.labels?.dateSource ?? '')?.start.year === undefined;

/** "2020a", "n.d.-a" or "in press-a". */
export const year: Part = seq(
  first(labelDate({ parts: 'year', afterFirstYear: extraDate }), asTerm(value('pubstate')), term('nodate')),
  when(isInWords, unit('-', extraDate), extraDate),
);

const fullDate = seq(year, when(showsMonth, unit(', ', labelDate({ parts: 'withoutYear' }))));

const isDoubtful: Condition = (context) => {
  const { circa, uncertain } = context.date(context.entry.labels?.dateSource ?? '')?.start ?? {};
  return context.entry.labels?.dateSource === 'date' && (circa ?? uncertain) === true;
};

/** The period before the date gives its first word no capital. */
const dateBlock: Part = unit(abbreviated('. '), when(isDoubtful, brackets(fullDate), parens(fullDate)));

export function titleOf(kind: '' | 'book' | 'main'): Part {
  const cased = (name: string): Part => sentenceCase(field(name), { afterColon: true });
  return when(
    (context) => /[?!]$/.test(context.text(`${kind}title`)),
    units(' ', cased(`${kind}title`), cased(`${kind}subtitle`)),
    units(': ', cased(`${kind}title`), cased(`${kind}subtitle`)),
  );
}

/** The title in its own language, and then its translation in brackets. */
function titled(style: (title: Part) => Content, originalStyle = style): Part {
  return when(
    (context) => context.has('origtitle') && context.has('title'),
    seq(originalStyle(sentenceCase(field('origtitle'), { afterColon: true })), unit(' ', brackets(titleOf('')))),
    style(titleOf('')),
  );
}

export const italicTitle: Part = titled(italic);
export const plainTitle: Part = titled((title) => title);
export const miscTitle: Part = titled((title) => title, italic);

const credit = (name: string, role = name): Part =>
  when((context) => context.pending(name), seq(names(name), unit(', ', roleOf(name, role))));

export const translators: Part = credit('translator');

const credits: Part = units(
  '; ',
  when(
    (context) => context.pending('editor') && sameNames(context, 'editor', 'translator'),
    seq(credit('editor'), unit(' & ', roleOf('translator')), omit('translator')),
    credit('editor'),
  ),
  translators,
  credit('narrator'),
);

/** Facts that identify a work follow its title in parentheses. */
export const facts = (...contents: readonly Content[]): Part =>
  when(has('title', 'subtitle', 'maintitle'), unit(' ', parens(units('; ', credits, ...contents))));

export const titleAddon: Part = unit(' ', brackets(sentenceCase(field('titleaddon'), { afterColon: true })));
const subtype: Part = when((context) => !isPopular(context), asSentence(asTerm(field('entrysubtype'))));

/** Descriptions follow in brackets. */
export const description: Part = seq(
  titleAddon,
  when(
    (context) => context.has('title') || context.has('subtitle') || !context.has('titleaddon'),
    unit(' ', brackets(units('; ', subtype, field('note')))),
  ),
);

/** A report's note is in parentheses instead. */
export const reportDescription: Part = seq(titleAddon, unit(' ', brackets(subtype)), unit(' ', parens(field('note'))));

export const publishers: Part = joinedBy('; ', field('publisher'));

/** Some languages have a word for this that takes no comma. */
const from = when(
  (context) => context.hasTerm('retrievedat'),
  unit(' ', term('retrievedat')),
  unit(', ', term('from')),
);
const retrieved = when(has('urldate'), seq(term('retrieved'), ' ', date('urldate'), from, ' '));

/** A DOI makes a URL needless. No period follows either. */
export const doiOrUrl: Part = bibmacro(
  ['doi+url', 'links'],
  unpunctuated(first(when(isSet('doi'), field('doi')), when(isSet('url'), prefixed(retrieved, field('url'))))),
);

const hasLabelName: Condition = (context) => leads('author')(context) || leads('editor')(context);

/** An asterisk marks the studies in a meta-analysis. */
const metaMark = when(({ entry }) => keysOf(entry, 'keywords').includes('meta'), '*');

/** Names, date and title, or without names, title and date. */
export function opening(title: Content, subject: Content = ''): Part {
  // Without a title, a description in brackets starts the block.
  return when(
    hasLabelName,
    seq(label(metaMark, labelNames, dateBlock), sticky('. ', title, subject)),
    seq(label(metaMark, title, dateBlock), subject),
  );
}

/** "2001, May 6". */
export const yearFirst = (name: string): Part =>
  units(', ', date(name, { parts: 'year' }), date(name, { parts: 'withoutYear' }));
