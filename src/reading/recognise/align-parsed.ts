// What the parser has found in a reference's wording, as an alignment in the text of its tags.
import type { Entry, FieldValue } from '../../model/bib/entry.js';
import { leadOf } from '../../model/bib/lead.js';
import type { Correspondence } from '../text/correspondence.js';
import { fold, type Range } from '../text/printed-text.js';
import { alignDash } from './align.js';
import { Alignment, type Expansion } from './alignment.js';
import { alignDate } from './fields/dates.js';
import { othersAfter } from './fields/names.js';
import type { Lexicon } from './lexicon.js';
import { addressesIn } from './links.js';
import type { ParsedField } from './parser/parsed.js';

/** "et al." among names, and the short name of a month. `within` is over the one field. */
function expansionsIn(within: Alignment, name: string, value: FieldValue): Expansion[] {
  if (value.kind === 'date') return alignDate(within, name, value).flatMap(({ expansions = [] }) => expansions);
  if (value.kind !== 'names' || !value.more) return [];
  const forms = within.lexicon.phrases('andothers').flatMap(({ short }) => within.first(fold(short)) ?? []);
  return [...(othersAfter(within, forms[0]?.start ?? within.range.end)?.expansions ?? [])];
}

/** The entry has made the publisher of a web page its organization, and a date that is only a year is tagged as one. */
function nameOf({ name }: ParsedField, printed: string, entry: Entry): string {
  if (name === 'publisher' && !entry.fields.has(name)) return 'organization';
  return name === 'date' && /^\d{4}[a-z]?$/.test(printed) ? 'year' : name;
}

/** `entry` is the one that has been made of the fields. A field whose text that entry has put into its note gets no place. */
export function alignParsed(
  fields: readonly ParsedField[],
  entry: Entry,
  reading: Correspondence,
  range: Range,
  lexicon: Lexicon,
): Alignment {
  const { from: wording, to: printed } = reading;
  const alignment = new Alignment(entry, printed, range, lexicon);
  const addresses = addressesIn(wording.text);
  for (const field of fields.filter(({ name }) => name !== 'note')) {
    const text = wording.text.slice(field.start, field.end);
    const name = nameOf(field, text, entry);
    const value = entry.fields.get(name === 'year' ? 'date' : name);
    // A DOI takes in the "https://doi.org/" before it.
    const place = reading.rangeOf(addresses.find(({ end }) => end === field.end && name === 'doi') ?? field);
    if (!value || !place || !alignment.isFree(place)) continue;
    const mayRecur = value.kind === 'names' || value.kind === 'list' || value.kind === 'date';
    if (alignment.get(name) && !mayRecur) continue;
    const expansions = expansionsIn(new Alignment(entry, printed, place, lexicon), field.name, value);
    alignment.fields.push({ ...place, name, value, isParsed: true, ...(expansions.length > 0 && { expansions }) });
  }
  const dash = alignment.get(leadOf(entry)?.[0] ?? '') ? undefined : alignDash(alignment);
  if (dash && alignment.isFree(dash)) alignment.fields.push({ ...dash, isParsed: true });
  return alignment;
}
