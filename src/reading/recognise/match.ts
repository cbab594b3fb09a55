// Which entry a printed text is, or which several in the case of a set, and how sure that is.
import { keysOf, type Entry } from '../../model/bib/entry.js';
import { plainText } from '../../model/text/rich-text.js';
import { align, alignHead } from './align.js';
import { Alignment } from './alignment.js';
import { Candidates } from './candidates.js';
import { COVERAGE, coverageOf, isAccountedFor, isCovered, isIdentified, isSure } from './identify.js';
import type { Lexicon } from './lexicon.js';
import { fold, PrintedText, type Range } from '../text/printed-text.js';

const MOST_RELATED = 30;
/** A related entry counts as printed if two of its fields are found, or one with more letters than this. */
const LEAST_RELATED = 12;

export interface Match {
  /** One for each entry in the text. */
  readonly alignments: readonly Alignment[];
  /** The text could hardly be a sentence that mentions the work. */
  readonly isSure: boolean;
  /** Roughly, the number of letters in fields. */
  readonly score: number;
}

export interface MatchOptions {
  /** The entry before in the list, whose names a dash stands for. */
  readonly previous?: Entry;
  /** The key that the text is known by. Its entry needs no title or names to match, if it accounts for the text. */
  readonly key?: string;
  /** The keys that are not to be matched. */
  readonly taken?: ReadonlySet<string>;
}

export class Matcher {
  readonly #candidates: Candidates;

  constructor(
    entries: readonly Entry[],
    readonly find: (key: string) => Entry | undefined,
  ) {
    this.#candidates = new Candidates(entries);
  }

  /** The best matches for a text from an offset on. There are several if it prints nothing that tells their entries apart. */
  match(text: string, start: number, lexicon: Lexicon, { previous, key, taken }: MatchOptions): Match[] {
    const printed = new PrintedText(text);
    const range = { start, end: text.length };
    const blank = (entry: Entry, within = range): Alignment => new Alignment(entry, printed, within, lexicon);
    const titled = this.#candidates.byTitle(printed, start);
    const formatted = titled.filter((entry) => entry.formatted).flatMap((entry) => matchFormatted(blank(entry)) ?? []);
    if (formatted.length > 0) return formatted;

    const identified = (entries: readonly Entry[]): Alignment[] =>
      [...new Set(entries)]
        .map((entry) => this.#withRelated(blank(entry)))
        .filter((single) => isIdentified(single, previous));
    // Each further way of matching is tried only if the text is not explained yet: by title, by name and year or
    // address, by key, as a set.
    const singles = identified(titled);
    const isExplained = (coverage: number): boolean => singles.some((single) => coverageOf(single) >= coverage);
    const named = isExplained(1)
      ? []
      : [...this.#candidates.byNameAndYear(printed, previous), ...this.#candidates.byAddress(printed)];
    singles.push(...identified(named.filter((entry) => !titled.includes(entry))));
    const isFree = ({ entry }: Alignment): boolean => !taken?.has(entry.key);
    const keyed =
      key === undefined || singles.some((single) => isFree(single) && isCovered(single)) ? undefined : this.find(key);
    const byKey = keyed ? [align(blank(keyed), true)].filter(isAccountedFor) : [];
    singles.push(...byKey);
    const readings = singles.map((single) => [single]);
    if (!isExplained(COVERAGE.whole)) {
      const declared = new Set([...titled, ...named].flatMap((entry) => this.#candidates.setsOf(entry)));
      const sets = [...declared].map((keys) => keys.flatMap((key) => this.find(key) ?? []));
      for (const members of [...sets, inOrder(titled.map((entry) => blank(entry)))]) {
        const several = divide(members, printed, range, lexicon).map(([entry, from, end], index) =>
          align(blank(entry, { start: from, end }), index === 0),
        );
        if (several.length > 1 && several.every((member) => isIdentified(member, undefined))) readings.push(several);
      }
    }
    const matches = readings
      .filter((alignments) => alignments.every((found) => isFree(found) && (isCovered(found) || byKey.includes(found))))
      .map((alignments) => ({
        alignments,
        isSure: alignments.every(isSure),
        score: alignments.reduce((sum, alignment) => sum + scoreOf(alignment), 0),
      }));
    const most = Math.max(...matches.map(({ score }) => score));
    return matches.filter(({ score }) => score === most);
  }

  /** Aligns an entry, and then its related entries ("Trans. of …") in the widest gap after its title. */
  #withRelated(alignment: Alignment): Alignment {
    const { entry, printed, lexicon } = align(alignment, true);
    const others = keysOf(entry, 'related')
      .slice(0, MOST_RELATED)
      .flatMap((key) => this.find(key) ?? []);
    const titleEnd = alignment.get('title')?.end ?? 0;
    const [widest] = alignment.gaps
      .filter(({ start }) => start >= titleEnd)
      .sort((a, b) => printed.countIn(b) - printed.countIn(a));
    if (others.length === 0 || !widest) return alignment;
    let start = widest.start;
    for (const [other, , end] of divide(others, printed, widest, lexicon)) {
      const inner = align(new Alignment(other, printed, { start, end }, lexicon), false);
      if (inner.fields.length < 2 && inner.covered <= LEAST_RELATED) continue;
      // The words around the related entry's fields, such as "Trans. of", belong to the outer entry.
      alignment.related.push(inner.narrowed());
      start = inner.extent.end;
    }
    return alignment;
  }
}

/** A title with other letters counts for less than one without, and a related entry for less than the entry itself. */
function scoreOf({ covered, fields, related }: Alignment): number {
  return covered - fields.filter(({ isApproximate }) => isApproximate).length * 4 - related.length / 2;
}

/** An entry of BibTeX's `.bbl` is finished text with few fields or none, so it matches if that text is most of the printed one. */
function matchFormatted(alignment: Alignment): Match | undefined {
  const covered = fold(plainText(alignment.entry.formatted?.body)).length;
  return covered >= alignment.printed.countIn(alignment.range) * COVERAGE.sure
    ? { alignments: [align(alignment, false)], isSure: true, score: covered }
    : undefined;
}

/** The members of a set that the source does not declare: the entries whose names and titles follow each other without overlap. */
function inOrder(blanks: readonly Alignment[]): Entry[] {
  const heads = blanks
    .map(alignHead)
    .filter(({ fields }) => fields.length === 2)
    .sort((a, b) => a.extent.end - b.extent.end || b.covered - a.covered);
  let end = 0;
  return heads.flatMap(({ entry, extent }) => {
    if (extent.start < end) return [];
    end = extent.end;
    return entry;
  });
}

/** Shares a range out among entries that are printed one after another. Each begins at its names or title, or is left out. */
function divide(
  entries: readonly Entry[],
  printed: PrintedText,
  range: Range,
  lexicon: Lexicon,
): (readonly [Entry, start: number, end: number])[] {
  const starts: (readonly [Entry, number])[] = [];
  let { start } = range;
  for (const entry of entries) {
    const head = alignHead(new Alignment(entry, printed, { start, end: range.end }, lexicon));
    // Names after the title may be the next entry's.
    const title = head.get('title');
    const leading = head.fields.filter((field) => !title || field.start <= title.start);
    if (leading.length === 0 && entries.length > 1) continue;
    starts.push([entry, starts.length === 0 ? range.start : Math.min(...leading.map((field) => field.start))]);
    start = Math.max(start, ...leading.map(({ end }) => end));
  }
  return starts.map(([entry, from], index) => [entry, from, starts[index + 1]?.[1] ?? range.end]);
}
