// The references in footnotes and endnotes, and the abbreviations and addresses around them.
import { linksOf, placedAddresses } from '../reading/recognise/links.js';
import { readNotes, type NoteReading } from '../reading/recognise/notes/index.js';
import type { Vocabulary } from '../reading/segment/vocabulary.js';
import { wordingOf } from '../reading/segment/wording.js';
import { Correspondence } from '../reading/text/correspondence.js';
import { nodeRange, type Passage } from '../reading/text/passage.js';
import { stretchesIn } from '../reading/text/placement.js';
import { overlap, PrintedText, type Range } from '../reading/text/printed-text.js';
import type { RunningText } from '../reading/text/running-text.js';
import { FORMAT_PROPERTY } from '../tagging/v1/infer.js';
import { planAddresses } from './links.js';
import { canSeparate, notYetExpanded, type Wrapper } from './plan.js';
import { entryNodesOf, type Reference, type RetagJob } from './reference.js';
import type { TaggedPdf } from './tagged-pdf.js';

export interface Notes {
  readonly references: readonly Reference[];
  /** What is to be tagged outside those. */
  readonly wrappers: ReadonlyMap<Passage, readonly Wrapper[]>;
}

function referencesOf(
  { passage, lang }: RunningText,
  found: NoteReading['references'],
  reading: Correspondence,
  { objects, reader }: TaggedPdf,
): Reference[] {
  const { element } = passage;
  return found.flatMap(({ fields, unsure, ...inWording }) => {
    const range = reading.rangeOf(inWording);
    if (!range || !canSeparate(passage, range)) return [];
    const [stretch] = stretchesIn(passage.root, nodeRange(passage, range), reader);
    const wording = {
      text: reading.from.text.slice(inWording.start, inWording.end),
      page: objects.numberOf(stretch?.page),
    };
    const reference: Reference = {
      ...range,
      place: 'note',
      element,
      parent: element,
      lang,
      passage,
      wording,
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

function planExpansions(
  passage: Passage,
  { expansions }: NoteReading,
  reading: Correspondence,
  job: RetagJob,
): Wrapper[] {
  const placed = expansions.flatMap((expansion) => {
    const range = reading.rangeOf(expansion);
    return range && canSeparate(passage, range) ? { ...expansion, ...range } : [];
  });
  return notYetExpanded(placed, passage).map(({ expansion, lang, ...range }) => ({
    ...nodeRange(passage, range),
    properties: { type: 'Span', expansion, lang },
    standIn: job.isSpoken ? { words: expansion, isSaid: false } : undefined,
  }));
}

export function readAllNotes(
  texts: readonly RunningText[],
  vocabulary: () => Vocabulary,
  pdf: TaggedPdf,
  job: RetagJob,
): Notes {
  const notes = texts.filter(({ kind }) => kind === 'note');
  const references: Reference[] = [];
  const wrappers = new Map<Passage, Wrapper[]>();
  if (notes.length === 0) return { references, wrappers };
  const lang = job.languageOf(notes[0]?.lang);
  const wordings = notes.map(({ passage }) => wordingOf(passage, 0, pdf.reader, vocabulary));
  for (const [index, found] of readNotes(wordings, lang, job.lexiconOf(lang)).entries()) {
    const note = notes[index];
    const reading =
      note && Correspondence.between(new PrintedText(wordings[index] ?? ''), new PrintedText(note.passage.text));
    if (!reading) continue;
    const inNote = referencesOf(note, found.references, reading, pdf);
    const isOutside = (range: Range): boolean => !inNote.some((reference) => overlap(reference, range));
    const links = linksOf([], placedAddresses(reading).filter(isOutside));
    const others = [...planExpansions(note.passage, found, reading, job), ...planAddresses(note.passage, links, pdf)];
    // Expansions and the descriptions of links need a language: ISO 14289-1, 7.2.
    const inLanguage = (wrapper: Wrapper): Wrapper => ({
      ...wrapper,
      properties: { ...wrapper.properties, lang: wrapper.properties.lang ?? lang },
    });
    references.push(...inNote);
    wrappers.set(note.passage, note.lang ? others : others.map(inLanguage));
  }
  return { references, wrappers };
}
