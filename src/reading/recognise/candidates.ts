// Which entries a text could be, found in a time that does not grow with the number of entries.
import { keysOf, textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { leadOf } from '../../model/bib/lead.js';
import { plainText } from '../../model/text/rich-text.js';
import { addTo, getOrAdd } from '../../support/maps.js';
import { firstFamilyName } from './fields/names.js';
import { hasAddress } from '../segment/reference-signs.js';
import { fold, type PrintedText } from '../text/printed-text.js';

/** A text is filed under its first 24 letters. A shorter one is filed under its first 12, 6 or 2. */
const KEY_LENGTHS = [24, 12, 6, 2];
/** The first family name must start within so many letters of a reference's start. */
const LEAD_REACH = 60;
const MOST_CANDIDATES = 40;

/** Finds which of many folded texts start at some place. */
class PrefixIndex<Value> {
  readonly #buckets = new Map<string, Map<string, Value[]>>();

  add(folded: string, value: Value): void {
    const key = folded.slice(0, KEY_LENGTHS.find((length) => length <= folded.length) ?? 0);
    if (!key) return;
    const bucket = getOrAdd(this.#buckets, key, () => new Map());
    addTo(bucket, folded, value);
  }

  /** The values of the texts that are printed as whole words, and start within the first `reach` letters. */
  in(printed: PrintedText, reach = Infinity): (readonly Value[])[] {
    const { folded } = printed;
    const found = new Set<Value[]>();
    for (let index = 0; index < Math.min(reach, folded.length); index++) {
      if (!printed.isBoundary(index)) continue;
      for (const length of KEY_LENGTHS)
        for (const [text, values] of this.#buckets.get(folded.slice(index, index + length)) ?? [])
          if (folded.startsWith(text, index) && printed.isBoundary(index + text.length)) found.add(values);
    }
    return [...found];
  }
}

const yearOf = (entry: Entry): string => String(valueOf(entry, 'date', 'date')?.start.year ?? '');

export function leadName(entry: Entry | undefined): string {
  const lead = entry && leadOf(entry);
  return lead ? firstFamilyName(lead[1]) : '';
}

export class Candidates {
  readonly #byTitle = new PrefixIndex<Entry>();
  readonly #byAddress = new PrefixIndex<Entry>();
  /** The first family names. */
  readonly #names = new PrefixIndex<string>();
  readonly #byNameAndYear = new Map<string, Entry[]>();
  readonly #sets = new Map<string, (readonly string[])[]>();

  constructor(entries: readonly Entry[]) {
    const names = new Set<string>();
    for (const entry of entries) {
      const members = entry.type === 'set' ? keysOf(entry, 'entryset') : [];
      for (const key of members) addTo(this.#sets, key, members);
      if (entry.type === 'set' || entry.type === 'xdata') continue;
      const title = entry.formatted
        ? plainText(entry.formatted.body)
        : ['title', 'booktitle', 'journaltitle'].map((field) => textOf(entry, field)).find(Boolean);
      this.#byTitle.add(fold(title ?? ''), entry);
      for (const field of ['url', 'doi'])
        this.#byAddress.add(fold(textOf(entry, field).replace(/^https?:\/\//, '')), entry);
      const name = leadName(entry);
      if (!name) continue;
      if (!names.has(name)) this.#names.add(name, name);
      names.add(name);
      addTo(this.#byNameAndYear, `${name} ${yearOf(entry)}`, entry);
    }
  }

  /** The entries whose title is in a text. Prose may have one by chance, so their name, a dash or their year must be too. */
  byTitle(printed: PrintedText, start: number): Entry[] {
    const mayHaveDash = !/^\s*[\p{L}\d]/u.test(printed.text.slice(start, start + 5));
    const isLikely = (entry: Entry): boolean =>
      mayHaveDash ||
      printed.folded.includes(leadName(entry)) ||
      printed.folded.includes(yearOf(entry) || leadName(entry));
    return this.#byTitle.in(printed).flatMap((entries) => likeliest(entries, printed).filter(isLikely));
  }

  byAddress(printed: PrintedText): Entry[] {
    return hasAddress(printed.text)
      ? this.#byAddress.in(printed).flatMap((entries) => likeliest(entries, printed))
      : [];
  }

  /** The entries whose first family name starts a text, and whose year is in it. A dash stands for the name of the entry before. */
  byNameAndYear(printed: PrintedText, previous: Entry | undefined): Entry[] {
    const names = new Set([...this.#names.in(printed, LEAD_REACH).flat(), leadName(previous)]);
    const years = new Set([...(printed.text.match(/(?<!\d)\d{4}(?!\d)/g) ?? []), '']);
    return [...names].flatMap((name) =>
      [...years].flatMap((year) => likeliest(this.#byNameAndYear.get(`${name} ${year}`) ?? [], printed)),
    );
  }

  /** The members of each set that an entry is in. */
  setsOf(entry: Entry): readonly (readonly string[])[] {
    return this.#sets.get(entry.key) ?? [];
  }
}

/** Of many entries that share a title, or a name and a year, the ten whose name, year, volume, first page and DOI are most often in the text. */
function likeliest(entries: readonly Entry[], { folded }: PrintedText): readonly Entry[] {
  if (entries.length <= MOST_CANDIDATES) return entries;
  const scored = entries.map((entry) => ({
    entry,
    score: marksOf(entry).filter((mark) => folded.includes(mark)).length,
  }));
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_CANDIDATES / 4)
    .map(({ entry }) => entry);
}

const marks = new WeakMap<Entry, readonly string[]>();

function marksOf(entry: Entry): readonly string[] {
  return getOrAdd(marks, entry, () => {
    const numbers = ['volume', 'pages', 'doi'].map((field) => fold(textOf(entry, field).split('–', 1)[0] ?? ''));
    return [leadName(entry), yearOf(entry), ...numbers].filter(Boolean);
  });
}
