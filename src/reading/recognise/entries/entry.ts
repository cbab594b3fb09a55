// Makes an entry of what the parser has found in a printed reference. Whatever has no field goes into `note`.
import { EntryBuilder } from '../../../formats/plain/entry-builder.js';
import type { Entry } from '../../../model/bib/entry.js';
import { Report, type Position } from '../../../support/diagnostics.js';
import { escapeMarkup } from '../../../support/escape-markup.js';
import { groupBy } from '../../../support/group-by.js';
import type { Range } from '../../text/printed-text.js';
import type { Lexicon } from '../lexicon.js';
import type { ParsedField, ParsedFieldName } from '../parser/parsed.js';
import { parsePrintedDate, saysNoDate } from './dates.js';
import { parsePrintedNames } from './names.js';
import { isStockPhrase, withoutLeadIn } from './stock-words.js';

const OF_THESIS =
  /thes[ie]s|dissert|diss\.|ph\.? ?d|master|bachelor|arbeit\b|tesis|tese\b|thèse|práce|skripsi|диссерт/i;
const OF_REPORT = /report|rep\.|bericht|informe|rapport|working paper|memo/i;
const OF_CONFERENCE =
  /proc\b|proceedings|conf\b|conferen|sympos|workshop|congres|kongress|tagung|meeting|\b[A-Z]{3,}\W{1,2}\d\d/i;
/** The dash or the rule for the names of the reference above. */
const REPEATED_NAMES = /^\s*(?:[\p{Pd}_]\s?){2,}|^\s*[—⸺⸻]/u;

function typeOf(entry: EntryBuilder, rest: string): string {
  const kind = `${entry.text('type')} ${rest}`;
  if (entry.has('journaltitle')) return 'article';
  if (entry.has('booktitle')) return OF_CONFERENCE.test(entry.text('booktitle')) ? 'inproceedings' : 'incollection';
  if (OF_THESIS.test(kind) && (entry.has('type') || entry.has('institution'))) return 'thesis';
  if (/\bpatent/i.test(kind)) return 'patent';
  if (OF_REPORT.test(entry.text('type')) || entry.has('institution')) return 'report';
  const isOnline = entry.has('url') || entry.has('eprint');
  if (entry.has('isbn') || entry.has('edition') || entry.has('location') || (entry.has('publisher') && !isOnline))
    return 'book';
  return isOnline ? 'online' : 'misc';
}

/** Sets a field from the texts that print it, and says how many of those it has taken. */
function setField(entry: EntryBuilder, name: ParsedFieldName, texts: readonly string[]): number {
  const [text = ''] = texts;
  switch (name) {
    case 'author':
    case 'editor':
    case 'translator':
      for (const { names, more } of texts.map(parsePrintedNames)) entry.addNames(name, names, more);
      return entry.has(name) ? texts.length : 0;
    case 'date':
    case 'urldate': {
      // APA gives the year after the names, and some styles give it again with the month.
      const whole = parsePrintedDate([...new Set(texts)].join(' '));
      const first = whole ?? parsePrintedDate(text);
      const year = name === 'date' ? /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/.exec(text)?.[0] : undefined;
      entry.setValue(name, first?.start.year === undefined ? (year && parsePrintedDate(year)) || undefined : first);
      return whole?.start.year !== undefined
        ? texts.length
        : Number(first?.start.year !== undefined || saysNoDate(text));
    }
    case 'url':
    case 'doi':
      entry.set(name, text.replaceAll(' ', ''));
      return 1;
    case 'eprint':
      entry.set(name, text.replace(/^arxiv\W*|\s/gi, ''));
      if (/\d{4}\.\d{4}|^[a-z-]+(?:\.[A-Z]{2})?\/\d{7}/.test(entry.text(name))) entry.set('eprinttype', 'arxiv');
      return 1;
    case 'location':
    case 'publisher':
    case 'institution':
      entry.setAll(name, texts);
      return texts.length;
    case 'labelnumber':
      return texts.length;
    case 'note':
      return 0;
    default:
      // These are printed text, in which "<" and "&" mean only themselves.
      entry.set(name, escapeMarkup(text));
      return Number(entry.has(name));
  }
}

/** What lies outside some ranges, without the marks that only set it off, and without stock phrases such as "Available at". */
function restOf(text: string, taken: readonly Range[], lexicon: Lexicon): string {
  const ranges = [...taken.toSorted((a, b) => a.start - b.start), { start: text.length, end: text.length }];
  const gaps = ranges.map(({ start }, index) => text.slice(ranges[index - 1]?.end ?? 0, start));
  const said = gaps.map((gap, index) => (index < taken.length ? withoutLeadIn(gap, lexicon) : gap));
  const trimmed = said.map((gap) =>
    gap.replace(/^[^\p{L}\p{N}]+/u, (marks) => /[([]?$/.exec(marks)?.[0] ?? '').replace(/[\s.,;:([“„"«–—-]+$/u, ''),
  );
  return trimmed.filter((gap) => !isStockPhrase(gap, lexicon)).join('. ');
}

/** `above` is the entry of the reference before, for whose names a dash may stand. The entry has no key yet. */
export function entryOf(
  printed: string,
  fields: readonly ParsedField[],
  position: Position,
  lexicon: Lexicon,
  above?: Entry,
): Entry[] {
  // A space that does not break belongs to the printed lines, and not to a value.
  const text = printed.replace(/\s/g, ' ');
  // A value that is not understood goes into the note, so the builder's advice to its author is not needed.
  return new EntryBuilder('', position, new Report()).build((entry) => {
    const taken: Range[] = [];
    if (REPEATED_NAMES.test(text)) {
      const lead = ['author', 'editor'].find((name) => above?.fields.has(name)) ?? 'author';
      entry.setValue(lead, above?.fields.get(lead));
    }
    for (const [name, ranges] of groupBy(fields, (field) => field.name)) {
      const texts = ranges.map(({ start, end }) => text.slice(start, end));
      taken.push(...ranges.slice(0, setField(entry, name, texts)));
    }
    const rest = restOf(text, taken, lexicon);
    entry.type = typeOf(entry, rest);
    // biblatex prints no publisher for a web page.
    if (entry.type === 'online' && entry.has('publisher')) {
      entry.set('organization', entry.text('publisher'));
      entry.remove('publisher');
    }
    entry.set('note', escapeMarkup(rest));
  });
}
