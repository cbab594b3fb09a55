import { SEASONS, type DatePoint, type DateValue } from '../../model/bib/date.js';
import { textOf, valueOf, type Entry, type FieldValue } from '../../model/bib/entry.js';
import type { Name } from '../../model/bib/name.js';
import { languageTag, primaryLanguage } from '../../model/text/languages.js';
import { eprintUrl } from '../../model/text/links.js';
import { plainText, type RichNode, type RichText } from '../../model/text/rich-text.js';
import { keysByWord } from '../../support/words.js';
import { inSentenceCase, withWholeWordsProtected } from './case.js';
import { CSL_TYPES } from './types.js';
import { ROLES } from './variables.js';

export type CslItem = Record<string, unknown> & { readonly id: string };

/** An entry as CSL-JSON, with the fields that each variable was made from. */
export interface Restated {
  readonly item: CslItem;
  readonly sources: ReadonlyMap<string, readonly { readonly field: string; readonly text: string }[]>;
}

export interface MarkupHost {
  /** The words for one of biblatex's terms. */
  readonly term: (key: string) => string | undefined;
  /** The text for what CSL has no markup for. By default, its characters. */
  readonly other?: (node: RichNode) => string;
  /** The language of titles that name none. If it is given, those in English are put in sentence case. */
  readonly lang?: string;
}

/** What stands before a field that goes into one variable with others. */
function jointBefore(field: string, text: string): string {
  if (!text) return '';
  if (field === 'part') return '.';
  if (field.endsWith('addon')) return /[.?!](?:<[^>]*>|[”’])*$/.test(text) ? ' ' : '. ';
  return /[?!](?:<[^>]*>|[”’])*$/.test(text) ? ' ' : ': ';
}

const OTHER_TYPES = keysByWord({
  book: 'collection manual mvbook mvcollection mvproceedings mvreference proceedings reference',
  chapter: 'bookinbook inbook suppbook suppcollection',
  'article-journal': 'suppperiodical',
  motion_picture: 'movie',
  speech: 'presentation',
});

/** For each variable, the fields that may fill it: the first that an entry has, and after a plus, those that join it. */
const VARIABLES = Object.entries({
  author: 'author groupauthor',
  editor: 'editor',
  translator: 'translator',
  'container-author': 'bookauthor',
  issued: 'date',
  accessed: 'urldate',
  'event-date': 'eventdate',
  'original-date': 'origdate',
  title: 'title+subtitle+titleaddon',
  'title-short': 'shorttitle',
  'container-title': 'journaltitle+journalsubtitle booktitle+booksubtitle+booktitleaddon',
  'container-title-short': 'shortjournal',
  'volume-title': 'issuetitle+issuesubtitle',
  'collection-title': 'series',
  'event-title': 'eventtitle',
  'event-place': 'venue',
  publisher: 'publisher institution organization',
  'publisher-place': 'location',
  'original-publisher': 'origpublisher',
  'original-publisher-place': 'origlocation',
  'original-title': 'origtitle',
  edition: 'edition',
  volume: 'volume+part',
  'part-number': 'part',
  'number-of-volumes': 'volumes',
  'number-of-pages': 'pagetotal',
  'chapter-number': 'chapter',
  page: 'pages eid',
  version: 'version',
  genre: 'type',
  medium: 'howpublished',
  status: 'pubstate',
  note: 'note addendum',
  DOI: 'doi',
  URL: 'url',
  ISBN: 'isbn',
  ISSN: 'issn',
  PMID: 'pmid',
  PMCID: 'pmcid',
  annote: 'annotation',
  abstract: 'abstract',
  'call-number': 'library',
});

/** For biblatex's types of editor, the variables that CSL has. */
const ROLE_VARIABLES = new Map([...ROLES].map(([variable, role]) => [role, variable]));
/** The fields whose value may be the key of a term. */
const MAY_BE_TERM = /^(?:type|pubstate|series|location|howpublished)$/;

const MARKUP: Readonly<Record<string, readonly [string, string] | undefined>> = {
  emphasis: ['<i>', '</i>'],
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  smallCaps: ['<span style="font-variant:small-caps;">', '</span>'],
  superscript: ['<sup>', '</sup>'],
  subscript: ['<sub>', '</sub>'],
  upright: ['<span class="nodecor">', '</span>'],
};
/** In "the <b> element", the tag is text, which citeproc must not take for markup. */
const START_OF_TAG = /<(?=\/?(?:i|b|su[bp]|sc|span)[ >])/g;

function typeOf(entry: Entry): string {
  const subtype = textOf(entry, 'entrysubtype');
  const rows = CSL_TYPES.filter(([, type]) => type === entry.type);
  const [known] = rows.find((row) => row[2] === subtype) ?? rows[0] ?? [];
  return known ?? OTHER_TYPES.get(entry.type) ?? 'document';
}

/** A few variables depend on the type. */
function variablesOf(type: string, entry: Entry): [string, string][] {
  const isInJournal = type.startsWith('article-') || type === 'review' || type === 'periodical';
  const isInSeries = !isInJournal && entry.fields.has('series') && type !== 'report';
  const isPart = /^(chapter|paper-conference|entry-|song|motion_picture)/.test(type);
  const [first, ...rest] = valueOf(entry, 'howpublished', 'text')?.text ?? [];
  // BibTeX has no field for an address, so people put it there.
  const isPublishedAtAddress =
    typeof first === 'object' && first.kind === 'link' && rest.length === 0 && !entry.fields.has('url');
  const main = 'maintitle+mainsubtitle+maintitleaddon';
  // The title of a whole work leads, and that of the volume comes second.
  const isVolume = entry.fields.has('maintitle') && entry.fields.has(isPart ? 'booktitle' : 'title');
  return [
    ...['editor', 'editora', 'editorb', 'editorc'].map((field): [string, string] => {
      const role = ROLE_VARIABLES.get(textOf(entry, `${field}type`));
      return role ? [role, field] : ['', ''];
    }),
    [isPart ? 'container-title' : 'title', isVolume ? main : ''],
    ['volume-title', !isVolume ? '' : isPart ? 'booktitle+booksubtitle+booktitleaddon' : 'title+subtitle+titleaddon'],
    ['URL', isPublishedAtAddress ? 'howpublished' : ''],
    [isInJournal ? 'issue' : isInSeries ? 'collection-number' : 'number', isInJournal ? 'number issue' : 'number'],
    ['container-title', type === 'webpage' ? 'organization' : ''],
    ...VARIABLES,
    ['container-title', isPart ? main : ''],
  ];
}

/** Text with the few HTML tags that CSL allows. It `protects` what braces do from changes of case. */
export function toMarkup(text: RichText, host: MarkupHost, protects = false): string {
  const pieces = text.map((node): string => {
    if (typeof node === 'string') return node.replace(START_OF_TAG, (sign) => host.other?.(sign) ?? sign);
    if (node.kind === 'term') return host.term(node.key) ?? node.key;
    if (!('children' in node) || node.kind === 'math' || node.kind === 'link')
      return host.other?.(node) ?? plainText([node]);
    const inner = toMarkup(node.children, host, protects && node.kind !== 'protected');
    if (node.kind === 'quoted') return `“${inner}”`;
    if (node.kind === 'protected')
      // citeproc loses count of its tags at an apostrophe or a quotation mark just inside one.
      return protects && /\p{L}/u.test(inner)
        ? inner.replace(/[^'"‘’“”](?:[^]*[^'"‘’“”])?/, '<span class="nocase">$&</span>')
        : inner;
    const [opening, closing] = (node.kind === 'font' ? MARKUP[node.change] : undefined) ?? ['', ''];
    return opening + inner + closing;
  });
  return pieces.join('');
}

export function nameOf(name: Name, entry: Pick<Entry, 'options'>): Record<string, string> {
  // CSL has no place for a second script but the suffix, which it never shortens.
  const suffix = [plainText(name.suffix), name.native && `(${name.native})`].filter(Boolean).join(' ');
  if (!name.given && !name.prefix && !name.suffix) return { literal: `${plainText(name.family)} ${suffix}`.trim() };
  const particle =
    (name.options?.useprefix ?? entry.options?.useprefix) ? 'non-dropping-particle' : 'dropping-particle';
  const parts = {
    family: name.family,
    given: name.given,
    [particle]: name.prefix,
    suffix: suffix ? [suffix] : undefined,
  };
  return Object.fromEntries(Object.entries(parts).flatMap(([part, text]) => (text ? [[part, plainText(text)]] : [])));
}

export function dateOf({ start, end }: DateValue, host: MarkupHost): Record<string, unknown> {
  if (start.yearText ?? start.year === undefined) return { literal: toMarkup(start.yearText ?? [], host) };
  // CSL has no year 0, and wants both ends of a range equally exact.
  const parts = ({ year = 0, month, day }: DatePoint): number[] =>
    [year > 0 ? year : year - 1, month, day].filter((part) => part !== undefined);
  const points = end?.year === undefined ? [parts(start)] : [parts(start), parts(end)];
  const length = Math.min(...points.map((point) => point.length));
  // Zeros stand for the end of a range that is still open.
  if (end && end.year === undefined) points.push([0, 0, 0]);
  return {
    'date-parts': points.map((point) => point.slice(0, length)),
    ...(start.season && { season: SEASONS.indexOf(start.season) + 1 }),
    ...((start.circa ?? start.uncertain) && { circa: true }),
  };
}

const languageOf = (entry: Entry): string | undefined =>
  languageTag(textOf(entry, 'langid') || plainText(valueOf(entry, 'language', 'list')?.items[0]));

/** The name of a journal, a series or a conference is no title. */
function takesSentenceCase(entry: Entry, field: string, { lang }: MarkupHost): boolean {
  const isName =
    entry.type === 'inproceedings' ? /^(?:book|main)/.test(field) : /proceedings|periodical/.test(entry.type);
  return (
    lang !== undefined &&
    primaryLanguage(languageOf(entry) ?? lang) === 'en' &&
    !isName &&
    /^(?:book|main|short|issue)?(?:sub)?title$/.test(field)
  );
}

function textIn(entry: Entry, field: string, value: FieldValue, host: MarkupHost): string {
  const plain = textOf(entry, field);
  const marked = (text: RichText): string =>
    (MAY_BE_TERM.test(field) && /^[a-z]+$/.test(plainText(text)) ? host.term(plainText(text)) : undefined) ??
    toMarkup(text, host);
  if (value.kind === 'text' && field.includes('title')) {
    const text = withWholeWordsProtected(value.text);
    return toMarkup(takesSentenceCase(entry, field, host) ? inSentenceCase(text) : text, host, true);
  }
  if (value.kind === 'text') return marked(value.text);
  if (value.kind === 'list') return value.items.map(marked).join('; ');
  return value.kind === 'ranges' ? plain.replaceAll('–', '-') : plain;
}

/** Restates an entry in the terms of the Citation Style Language. */
export function toCslItem(entry: Entry, host: MarkupHost): Restated {
  const type = typeOf(entry);
  const item: CslItem = { id: entry.key, type };
  const sources = new Map<string, { field: string; text: string }[]>();
  const used = new Set<string>();
  for (const [variable, candidates] of variablesOf(type, entry)) {
    const fields = candidates.split(' ').map((candidate) => candidate.split('+'));
    const chosen = fields.find(([main = '']) => entry.fields.has(main) && !used.has(main));
    const value = entry.fields.get(chosen?.[0] ?? '');
    if (!chosen || !value || variable in item) continue;
    const parts = chosen.flatMap((field) => {
      const given = entry.fields.get(field);
      used.add(field);
      return given ? [{ field, text: textIn(entry, field, given, host) }] : [];
    });
    sources.set(variable, parts);
    if (value.kind === 'names') {
      const names = value.names.map((name) => nameOf(name, entry));
      item[variable] = value.more ? [...names, { literal: 'others' }] : names;
    } else if (value.kind === 'date') item[variable] = dateOf(value, host);
    else item[variable] = parts.reduce((whole, { field, text }) => whole + jointBefore(field, whole) + text, '');
  }
  const archived = item.URL ? undefined : eprintUrl(textOf(entry, 'eprinttype'), textOf(entry, 'eprint'));
  if (archived) sources.set('URL', [{ field: 'eprint', text: (item.URL = archived) }]);
  const language = languageOf(entry);
  if (language) item.language = language;
  return { item, sources };
}
