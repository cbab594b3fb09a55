// Which entry a printed text is, or which several in the case of a set, and how sure that is.
import { keysOf, type Entry } from '../../model/bib/entry.js';
import { leadOf } from '../../model/bib/lead.js';
import { plainText } from '../../model/text/rich-text.js';
import { align, alignHead } from './align.js';
import { Alignment } from './alignment.js';
import { Candidates, leadName } from './candidates.js';
import type { Lexicon } from './lexicon.js';
import { fold, PrintedText, type Range } from '../text/printed-text.js';

/** The share of the letters that fields and a style's words must account for. */
const COVERAGE = { least: 0.45, sure: 0.7, whole: 0.85 };
/** How many letters of other words may come before the title of something that is surely a reference. */
const MOST_STRAY = 2;
/** The fields that a reference must have if most of its item is other text. */
const LEAST_ANNOTATED = 4;
const MOST_RELATED = 30;
/** The letters that a related entry's field must have if it is the only one. */
const LEAST_RELATED = 12;

export interface Match {
  /** One for each entry in the text. */
  readonly alignments: readonly Alignment[];
  /** It could hardly be a sentence. */
  readonly isSure: boolean;
  readonly covered: number;
}

/** The letters in a range that belong to words which no style would print. */
function strayLetters({ printed, lexicon }: Alignment, { start, end }: Range): number {
  const words = printed.text.slice(start, end).match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
  return words.reduce((sum, word) => sum + (word.length === 1 || lexicon.knows(word) ? 0 : word.length), 0);
}

/** `end` is where the text that counts ends. */
function coverageOf(alignment: Alignment, end = Infinity): number {
  const stray = [alignment, ...alignment.related]
    .flatMap(({ gaps }) => gaps)
    .reduce((sum, gap) => sum + (gap.start < end ? strayLetters(alignment, gap) : 0), 0);
  return alignment.covered / (alignment.covered + stray || 1);
}

/** A whole reference, after which any amount of comment may follow. */
function isAnnotated(alignment: Alignment): boolean {
  const { fields, extent } = alignment;
  return fields.length >= LEAST_ANNOTATED && coverageOf(alignment, extent.end) >= COVERAGE.whole;
}

/** Whether the fields that have been found could belong to no other work. */
function isIdentified(alignment: Alignment, previous: Entry | undefined): boolean {
  const { entry, fields } = alignment;
  const has = (...names: readonly string[]): boolean => names.some((name) => alignment.get(name));
  const leadField = leadOf(entry)?.[0];
  const lead = alignment.get(leadField ?? '');
  const title =
    alignment.get('title') ??
    (entry.fields.has('title')
      ? alignment.get('shorttitle')
      : (alignment.get('booktitle') ?? alignment.get('journaltitle')));
  const hasYear = has('year', 'date');
  const hasLead =
    lead !== undefined &&
    (!lead.isDash || !previous || leadName(previous) === leadName(entry) || title?.isApproximate !== true);
  const isWhole = coverageOf(alignment) >= COVERAGE.whole;
  if (title && !title.isApproximate)
    return hasLead || (leadField ? hasYear && (fields.length > 2 || isWhole) : fields.length > 1 || isWhole);
  if (title)
    return (hasLead || !leadField) && (hasYear || !entry.fields.has('date')) && coverageOf(alignment) >= COVERAGE.sure;
  // Some styles print the title of the whole work in place of a volume's, and some works have none.
  if (hasLead && hasYear && isWhole && (has('maintitle') || (!entry.fields.has('title') && fields.length > 2)))
    return true;
  const place = ['journaltitle', 'shortjournal', 'booktitle', 'volume', 'pages', 'eid'].filter((name) =>
    has(name),
  ).length;
  return (
    hasLead &&
    hasYear &&
    (has('doi', 'eprint', 'url') || (place >= 2 && has('pages', 'eid'))) &&
    coverageOf(alignment) >= COVERAGE.least
  );
}

function isSure(alignment: Alignment): boolean {
  const title = alignment.get('title') ?? alignment.fields[0];
  const before = alignment.gaps.filter(({ end }) => end <= (title?.start ?? 0));
  const stray = before.reduce((sum, gap) => sum + strayLetters(alignment, gap), 0);
  return alignment.fields.length > 2 && stray <= MOST_STRAY && coverageOf(alignment) >= COVERAGE.sure;
}

/** The title is printed, every word is a field's or a style's, and every field is printed with its own letters. */
export function isExact({ alignments }: Match): boolean {
  return alignments.every(
    (alignment) =>
      (alignment.get('title') !== undefined || !alignment.entry.fields.has('title')) &&
      coverageOf(alignment) === 1 &&
      !alignment.fields.some(({ isApproximate }) => isApproximate),
  );
}

export class Matcher {
  readonly #candidates: Candidates;

  constructor(
    entries: readonly Entry[],
    readonly find: (key: string) => Entry | undefined,
  ) {
    this.#candidates = new Candidates(entries);
  }

  /** The best readings of a text from an offset on. There are several if it prints nothing that tells them apart. */
  match(
    text: string,
    start: number,
    lexicon: Lexicon,
    previous: Entry | undefined,
    isFree: (key: string) => boolean = () => true,
  ): Match[] {
    const printed = new PrintedText(text);
    const range = { start, end: text.length };
    const blank = (entry: Entry, own = range): Alignment => new Alignment(entry, printed, own, lexicon);
    const titled = this.#candidates.byTitle(printed, start);
    const formatted = titled.filter((entry) => entry.formatted).flatMap((entry) => matchFormatted(blank(entry)) ?? []);
    if (formatted.length > 0) return formatted;

    const identified = (entries: readonly Entry[]): Alignment[] =>
      [...new Set(entries)]
        .map((entry) => this.#withRelated(blank(entry)))
        .filter((own) => isIdentified(own, previous));
    let singles = identified(titled);
    if (!singles.some((own) => coverageOf(own) === 1))
      singles = [
        ...singles,
        ...identified(this.#candidates.byNameAndYear(printed, previous).filter((entry) => !titled.includes(entry))),
      ];
    const readings = singles.map((alignment) => [alignment]);
    if (!singles.some((own) => coverageOf(own) >= COVERAGE.whole)) {
      const sets = [...titled, ...this.#candidates.byNameAndYear(printed, previous)].flatMap((entry) =>
        this.#candidates.setsOf(entry),
      );
      for (const members of [
        ...[...new Set(sets)].map((keys) => keys.flatMap((key) => this.find(key) ?? [])),
        inOrder(titled.map((entry) => blank(entry))),
      ]) {
        const several = divide(members, printed, range, lexicon).map(([entry, from, end], index) =>
          align(blank(entry, { start: from, end }), index === 0),
        );
        if (several.length > 1 && several.every((own) => isIdentified(own, undefined))) readings.push(several);
      }
    }
    const matches = readings
      .filter((alignments) => alignments.every(({ entry }) => isFree(entry.key)))
      .filter((alignments) => alignments.every((own) => coverageOf(own) >= COVERAGE.least || isAnnotated(own)))
      .map((alignments) => ({
        alignments,
        isSure: alignments.every(isSure),
        covered: alignments.reduce((sum, own) => sum + scoreOf(own), 0),
      }));
    const most = Math.max(...matches.map(({ covered }) => covered));
    return matches.filter(({ covered }) => covered === most);
  }

  /** Related entries are printed after the entry's own title, and may repeat its names and numbers. */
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
      // What lies around its fields is the outer entry's.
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

/** A reference that BibTeX has formatted is the whole text, and only some of its fields may be marked. */
function matchFormatted(alignment: Alignment): Match | undefined {
  const covered = fold(plainText(alignment.entry.formatted?.body)).length;
  return covered >= alignment.printed.countIn(alignment.range) * COVERAGE.sure
    ? { alignments: [align(alignment, false)], isSure: true, covered }
    : undefined;
}

/** The entries whose names and titles stand apart from each other in a text, in that order. */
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

/** The parts of a range that entries have which follow each other in it. One that is not found is left out. */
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
    const own = head.fields.filter((field) => !title || field.start <= title.start);
    if (own.length === 0 && entries.length > 1) continue;
    starts.push([entry, starts.length === 0 ? range.start : Math.min(...own.map((field) => field.start))]);
    start = Math.max(start, ...own.map(({ end }) => end));
  }
  return starts.map(([entry, from], index) => [entry, from, starts[index + 1]?.[1] ?? range.end]);
}
