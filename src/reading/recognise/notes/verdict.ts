// Whether a stretch is a reference, now that its fields are known, and how much of it is the entry.
import type { Range } from '../../text/printed-text.js';
import type { ParsedField, ParsedReference } from '../parser/parsed.js';
import { withRuledFields } from './fields/index.js';
import type { Stretch } from './stretches.js';

const has = (fields: readonly ParsedField[], names: RegExp): boolean => fields.some(({ name }) => names.test(name));

/** The pages that are the work's own: a range in a journal or a book, or the first page in "Ponds 12, 45 (47)". */
function ownPages(pages: ParsedField, fields: readonly ParsedField[], outline: string): ParsedField | undefined {
  const before = fields.filter(({ start }) => start < pages.start);
  const [range] = /^\w?\d+ ?\p{Pd}{1,2} ?\w?\d+/u.exec(outline.slice(pages.start)) ?? [];
  if (range) return has(before, /^(?:journal|book)title$/) ? { ...pages, end: pages.start + range.length } : undefined;
  const [first] = /^\d+(?=(?: ?ff?\.?)? \(\d|,? (?:at )?\d)/.exec(outline.slice(pages.start)) ?? [];
  return first && has(before, /^journaltitle$/) ? { ...pages, end: pages.start + first.length } : undefined;
}

/** The page that a note points to is the note's, and not the entry's. */
function withoutPinpoint(
  { fields, unsure }: ParsedReference,
  parsed: ParsedReference,
  outline: string,
): ParsedReference {
  const all = [...fields, ...unsure];
  const first = fields.find(({ name }) => name === 'pages');
  // A rule finds no pages but the work's own.
  const pages = first && parsed.fields.includes(first) ? ownPages(first, all, outline) : first;
  const isOfEntry = ({ name, start, end }: ParsedField): boolean => {
    const isBareNumber = name !== 'date' && /^[\d\p{Pd}, ]+$/u.test(outline.slice(start, end));
    const followsBook = /\d[)\]][,:]? $/.test(outline.slice(0, start)) && !has(all, /^journaltitle$/);
    return name !== 'pages' && !(isBareNumber && (followsBook || start > (pages?.end ?? Infinity)));
  };
  return {
    fields: fields.flatMap((field) => (field === first ? (pages ?? []) : isOfEntry(field) ? field : [])),
    unsure: unsure.filter(isOfEntry),
  };
}

/** The end of the last field, and of the brackets and the quotation that it is in. */
function endOf({ fields, unsure }: ParsedReference, outline: string): number {
  const end = Math.max(...[...fields, ...unsure].map((field) => field.end));
  return end + (/^(?:[^()[\]<>]*[)\]>]|▒+|[^ ]* (?:eds?|edn|Aufl)\.)/.exec(outline.slice(end))?.[0].length ?? 0);
}

function isFull({ opening, ending }: Stretch, { fields, unsure }: ParsedReference): boolean {
  const [first] = [...fields, ...unsure].sort((a, b) => a.start - b.start);
  const startsWell =
    first && first.start <= 2 && (opening.form === 'title' ? /^title$/ : /^(?:author|editor)$/).test(first.name);
  // "Ash (2004): Newts" is how some shorten a reference that the list has in full.
  const needed = !ending
    ? /^(?:journaltitle|booktitle|publisher|institution|location|url|doi|isbn|eprint)$/
    : /^(?:date|url|doi|isbn|eprint)$/;
  const hasTitle = has(fields, /^title$/) || (has(unsure, /^title$/) && fields.length >= 3);
  return startsWell === true && hasTitle && has(fields, needed);
}

/** `parsed` is what the parser says of the stretch of the note. */
export function referenceOf(
  stretch: Stretch,
  note: string,
  noteOutline: string,
  parsed: ParsedReference,
): (Range & ParsedReference) | undefined {
  const { start, end, opening, ending } = stretch;
  const outline = noteOutline.slice(start, end);
  const printed = {
    text: note.slice(start, end),
    outline,
    nameEnd: opening.nameEnd - start,
    yearAt: ending && ending.at - start,
  };
  const reference = withoutPinpoint(withRuledFields(printed, parsed), parsed, outline);
  return isFull(stretch, reference) ? { start, end: start + endOf(reference, outline), ...reference } : undefined;
}
