// What biber would write for an entry: its fields, the parts of its dates, and its labels.
import type { DatePoint, DateValue } from '../../../model/bib/date.js';
import { textOf, valueOf, type Entry, type FieldValue, type ListValue } from '../../../model/bib/entry.js';
import { nameListIdentity, optionOf, visibleCount, type NameList } from '../../../model/bib/name.js';
import { optionsFor } from '../../../model/bib/options.js';
import { plainText } from '../../../model/text/rich-text.js';
import { sparingFormulas } from '../../../model/text/chemistry.js';
import type { Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { titleCounts } from './uniqueness.js';
import { fieldCharacters, valueTokens } from './values.js';

/**
 * One of biblatex's fields, lists, names or flags. `source` is the entry's field behind it, as `date` is behind `year`.
 */
export type Datum = { readonly source?: string } & (
  | { readonly kind: 'field'; readonly tokens: () => Tokens }
  | { readonly kind: 'list'; readonly value: ListValue }
  | { readonly kind: 'name'; readonly value: NameList }
  | { readonly kind: 'flag' }
);

type Data = Map<string, Datum>;

function tokensOf(session: Session, field: string, value: FieldValue): Tokens {
  const { tex } = session;
  if (value.kind === 'text') return valueTokens(session, sparingFormulas(value.text), field);
  if (value.kind === 'keys') return fieldCharacters(value.keys.join(','), field);
  if (value.kind !== 'ranges') return value.kind === 'verbatim' ? fieldCharacters(value.value, field) : [];
  return value.ranges.flatMap(({ start, end }, index) => [
    ...(index > 0 ? [tex.cs('bibrangessep')] : []),
    ...valueTokens(session, start, field),
    ...(end ? [tex.cs('bibrangedash'), ...valueTokens(session, end, field)] : []),
  ]);
}

/** Adds a field, unless its text is undefined. A costly text is given as a function, since most are never asked for. */
function setText(data: Data, name: string, text: string | number | (() => string) | undefined, source?: string): void {
  if (text === undefined) return;
  data.set(name, {
    kind: 'field',
    source,
    tokens: () => fieldCharacters(typeof text === 'function' ? text() : String(text), name),
  });
}

/** One end of a date, as the fields that begin with `head`, such as `origendyear`. An open end of a range has an empty year. */
function addPoint(session: Session, data: Data, head: string, source: string, point: DatePoint, date: DateValue): void {
  const { year, yearText, monthText, time } = point;
  const parts = {
    year:
      year === undefined ? '' : Math.abs(year) + Number(year <= 0 && session.textOf('blx@dateera') !== 'astronomical'),
    month: point.month,
    day: point.day,
    yeardivision: point.season,
    hour: time?.hour,
    minute: time?.minute,
    second: time?.second,
    timezone: time?.zone?.replace(':', ''),
  };
  for (const [part, value] of Object.entries(parts))
    if (value !== '' || date.end) setText(data, head + part, value, source);
  for (const [part, text] of Object.entries({ year: yearText, month: monthText }))
    if (text) data.set(head + part, { kind: 'field', source, tokens: () => valueTokens(session, text, head + part) });
  if (year !== undefined && !yearText && !date.isFromYear)
    setText(data, `${head}dateera`, year > 0 ? 'ce' : 'bce', source);
  const flags = { circa: point.circa, uncertain: point.uncertain, unknown: year === undefined && !yearText };
  for (const [flag, isSet] of Object.entries(flags))
    if (isSet) data.set(`${head}date${flag}`, { kind: 'flag', source });
}

function addDate(session: Session, data: Data, prefix: string, source: string, date: DateValue): void {
  addPoint(session, data, prefix, source, date.start, date);
  if (date.end) addPoint(session, data, `${prefix}end`, source, date.end, date);
  if (date.within) setText(data, `${prefix}dateunspecified`, `yearin${date.within}`, source);
}

/**
 * A stand-in for biber's MD5 hashes. Styles only compare them and put them into command names, so letters and digits
 * suffice.
 */
export function hashOf(text: string): string {
  return text.replace(/[^a-zA-Z\d]/g, (sign) => sign.charCodeAt(0).toString(36));
}

function hashOfNames({ declared: { nameIdentity } }: Session, list: NameList): string {
  return hashOf(nameListIdentity(list, nameIdentity));
}

function addLabels(session: Session, data: Data, entry: Entry, fields: Entry['fields']): void {
  const { labels = {} } = entry;
  const unwatched = { ...entry, fields };
  const { nameSource = '', dateSource } = labels;
  const names = valueOf(unwatched, nameSource, 'names');
  if (names && session.printing.list) {
    const options = optionsFor(entry, session.printing.list.options);
    const cut = (most: number, least: number): string => {
      const count = visibleCount(names, most, least, labels.uniqueList);
      const more = (names.more || count < names.names.length) && !optionOf(names.names[0], 'nohashothers', options);
      return hashOfNames(session, { ...names, names: names.names.slice(0, count), more });
    };
    data.set('labelname', { kind: 'name', source: nameSource, value: names });
    setText(data, 'labelnamesource', nameSource);
    setText(data, 'fullhash', () => hashOfNames(session, names));
    setText(data, 'fullhashraw', () => hashOf(nameListIdentity(names)));
    setText(data, 'namehash', () => cut(options.maxcitenames, options.mincitenames));
    setText(data, 'bibnamehash', () => cut(options.maxbibnames, options.minbibnames));
    setText(data, 'sortinit', plainText(names.names[0]?.family).charAt(0));
    setText(data, 'sortinithash', () => hashOf(plainText(names.names[0]?.family).charAt(0)));
  }
  const choices = (macro: string): string[] => session.templateFields(macro, entry.type);
  const titleSource = choices('blx@labeltitles').find((field) => fields.has(field));
  const title = data.get(titleSource ?? '');
  if (title) data.set('labeltitle', title);
  setText(data, 'labeltitlesource', titleSource);
  for (const [field, number] of titleCounts(session, entry)) setText(data, field, number);

  if (session.is('labeldateparts')) {
    // Besides dates, `\DeclareLabeldate` may name another field, or give a term, which is stored with a plus:
    // `+nodate`.
    const source = choices('blx@labeldates').find(
      (field) => field === dateSource || field.startsWith('+') || (!field.endsWith('date') && fields.has(field)),
    );
    const date = valueOf(unwatched, source ?? '', 'date');
    const name = source?.replace('+', '');
    if (date && source) addDate(session, data, 'label', source, date);
    else if (source) setText(data, 'labelyear', source.startsWith('+') ? name : textOf(unwatched, source), name);
    const prefix = date?.isFromYear ? 'year' : source?.replace(/date$/, '');
    setText(data, 'labeldatesource', date ? prefix : name);
    setText(data, 'extradatescope', 'labelyear');
    setText(data, 'extradate', labels.extraDate);
  }
  setText(data, 'extraname', labels.extraName);
  setText(data, 'labelprefix', labels.prefix);
  setText(data, 'labelalpha', labels.alpha);
  setText(data, 'extraalpha', labels.extraAlpha);
  if (session.is('labelnumber')) {
    const shorthand = data.get('shorthand');
    if (shorthand) data.set('labelnumber', shorthand);
    else setText(data, 'labelnumber', labels.number);
  }
}

/**
 * All of an entry's data. `fields` are the entry's fields without the watcher, so that loading one does not count as
 * using it.
 */
export function dataOf(session: Session, entry: Entry, fields: Entry['fields']): Data {
  const data: Data = new Map();
  for (const [name, value] of fields) {
    if (value.kind === 'date') addDate(session, data, name.replace(/date$/, ''), name, value);
    else if (value.kind === 'list') data.set(name, { kind: 'list', source: name, value });
    else if (value.kind === 'names') {
      data.set(name, { kind: 'name', source: name, value });
      for (const hash of ['namehash', 'fullhash', 'bibnamehash'])
        setText(data, name + hash, () => hashOfNames(session, value), name);
    } else data.set(name, { kind: 'field', source: name, tokens: () => tokensOf(session, name, value) });
  }
  const url = data.get('url');
  if (url) data.set('urlraw', url);
  setText(data, 'entrykey', entry.key);
  setText(data, 'entrytype', entry.type);
  addLabels(session, data, entry, fields);
  return data;
}
