// Which of a document's texts are notes, and which of those go together.
import { isNoteParagraph } from '../../text/note-paragraphs.js';
import type { RunningText } from '../../text/running-text.js';
import { isRaisedOver } from '../citations/note-marks.js';

const STARTS_WITH_MARK = /^\s*(?:\d{1,4}\.?(?:\s|\p{Lu}|$)|[*†‡])/u;

function hasRaisedMark({ passage: { text }, stretches }: RunningText): boolean {
  if (!STARTS_WITH_MARK.test(text)) return false;
  const [mark, next] = stretches().filter(({ start, end }) => text.slice(start, end).trim() !== '');
  return mark !== undefined && isRaisedOver(mark, next);
}

/** Many producers tag a footnote as a mere paragraph. An affiliation counts too, which does no harm. */
function isNote(text: RunningText): boolean {
  if (text.kind !== 'paragraph') return text.kind === 'note';
  return isNoteParagraph(text.passage.element) || hasRaisedMark(text);
}

/** Word ends a paragraph where the page ends, or where a line is short, even within a sentence. */
function goesOn(text: RunningText, [first, ...others]: readonly RunningText[]): boolean {
  if (!first || STARTS_WITH_MARK.test(text.passage.text)) return false;
  const last = others.at(-1) ?? first;
  const isUnfinished = !/[\p{Ll}\d)][.?!]["”’]?$/u.test(last.passage.text.trimEnd().slice(-4));
  // Without a mark on either, two notes cannot be told from two parts of one, unless their element is the same.
  const mayBeOneNote =
    STARTS_WITH_MARK.test(first.passage.text) || (text.note !== undefined && text.note === last.note);
  return isUnfinished && mayBeOneNote;
}

/** The notes, each as the texts that must be read together, since a sentence goes on from one to the next. */
export function notesAmong(texts: readonly RunningText[]): RunningText[][] {
  const notes: RunningText[][] = [];
  for (const text of texts.filter(isNote)) {
    const last = notes.at(-1);
    if (last && goesOn(text, last)) last.push(text);
    else notes.push([text]);
  }
  return notes;
}
