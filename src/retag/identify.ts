// Gives each reference its entry: from a source if that has it, and otherwise from the parser.
import { assignKeys } from '../formats/keys.js';
import type { Entry } from '../model/bib/entry.js';
import { alignParsed } from '../reading/recognise/align-parsed.js';
import { settleRivals, settleTies } from '../reading/recognise/keys.js';
import { addAddresses, linksOf, placedAddresses } from '../reading/recognise/links.js';
import { align } from '../reading/recognise/align.js';
import { Alignment, type Address } from '../reading/recognise/alignment.js';
import type { Match, Matcher, MatchOptions } from '../reading/recognise/match.js';
import { entriesOfReferences, parseLists } from '../reading/recognise/read-lists.js';
import { Correspondence } from '../reading/text/correspondence.js';
import { overlap, PrintedText } from '../reading/text/printed-text.js';
import { Report } from '../support/diagnostics.js';
import { getOrAdd } from '../support/maps.js';
import { differs, isWhollyParsed, readEarlierEntries, reopen } from './corrections.js';
import { addMarks, withMarks } from './edits/marks.js';
import { doubtsOfAddresses } from './links.js';
import type { Reference, RetagJob } from './reference.js';
import type { TaggedPdf } from './tagged-pdf.js';

const entryOf = (reference: Reference | undefined): Entry | undefined =>
  reference?.matches[0]?.alignments[0]?.entry ?? reference?.earlier;

/** A reference's passage up to its end. What comes before it in a note is blanked out. */
function textOf({ passage: { text }, place, start, end }: Reference): string {
  return place === 'list' ? text : text.slice(start, end).padStart(end);
}

export class Identifier {
  readonly #readings = new Map<Reference, Correspondence | undefined>();

  constructor(
    readonly matcher: Matcher,
    readonly job: RetagJob,
  ) {}

  /** Settles which of several references gets an entry, and gives those whose key is a guess. */
  settle(lists: readonly (readonly Reference[])[]): Reference[] {
    const guessed = lists.flatMap((list) => settleTies(list));
    settleRivals(lists, (reference, options) => this.#match(reference, options));
    for (const reference of lists.flat()) reference.alignments = reference.matches[0]?.alignments ?? [];
    return guessed.filter(({ matches }) => matches.length > 1);
  }

  /** All that takes more than `settle`: corrections, the parser and links. */
  identify(lists: readonly (readonly Reference[])[], notes: readonly Reference[], pdf: TaggedPdf): Reference[] {
    const all = [...lists.flat(), ...notes];
    readEarlierEntries(all, pdf, this.job);
    if (this.job.entries) this.#reopenCorrected(all, pdf);
    const exact = this.#reopenMarked(all, pdf);
    for (const list of [...lists, notes])
      for (const [index, reference] of list.entries())
        if (!reference.isTagged) reference.matches = this.#match(reference, { previous: entryOf(list[index - 1]) });
    for (const [reference, match] of exact) if (reference.matches.length === 0) reference.matches = [match];
    const guessed = this.settle(lists);
    for (const note of notes) note.alignments = note.matches[0]?.alignments ?? [];
    this.#parse(lists.flat(), notes);
    for (const reference of all) {
      this.#markMatched(reference);
      const addresses = this.#addressesOf(reference);
      for (const alignment of reference.alignments) addAddresses(alignment, addresses);
      reference.links = linksOf(reference.alignments, addresses);
      reference.deadLinks = doubtsOfAddresses(reference.passage, reference.links, pdf);
    }
    return guessed;
  }

  #match(reference: Reference, options: MatchOptions): Match[] {
    if (!this.job.entries) return [];
    return this.matcher.match(textOf(reference), reference.start, this.job.lexiconOf(reference.language), options);
  }

  #readingOf(reference: Reference): Correspondence | undefined {
    return getOrAdd(this.#readings, reference, () => {
      const printed = new PrintedText(textOf(reference));
      const wording = new PrintedText(reference.wording.text);
      // An `Lbl` may have the first words, as it does in a list by author and year.
      const start = printed.folded.indexOf(wording.folded);
      return Correspondence.between(wording, printed, start < 0 ? printed.indexAt(reference.start) : start);
    });
  }

  #addressesOf(reference: Reference): Address[] {
    const reading = this.#readingOf(reference);
    if (!reading) return [];
    const marked = reference.marks.flatMap((mark) => reading.rangeOf(mark) ?? []);
    return placedAddresses(reading).filter((address) => !marked.some((range) => overlap(range, address)));
  }

  /** Gives the entries that the tags had from a source, so that the fields which no mark touches stay exact. */
  #reopenMarked(references: readonly Reference[], pdf: TaggedPdf): Map<Reference, Match> {
    const matches = new Map<Reference, Match>();
    for (const reference of references.filter(({ isTagged, marks }) => isTagged && marks.length > 0)) {
      const { earlier, start, end, language } = reference;
      if (earlier && !isWhollyParsed(reference)) {
        const blank = new Alignment(
          earlier,
          new PrintedText(textOf(reference)),
          { start, end },
          this.job.lexiconOf(language),
        );
        matches.set(reference, { alignments: [align(blank, true)], isSure: true, score: 0 });
      }
      reopen(reference, pdf);
    }
    return matches;
  }

  #markMatched(reference: Reference): void {
    const {
      marks,
      matches,
      alignments: [alignment],
    } = reference;
    const reading = marks.length > 0 && matches.length > 0 ? this.#readingOf(reference) : undefined;
    if (alignment && reading) addMarks(alignment, marks, reading);
  }

  #reopenCorrected(references: readonly Reference[], pdf: TaggedPdf): void {
    const tagged = references.filter(({ isTagged }) => isTagged);
    const parsed = new Set(tagged.filter(isWhollyParsed));
    const taken = new Set(
      tagged.flatMap((one) => (one.place === 'list' && !parsed.has(one) ? (one.earlier?.key ?? []) : [])),
    );
    const corrected = tagged.filter((reference, index) => {
      const { key = '' } = reference.earlier ?? {};
      const isHolder = taken.delete(key);
      const options = {
        previous: entryOf(tagged[index - 1]),
        key,
        taken: reference.place === 'list' ? taken : undefined,
      };
      const matches = this.#match(reference, options);
      if (isHolder) taken.add(key);
      return (
        matches.length > 0 &&
        matches.every(({ alignments: [alignment, second] }) => {
          // The tags of a set or of related entries cannot be compared with one entry, and no parser has made them.
          if (!alignment || second || alignment.related.length > 0) return parsed.has(reference);
          addAddresses(alignment, this.#addressesOf(reference));
          return differs(reference, alignment);
        })
      );
    });
    // The source may have a key that the parser has given to another work, so the parser's keys are made anew.
    if (corrected.length > 0) for (const reference of new Set([...corrected, ...parsed])) reopen(reference, pdf);
  }

  #parse(listed: readonly Reference[], notes: readonly Reference[]): void {
    const all = [...listed, ...notes];
    const isOpen = ({ isTagged, alignments }: Reference): boolean => !isTagged && alignments.length === 0;
    const [first] = all.filter(isOpen);
    if (!first) return;
    // The parser gets the whole list, to learn its style, and to give the keys that `bibtag parse` gives.
    const [list] = listed.some(isOpen) ? parseLists([{ references: listed.map(({ wording }) => wording) }]) : [];
    for (const [index, reference] of listed.entries()) reference.parsed = list?.references[index];
    for (const reference of all.filter(({ marks }) => marks.length > 0))
      reference.parsed = withMarks(
        reference.parsed ?? { ...reference.wording, fields: [], unsure: [] },
        reference.marks,
      );
    const read = all.filter(({ parsed }) => parsed);
    const entries = entriesOfReferences(
      read.flatMap(({ parsed }) => parsed ?? []),
      this.job.lexiconOf(first.language),
    );
    const taken = new Set(
      all.flatMap((reference) => (reference.place === 'list' ? (entryOf(reference)?.key ?? []) : [])),
    );
    for (const [index, entry] of assignKeys(entries, new Report()).entries()) {
      const reference = read[index];
      if (!reference || !isOpen(reference)) continue;
      // Someone who corrects what `bibtag parse` wrote keeps its keys, and may leave too little for any other match.
      reference.matches = this.job.find(entry.key) ? this.#match(reference, { key: entry.key, taken }).slice(0, 1) : [];
      const [match] = reference.matches;
      for (const alignment of match?.alignments ?? []) taken.add(alignment.entry.key);
      const reading = this.#readingOf(reference);
      const { start, end, parsed } = reference;
      if (match) reference.alignments = match.alignments;
      else if (reading && parsed)
        reference.alignments = [
          alignParsed(parsed.fields, entry, reading, { start, end }, this.job.lexiconOf(reference.language)),
        ];
    }
  }
}
