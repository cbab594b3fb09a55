// Entries as a `.bst` style gets them: which ones, in which order, and with which fields.
import { FIELD_ALIASES } from '../../formats/bib/aliases.js';
import { sourceOf } from '../../formats/bib/write-fields.js';
import { withInherited } from '../../formats/thebibliography/item-fields.js';
import { MONTHS } from '../../model/bib/date.js';
import { textOf, valueOf, withFields, type BibtexRecord, type Entry } from '../../model/bib/entry.js';
import { Catalogue } from '../../prepare/catalogue.js';
import { passesFilters, type Selection } from '../../prepare/select.js';
import type { Report } from '../../support/diagnostics.js';
import { addTo } from '../../support/maps.js';
import { keysByWord } from '../../support/words.js';
import type { Program } from './bst/program.js';
import { withoutFillers } from './bst/traced.js';

export type RecordedEntry = Entry & { readonly bibtex: BibtexRecord };

/** BibTeX's default: a parent is listed if so many entries that are listed refer to it. */
const LEAST_CROSSREFS = 2;

/** For biblatex's types, the nearest of BibTeX's. */
const NEAREST_TYPES = keysByWord({
  book: 'mvbook collection mvcollection reference mvreference',
  incollection: 'inreference suppcollection',
  inbook: 'bookinbook suppbook',
  proceedings: 'mvproceedings',
  article: 'suppperiodical review',
});

const COUNTERPARTS = { date: 'year', journaltitle: 'journal', location: 'address' };

function nearestType(entry: Entry, { types }: Program): string {
  // A style's function `thesis` or `report` may be a helper for BibTeX's types, and no type.
  if (entry.type === 'thesis') return /^ma(?:thesis|ster)/i.test(textOf(entry, 'type')) ? 'mastersthesis' : 'phdthesis';
  if (entry.type === 'report') return 'techreport';
  const alike = entry.type === 'online' ? ['online', 'electronic', 'webpage'] : [entry.type];
  return alike.find((type) => types.has(type)) ?? NEAREST_TYPES.get(entry.type) ?? 'misc';
}

/** An entry's fields under BibTeX's names as well as biblatex's. */
function fieldsOf(entry: Entry, { macros, fields: declared }: Program): Map<string, string> {
  const fields = new Map([...entry.fields].flatMap(([name, value]) => Object.entries(sourceOf(name, value))));
  for (const [alias, name] of FIELD_ALIASES) if (fields.has(name)) fields.set(alias, fields.get(name) ?? '');
  const { year, month } = valueOf(entry, 'date', 'date')?.start ?? {};
  const monthName = MONTHS[(month ?? 0) - 1];
  if (year !== undefined && !fields.has('year')) fields.set('year', String(year));
  if (monthName) fields.set('month', withoutFillers(macros.get(monthName.slice(0, 3)) ?? monthName));
  // To ACM's style, `date` and `location` are those of a conference.
  for (const [name, usual] of Object.entries(COUNTERPARTS)) if (declared.includes(usual)) fields.delete(name);
  // These are keys of biblatex's terms, which BibTeX's types make needless.
  if (/^(?:(?:phd|ma)thesis|techreport)$/.test(fields.get('type') ?? '')) fields.delete('type');
  return fields;
}

/** BibTeX's styles know no subtitles, so each joins its title. */
function withWholeTitles(entry: Entry, { fields }: Program): Entry {
  let whole = entry;
  for (const field of ['title', 'booktitle']) {
    const subfield = field.replace('title', 'subtitle');
    const title = valueOf(entry, field, 'text')?.text;
    const subtitle = valueOf(entry, subfield, 'text')?.text;
    if (!title || !subtitle || fields.includes(subfield)) continue;
    const mark = /[?!:]$/.test(textOf(entry, field)) ? ' ' : ': ';
    whole = withFields(whole, {
      [field]: { kind: 'text', text: [...title, mark, ...subtitle] },
      [subfield]: undefined,
    });
  }
  return whole;
}

/** An entry from another format, or one of a `.bib` file that has biblatex's `date` or `journaltitle`, in BibTeX's terms. */
function translated(given: Entry, program: Program, report: Report): RecordedEntry {
  const entry = withWholeTitles(given, program);
  const { bibtex } = given;
  if (!bibtex) return { ...entry, bibtex: { type: nearestType(entry, program), fields: fieldsOf(entry, program) } };
  const has = (name: string): boolean => bibtex.fields.has(name);
  const renamed = Object.entries(COUNTERPARTS).flatMap(([name, usual]) =>
    has(name) && !has(usual) && program.fields.includes(usual) ? name : [],
  );
  const isBiblatex = renamed.length > 0 || entry !== given;
  const isKnownType = program.types.has(bibtex.type) && !/^(?:thesis|report)$/.test(bibtex.type);
  const type = isKnownType ? bibtex.type : nearestType(entry, program);
  if (!isBiblatex && (type === bibtex.type || type === 'misc')) return { ...given, bibtex };
  report.warnOnce(
    given,
    "the entry has biblatex's fields or type, which BibTeX would pass over; the style is given the nearest of its own",
  );
  const kept = [...bibtex.fields].filter(
    ([name]) => name !== 'type' && !renamed.includes(name) && entry.fields.get(name) === given.fields.get(name),
  );
  return { ...entry, bibtex: { type, fields: new Map([...fieldsOf(entry, program), ...kept]) } };
}

/** The entries in the order of citation, each with its key as it is cited. Those after `*` keep the order of the file. */
function cited(catalogue: Catalogue, keys: readonly string[], report: Report): Map<Entry, string> {
  const chosen = new Map<Entry, string>();
  const spellings = new Map<Entry, string>();
  let citesAll = false;
  for (const key of new Set(keys)) {
    const entry = catalogue.find(key);
    if (key === '*') citesAll = true;
    else if (!entry) report.warn({ key }, 'the key is cited, but no entry has it; correct it, or add the entry');
    else if (!spellings.has(entry)) {
      spellings.set(entry, key);
      if (!citesAll) chosen.set(entry, key);
    }
  }
  if (citesAll) for (const entry of catalogue.entries) chosen.set(entry, spellings.get(entry) ?? entry.key);
  return chosen;
}

/** BibTeX skips an entry whose key an earlier one has, in whatever case. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter(({ key, bibtex }) => {
    const written = (bibtex?.key ?? key).replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
    return !seen.has(written) && seen.add(written);
  });
}

const crossrefOf = (entry: Entry): string | undefined =>
  entry.fields.has('crossref') ? textOf(entry, 'crossref') : entry.bibtex?.fields.get('crossref');

/**
 * What BibTeX's `READ` leaves: the cited entries, and then the parents that enough of them refer to. A child has its parent's
 * fields, and keeps its `crossref` only if the parent is listed. With `isExact`, an entry of a `.bib` file is not translated.
 */
export function recordsFor(
  all: readonly Entry[],
  selection: Selection,
  program: Program,
  isExact: boolean,
  report: Report,
): RecordedEntry[] {
  const entries = isExact ? withoutRepeats(all) : all;
  const catalogue = new Catalogue(entries);
  if (entries.length < all.length && (selection.cite?.includes('*') ?? true))
    for (const entry of all)
      if (catalogue.byKey.get(entry.key) !== entry)
        report.warn(entry, 'an earlier entry has the key, so BibTeX leaves this one out; give it another');
  const chosen = cited(catalogue, selection.cite ?? ['*'], report);
  for (const entry of chosen.keys())
    if (!passesFilters(entry, selection) || (!isExact && /^(?:xdata|set)$/.test(entry.type))) chosen.delete(entry);
  const parentOf = (entry: Entry): Entry | undefined => {
    const key = crossrefOf(entry);
    return key ? catalogue.find(key) : undefined;
  };
  const children = new Map<Entry, Entry[]>();
  /** BibTeX goes through the file once, and keeps only the entries that it knows by then to be wanted. */
  const skipped = new Set<Entry>();
  for (const entry of entries) {
    const isWanted = chosen.has(entry) || children.has(entry);
    const parent = isWanted ? parentOf(entry) : undefined;
    if (parent && !skipped.has(parent)) addTo(children, parent, entry);
    if (!isWanted && isExact && entry.bibtex) skipped.add(entry);
  }
  for (const [parent, { length }] of children)
    if (length >= LEAST_CROSSREFS && !chosen.has(parent)) chosen.set(parent, parent.key);

  const recorded = (entry: Entry): RecordedEntry =>
    isExact && entry.bibtex ? { ...entry, bibtex: entry.bibtex } : translated(entry, program, report);
  const listed = new Map<Entry, RecordedEntry>();
  const withParent = (given: Entry): RecordedEntry => {
    const entry = recorded(given);
    const crossref = crossrefOf(given);
    if (crossref === undefined) return entry;
    const named = parentOf(given);
    const found = named && skipped.has(named) ? undefined : named;
    // A parent that is listed earlier has its own parent's fields by now, and passes them on.
    const parent = found && (listed.get(found) ?? recorded(found));
    if (found !== named)
      report.warn(entry, `crossref names ${crossref}, which BibTeX finds only if it comes later in the file; move it`);
    else if (!found && crossref)
      report.warn(entry, `crossref names ${crossref}, which no entry has as its key; correct it`);
    const fields = new Map([...(parent?.bibtex.fields ?? []), ...entry.bibtex.fields]);
    const listedAs = found && chosen.get(found);
    if (listedAs === undefined) fields.delete('crossref');
    else fields.set('crossref', listedAs);
    const whole = withInherited(entry, parent);
    const { fields: values } = listedAs === undefined ? withFields(whole, { crossref: undefined }) : whole;
    return { ...entry, fields: values, bibtex: { type: entry.bibtex.type, fields } };
  };
  for (const [given, key] of chosen) listed.set(given, { ...withParent(given), key });
  return [...listed.values()];
}
