// Finds an entry's fields in its printed text, without knowing the style. What is least likely to occur by chance is
// placed first, and nothing else may overlap it. So "Cambridge" is not found inside "Cambridge University Press".
import { kindOfField } from '../../model/bib/data-model.js';
import { textOf, type Entry, type FieldValue } from '../../model/bib/entry.js';
import { LEAD_FIELDS, leadOf } from '../../model/bib/lead.js';
import { getOrAdd } from '../../support/maps.js';
import type { Alignment, FieldMatch } from './alignment.js';
import { alignDate } from './fields/dates.js';
import { alignAbbreviated } from './fields/journals.js';
import { alignNames, firstFamilyName } from './fields/names.js';
import { alignNumber, alignRanges, NUMBER_FIELDS } from './fields/numbers.js';
import { alignApproximately, alignList, alignText, alignVerbatim } from './fields/texts.js';
import { addressesOf } from './links.js';
import { fold } from '../text/printed-text.js';

/** Fields that steer a style or a program, and are never printed. */
const UNPRINTED =
  /^(?:sort|index|langid|related(?:type|options))|(?<!^|eprint|entrysub)type$|pagination$|^(?:clonesourcekey|crossref|xref|file|gender|presort|shorthandintro)$/;
/** A text with so many letters is placed before the names, which it may contain. */
const LONG = 12;
/** The dash for repeated names. A drawn rule has no text, so the reference then starts with the mark after it: ". 2004." */
const DASH = /^(\s*)([\p{Pd}_](?:\u200a?[\p{Pd}_])*(?!\p{L}{2})|[—⸺⸻]+|(?=[.,]|\(\d{4}))/u;

function add(alignment: Alignment, ...matches: readonly (FieldMatch | undefined)[]): void {
  for (const match of matches) if (match && alignment.isFree(match)) alignment.fields.push(match);
}

export function alignDash({ entry, range, printed }: Alignment): FieldMatch | undefined {
  const lead = leadOf(entry);
  const dash = DASH.exec(printed.text.slice(range.start, range.end));
  if (!lead || !dash) return undefined;
  const start = range.start + (dash[1]?.length ?? 0);
  const end = range.start + dash[0].length;
  return { start, end, name: lead[0], value: lead[1], isDash: true };
}

/** The names at the very start are placed before all else, since the publisher may be the same. */
function alignStart(alignment: Alignment): FieldMatch | undefined {
  const { entry, printed, range } = alignment;
  const lead = leadOf(entry);
  const match = lead && alignNames(alignment, ...lead);
  if (!match || printed.countIn({ start: range.start, end: match.start }) > 0) return undefined;
  const title = alignment.first(fold(textOf(entry, 'title')));
  return title && title.start < match.end && title.end > match.end ? undefined : match;
}

function alignValue(alignment: Alignment, name: string, value: FieldValue): FieldMatch | undefined {
  if (alignment.get(name)) return undefined;
  if (value.kind === 'verbatim') return alignVerbatim(alignment, name, value);
  if (value.kind === 'list') return alignList(alignment, name, value);
  if (value.kind === 'names') return alignNames(alignment, name, value);
  if (value.kind !== 'text') return undefined;
  // A title may recur, and is then the one just before its subtitle.
  const subtitle = name.endsWith('title') ? alignment.get(name.replace(/title$/, 'subtitle')) : undefined;
  const places = subtitle ? [...alignment.find(fold(textOf(alignment.entry, name)))] : [];
  return alignText(alignment, name, value, places.findLast(({ end }) => end <= (subtitle?.start ?? 0))?.start);
}

/** A date of access or of an event goes first if its month is printed, so that its year is not taken for the main date's. */
function alignDates(alignment: Alignment): void {
  const dates = [...alignment.entry.fields].flatMap(([name, value]) =>
    value.kind === 'date' ? [{ name, value }] : [],
  );
  const others = dates.filter(({ name }) => name !== 'date');
  const rest = others.filter(({ name, value }) => {
    const matches = alignDate(alignment, name, value, true);
    add(alignment, ...matches);
    return matches.length === 0;
  });
  const main = dates.find(({ name }) => name === 'date');
  for (const { name, value } of main ? [main, ...rest] : rest)
    if (name === 'date' || value.start.year !== main?.value.start.year)
      add(alignment, ...alignDate(alignment, name, value));
}

interface Sized {
  readonly name: string;
  readonly value: FieldValue;
  readonly size: number;
}

const printables = new WeakMap<Entry, readonly Sized[]>();

/** The fields that a style may print, the longest first. Among those of one length, names and titles come first. */
function printableFields(entry: Entry): readonly Sized[] {
  const rank = (name: string): number =>
    [...LEAD_FIELDS, 'title', 'journaltitle', 'booktitle', 'doi', 'publisher', name].indexOf(name);
  return [...entry.fields]
    .filter(([name, { kind }]) => kind !== 'keys' && !UNPRINTED.test(name) && (kindOfField(name) ?? entry.formatted))
    .map(([name, value]) => ({ name, value, size: fold(textOf(entry, name)).length }))
    .sort((a, b) => b.size - a.size || rank(a.name) - rank(b.name));
}

/** Places the lead names and the title alone, which show where an entry begins. */
export function alignHead(alignment: Alignment): Alignment {
  const title = alignment.entry.fields.get('title');
  const lead = leadOf(alignment.entry);
  add(alignment, title && alignValue(alignment, 'title', title));
  const family = lead && firstFamilyName(lead[1]);
  add(alignment, family ? alignValue(alignment, ...lead) : undefined);
  return alignment;
}

/** Places all fields, in the order of the calls below. Only the first entry of a reference `mayHaveDash`, not a related or later one. */
export function align(alignment: Alignment, mayHaveDash: boolean): Alignment {
  const { entry } = alignment;
  const fields = getOrAdd(printables, entry, () => printableFields(entry));
  const isNumber = ({ name, value, size }: Sized): boolean =>
    value.kind === 'ranges' ||
    (value.kind === 'text' &&
      !name.endsWith('title') &&
      (size <= 2 || (NUMBER_FIELDS.includes(name) && /^\P{L}*$/u.test(textOf(entry, name)))));
  const words = fields.filter((field) => field.value.kind !== 'names' && !isNumber(field));
  const isFallback = ({ name }: Sized): boolean => /^(?:short|label$|entrysubtype$)/.test(name);
  const place = (some: readonly Sized[]): void => {
    for (const { name, value } of some) add(alignment, alignValue(alignment, name, value));
  };

  const placeMissing = (names: RegExp, search: typeof alignApproximately): void => {
    for (const { name, value } of words)
      if (value.kind === 'text' && names.test(name) && !alignment.get(name))
        add(alignment, search(alignment, name, value));
  };
  add(alignment, (mayHaveDash ? alignDash(alignment) : undefined) ?? alignStart(alignment));
  place(words.filter(({ value }) => value.kind === 'verbatim'));
  place(words.filter((field) => field.size >= LONG && !isFallback(field)));
  alignment.otherAddresses.push(...addressesOf(alignment.printed).filter((address) => alignment.isFree(address)));
  placeMissing(/^(?:book)?title$/, alignApproximately);
  place(words.filter(({ name }) => name === 'title'));
  place(fields.filter((field) => field.value.kind === 'names' && !isFallback(field)));
  place(words.filter((field) => field.size < LONG && !isFallback(field)));
  const fallbacks = fields.filter((field) => isFallback(field) && !isNumber(field));
  place(fallbacks.filter(({ name }) => name !== 'shorttitle' || !alignment.get('title')));
  if (!alignment.get('shortjournal')) placeMissing(/^(?:journal|book)title$/, alignAbbreviated);
  for (const { name, value } of fields)
    if (value.kind === 'ranges') add(alignment, alignRanges(alignment, name, value));
  alignDates(alignment);
  const numbers = fields.filter(isNumber).sort((a, b) => NUMBER_FIELDS.indexOf(a.name) - NUMBER_FIELDS.indexOf(b.name));
  for (const { name, value } of numbers) if (!alignment.get(name)) add(alignment, alignNumber(alignment, name, value));
  return alignment;
}
