// Notes that the tags have in several paragraphs.
import type { Range } from '../../text/printed-text.js';
import type { RunningText } from '../../text/running-text.js';
import type { Lexicon } from '../lexicon.js';
import { readNotes, type NoteReading } from './index.js';

export interface Paragraph {
  readonly text: RunningText;
  readonly wording: string;
}

export interface ReadParagraph extends Paragraph, NoteReading {
  readonly cut: string | undefined;
}

/** What lies wholly in a range of a note, counted from that range's start. */
function within<Some extends Range>(found: readonly Some[], part: Range): Some[] {
  return found.flatMap((one) =>
    one.start >= part.start && one.end <= part.end
      ? { ...one, start: one.start - part.start, end: one.end - part.start }
      : [],
  );
}

/** The paragraphs of a note are read together, and each gets its share. A reference that goes on in the next one is `cut`. */
export function readParagraphs(
  notes: readonly (readonly Paragraph[])[],
  lang: string,
  lexicon: Lexicon,
): ReadParagraph[] {
  const texts = notes.map((note) => note.map(({ wording }) => wording).join(' '));
  return readNotes(texts, lang, lexicon).flatMap(({ references, expansions }, index) => {
    let start = 0;
    return (notes[index] ?? []).map((paragraph) => {
      const part = { start, end: start + paragraph.wording.length };
      start = part.end + 1;
      const cut = references.find((one) => one.start >= part.start && one.start < part.end && one.end > part.end);
      return {
        ...paragraph,
        references: within(references, part),
        expansions: within(expansions, part),
        cut: cut && texts[index]?.slice(cut.start, cut.end),
      };
    });
  });
}
