// References in footnotes and endnotes, as the humanities write them.
import { overlap, type Range } from '../../text/printed-text.js';
import type { Expansion } from '../alignment.js';
import type { Lexicon } from '../lexicon.js';
import { parseReferences } from '../parser/index.js';
import type { ParsedReference } from '../parser/parsed.js';
import { abbreviationsIn } from './abbreviations.js';
import { withoutMarks } from './marks.js';
import { outlineOf } from './outline.js';
import { stretchesIn } from './stretches.js';
import { referenceOf } from './verdict.js';

export interface NoteReading {
  /** Those that are given in full. The ranges of their fields count from the reference's start. */
  readonly references: readonly (Range & ParsedReference)[];
  /** Those of "ibid.", "cf.", "p." and the like, outside the references. */
  readonly expansions: readonly Expansion[];
}

/**
 * The texts are all the notes of one document, each on one line with single spaces, and with its mark if that is printed.
 * The lexicon is that of `lang`.
 */
export function readNotes(texts: readonly string[], lang: string, lexicon: Lexicon): NoteReading[] {
  const notes = texts.map((text) => {
    const outline = withoutMarks(outlineOf(text));
    return { text, outline, stretches: stretchesIn(outline) };
  });
  // The notes share their style, so the parser gets them together.
  const parsed = parseReferences(
    notes.flatMap(({ text, stretches }) => stretches.map(({ start, end }) => text.slice(start, end))),
  );
  let next = 0;
  return notes.map(({ text, outline, stretches }) => {
    const references = stretches.flatMap(
      (stretch) => referenceOf(stretch, text, outline, parsed[next++] ?? { fields: [], unsure: [] }) ?? [],
    );
    const expansions = abbreviationsIn(outline, lang, lexicon).filter(
      (expansion) => !references.some((reference) => overlap(reference, expansion)),
    );
    return { references, expansions };
  });
}
