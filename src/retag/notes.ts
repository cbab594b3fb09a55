// The references in footnotes and endnotes, and the abbreviations and addresses around them.
import { linksOf, placedAddresses } from '../reading/recognise/links.js';
import { notesAmong } from '../reading/recognise/notes/among-texts.js';
import type { NoteReading } from '../reading/recognise/notes/index.js';
import { readParagraphs } from '../reading/recognise/notes/paragraphs.js';
import { nameOf } from '../reading/recognise/read-lists.js';
import type { Vocabulary } from '../reading/segment/vocabulary.js';
import { wordingOf } from '../reading/segment/wording.js';
import { commonest } from '../reading/text/bands.js';
import { Correspondence } from '../reading/text/correspondence.js';
import { languagesIn } from '../reading/text/languages.js';
import { firstPageOf, nodeRange, roleOfNode, type Passage } from '../reading/text/passage.js';
import { stretchesIn } from '../reading/text/placement.js';
import { overlap, PrintedText, type Range } from '../reading/text/printed-text.js';
import type { RunningText } from '../reading/text/running-text.js';
import { LINKS } from '../reading/text/roles.js';
import { FORMAT_PROPERTY } from '../tagging/v1/infer.js';
import { doubtsOfAddresses, planAddresses } from './links.js';
import { pathTo } from './nodes.js';
import { canSeparate, expansionWrapper, notYetExpanded, type Wrapper } from './plan.js';
import { entryNodesOf, type Reference, type RetagJob } from './reference.js';
import { firstOf } from './summary.js';
import type { TaggedPdf } from './tagged-pdf.js';

export interface Notes {
  readonly references: readonly Reference[];
  /** What is to be tagged outside those. */
  readonly wrappers: ReadonlyMap<Passage, readonly Wrapper[]>;
}

/** A `BibEntry` takes in whole elements, so it cannot start within a link that has other words before it. */
function canStartAt({ root }: Passage, start: number): boolean {
  return pathTo(root, { start: start - 1, end: start + 1 }).every((node) => !LINKS.has(roleOfNode(node)));
}

function referencesOf(
  text: RunningText,
  found: NoteReading['references'],
  reading: Correspondence,
  language: string,
  { objects, reader }: TaggedPdf,
): Reference[] {
  const { passage } = text;
  const { element } = passage;
  return found.flatMap(({ fields, unsure, ...inWording }) => {
    const range = reading.rangeOf(inWording);
    if (!range || !canSeparate(passage, range) || !canStartAt(passage, nodeRange(passage, range).start)) return [];
    const [stretch] = stretchesIn(passage.root, nodeRange(passage, range), reader);
    const wording = {
      text: reading.from.text.slice(inWording.start, inWording.end),
      page: objects.numberOf(stretch?.page ?? firstPageOf(element)),
    };
    const reference: Reference = {
      ...range,
      id: '',
      marks: [],
      place: 'note',
      element,
      parent: element,
      lang: text.lang,
      passage,
      wording,
      language,
      parsed: { ...wording, fields, unsure },
      isTagged: false,
      matches: [],
      alignments: [],
      links: [],
    };
    reference.isTagged = entryNodesOf(reference).some((node) => node.element?.properties.values?.[FORMAT_PROPERTY]);
    return reference;
  });
}

/** "Ibid." at the start of a note is said as "In the same place". */
const inCaseOf = (initial: string, words: string): string =>
  /\p{Lu}/u.test(initial) ? words.replace(/^./u, (letter) => letter.toUpperCase()) : words;

function planExpansions(
  { passage, lang: inherited }: RunningText,
  { expansions }: NoteReading,
  reading: Correspondence,
  lang: string,
  job: RetagJob,
): Wrapper[] {
  const placed = expansions.flatMap((expansion) => {
    const range = reading.rangeOf(expansion);
    return range && canSeparate(passage, range) ? { ...expansion, ...range } : [];
  });
  return notYetExpanded(placed, passage).map((found) => ({
    ...expansionWrapper(found, { passage, lang, inherited }),
    standIn: job.isSpoken
      ? { words: inCaseOf(passage.text.charAt(found.start), found.expansion), isSaid: false }
      : undefined,
  }));
}

export function readAllNotes(
  texts: readonly RunningText[],
  vocabulary: () => Vocabulary,
  pdf: TaggedPdf,
  job: RetagJob,
): Notes {
  const notes = notesAmong(texts).map((note) =>
    note.map((text) => ({ text, wording: wordingOf(text.passage, 0, pdf.reader, vocabulary) })),
  );
  const references: Reference[] = [];
  const wrappers = new Map<Passage, Wrapper[]>();
  if (notes.length === 0) return { references, wrappers };
  const lang = job.languageOf(
    commonest(
      notes.flat(),
      ({ text }) => languagesIn([text.passage.root], text.lang)[0],
      ({ wording }) => wording.length,
    ),
  );
  // The descriptions of links need a language: ISO 14289-1, 7.2.
  const inLanguage = (wrapper: Wrapper): Wrapper => ({
    ...wrapper,
    properties: { ...wrapper.properties, lang: wrapper.properties.lang ?? lang },
  });
  const paragraphs = readParagraphs(notes, lang, job.lexiconOf(lang));
  for (const paragraph of paragraphs) {
    const { text, wording } = paragraph;
    const { passage } = text;
    const reading = Correspondence.between(new PrintedText(wording), new PrintedText(passage.text));
    if (!reading) continue;
    const inNote = referencesOf(text, paragraph.references, reading, lang, pdf);
    const isOutside = (range: Range): boolean => !inNote.some((reference) => overlap(reference, range));
    const printed = linksOf([], placedAddresses(reading).filter(isOutside));
    const links = planAddresses(passage, printed, pdf);
    for (const doubt of doubtsOfAddresses(passage, printed, pdf))
      job.report.warn({}, `page ${pdf.objects.numberOf(firstPageOf(passage.element)) ?? '?'}: in a note, ${doubt}`);
    references.push(...inNote);
    wrappers.set(passage, [
      ...planExpansions(text, paragraph, reading, lang, job),
      ...(text.lang ? links : links.map(inLanguage)),
    ]);
  }
  const cut = paragraphs.flatMap(({ cut: text }) => (text === undefined ? [] : nameOf({ text })));
  if (cut.length > 0)
    job.report.warn({}, `a reference in a note gets no fields if its tags cut it into two paragraphs: ${firstOf(cut)}`);
  return { references, wrappers };
}
