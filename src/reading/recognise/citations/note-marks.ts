// Tells the marks of footnotes and affiliations from raised citations. Many producers tag a footnote as a mere paragraph.
import { getOrAdd } from '../../../support/maps.js';
import type { PlacedStretch } from '../../text/placement.js';
import type { NumberGroup } from './number-groups.js';
import type { Prose } from './prose.js';

type Page = PlacedStretch['page'];

/** In ems of the text around it, a raised number is at most so large, and stands between these heights. */
const LARGEST = 0.9;
const LOWEST = 0.15;
const HIGHEST = 0.7;
/** A footnote's type is at most so large, in ems of the text above it. */
const LARGEST_NOTE = 0.95;

export function isRaisedOver(stretch: PlacedStretch, base: PlacedStretch | undefined): boolean {
  if (!base || base.page !== stretch.page) return false;
  const rise = (stretch.across - base.across) / base.em;
  return stretch.em <= base.em * LARGEST && rise >= LOWEST && rise <= HIGHEST;
}

const numberAtStart = (text: string): number =>
  Number(/^\W{0,4}(\d{1,4})(?![\d,]|\.\d)/.exec(text.normalize('NFKC'))?.[1]);

const numberOfNote = ({ source }: Prose): number => numberAtStart(source.noteLabel ?? source.passage.text.slice(0, 9));

/** The numbers that lines start with, each with the size of its line. That is 0 for a number that is surely a note's. */
function numbersOfLines(texts: readonly Prose[]): Map<Page, Map<number, number>> {
  const byPage = new Map<Page, Map<number, number>>();
  for (const { source, stretches, kind } of texts) {
    const { text } = source.passage;
    const inked = stretches.filter(({ start, end }) => text.slice(start, end).trim() !== '');
    for (const [index, stretch] of kind === 'cell' ? [] : inked.entries()) {
      const before = inked[index - 1];
      const startsLine = !before || before.page !== stretch.page || before.across - stretch.across > stretch.em;
      const printed = startsLine ? text.slice(stretch.start, stretch.start + 9) : '';
      const number = numberAtStart(printed);
      if (Number.isNaN(number)) continue;
      const isSure = isRaisedOver(stretch, inked[index + 1]) || /^\s*[¹²³⁴-⁹]/.test(printed);
      const sizes = getOrAdd(byPage, stretch.page, () => new Map());
      sizes.set(number, Math.min(sizes.get(number) ?? Infinity, isSure ? 0 : stretch.em));
    }
  }
  return byPage;
}

/**
 * A note's number is a mark in the first text that has it on the note's page. If most numbers are marks, or are those of endnotes,
 * the rest are marks too, whose notes have not been found.
 */
export function withoutMarks(groups: readonly NumberGroup[], texts: readonly Prose[]): NumberGroup[] {
  const lines = numbersOfLines(texts);
  const notes = texts.filter(({ kind }) => kind === 'note');
  for (const note of notes) getOrAdd(lines, note.stretchAt(0)?.page, () => new Map()).set(numberOfNote(note), 0);
  const firsts = new Map<Page, Map<number, Prose>>();
  const isMark = ({ prose, start, numbers }: NumberGroup): boolean => {
    const page = prose.stretchAt(start)?.page;
    const size = prose.stretchAt(Math.max(0, start - 3))?.em ?? 0;
    const first = getOrAdd(firsts, page, () => new Map());
    const noted = numbers.filter(({ value }) => (lines.get(page)?.get(value) ?? Infinity) <= size * LARGEST_NOTE);
    return noted.filter(({ value }) => getOrAdd(first, value, () => prose) === prose).length > 0;
  };
  const others = groups.filter((group) => !isMark(group));
  const ofNotes = new Set(notes.map(numberOfNote));
  const unexplained = others.filter(({ numbers }) => numbers.some(({ value }) => !ofNotes.has(value)));
  return unexplained.length * 2 > groups.length ? others : [];
}
