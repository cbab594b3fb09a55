import { SEASONS, type DatePoint, type DateValue } from '../../model/bib/date.js';
import { textOf, valueOf, type Entry, type FieldValue } from '../../model/bib/entry.js';
import type { Name } from '../../model/bib/name.js';
import { languageTag } from '../../model/text/languages.js';
import { eprintUrl } from '../../model/text/links.js';
import { plainText, type RichNode, type RichText } from '../../model/text/rich-text.js';
import { CSL_TYPES } from './types.js';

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
}

/** What stands between a title and its subtitle. */
export function beforeSubtitle(title: string): string {
  return /[?!](?:<[^>]*>|[”’])*$/.test(title) ? ' ' : ': ';
}

const OTHER_TYPES: Readonly<Record<string, string>> = {
  book: 'collection manual mvbook mvcollection mvproceedings mvreference proceedings reference',
  chapter: 'bookinbook inbook suppbook suppcollection',
  'article-journal': 'suppperiodical',
  motion_picture: 'movie',
  speech: 'presentation',
};

/** For each variable, the fields that may fill it: the first that an entry has, and a subtitle after a plus. */
const VARIABLES = Object.entries({
  author: 'author groupauthor',
  editor: 'editor',
  translator: 'translator',
  'container-author': 'bookauthor',
  issued: 'date',
  accessed: 'urldate',
  'event-date': 'eventdate',
  'original-date': 'origdate',
  title: 'title+subtitle',
  'title-short': 'shorttitle',
  'container-title': 'journaltitle+journalsubtitle booktitle+booksubtitle',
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
  volume: 'volume',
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
});

const MARKUP: Readonly<Record<string, readonly [string, string] | undefined>> = {
  emphasis: ['<i>', '</i>'],
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  smallCaps: ['<span style="font-variant:small-caps;">', '</span>'],
  superscript: ['<sup>', '</sup>'],
  subscript: ['<sub>', '</sub>'],
};

function typeOf(entry: Entry): string {
  const subtype = textOf(entry, 'entrysubtype');
  const own = CSL_TYPES.filter(([, type]) => type === entry.type);
  const known = (own.find((row) => row[2] === subtype) ?? own[0])?.[0];
  return (
    known ?? Object.keys(OTHER_TYPES).find((type) => OTHER_TYPES[type]?.split(' ').includes(entry.type)) ?? 'document'
  );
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
  return [
    ['URL', isPublishedAtAddress ? 'howpublished' : ''],
    [isInJournal ? 'issue' : isInSeries ? 'collection-number' : 'number', isInJournal ? 'number issue' : 'number'],
    ['container-title', type === 'webpage' ? 'organization' : ''],
    ...VARIABLES,
    ['container-title', isPart ? 'maintitle+mainsubtitle' : ''],
  ];
}

/** Text with the few HTML tags that CSL allows. It `protects` what braces do from changes of case. */
export function toMarkup(text: RichText, host: MarkupHost, protects = false): string {
  const pieces = text.map((node): string => {
    if (typeof node === 'string') return node;
    if (node.kind === 'term') return host.term(node.key) ?? node.key;
    if (!('children' in node) || node.kind === 'math' || node.kind === 'link')
      return host.other?.(node) ?? plainText([node]);
    const inner = toMarkup(node.children, host, protects && node.kind !== 'protected');
    if (node.kind === 'quoted') return `“${inner}”`;
    if (node.kind === 'protected')
      return protects && /\p{L}/u.test(inner) ? `<span class="nocase">${inner}</span>` : inner;
    const [opening, closing] = (node.kind === 'font' ? MARKUP[node.change] : undefined) ?? ['', ''];
    return opening + inner + closing;
  });
  return pieces.join('');
}

function nameOf(name: Name, entry: Entry): Record<string, string> {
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

function dateOf({ start, end }: DateValue, host: MarkupHost): Record<string, unknown> {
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

function textIn(entry: Entry, field: string, value: FieldValue, host: MarkupHost): string {
  const plain = textOf(entry, field);
  if (field === 'type' || field === 'pubstate') return host.term(plain) ?? plain;
  if (value.kind === 'text') return toMarkup(value.text, host, field.endsWith('title'));
  if (value.kind === 'list') return value.items.map((item) => toMarkup(item, host)).join('; ');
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
      const own = entry.fields.get(field);
      used.add(field);
      return own ? [{ field, text: textIn(entry, field, own, host) }] : [];
    });
    sources.set(variable, parts);
    if (value.kind === 'names')
      item[variable] = [
        ...value.names.map((name) => nameOf(name, entry)),
        ...(value.more ? [{ literal: 'others' }] : []),
      ];
    else if (value.kind === 'date') item[variable] = dateOf(value, host);
    else item[variable] = parts.map(({ text }) => text).join(beforeSubtitle(parts[0]?.text ?? ''));
  }
  const archived = item.URL ? undefined : eprintUrl(textOf(entry, 'eprinttype'), textOf(entry, 'eprint'));
  if (archived) sources.set('URL', [{ field: 'eprint', text: (item.URL = archived) }]);
  const language = languageTag(textOf(entry, 'langid') || plainText(valueOf(entry, 'language', 'list')?.items[0]));
  if (language) item.language = language;
  return { item, sources };
}
