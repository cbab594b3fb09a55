// A reference's doubts. One that guesses a field has a button to say that the guess is right.
import { nameOfField } from '../../../retag/report/names.js';
import type { ReportedReference } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { button } from './controls.js';
import { editableName, fieldCorrection, type Correction } from './corrections.js';
import { partsOf, type Stretch } from './stretches.js';
import { plain } from './words.js';

const GUESS = /^"(.+)" may be the (\w+)/;

/** Where some words are outside all fields, if they are there only once. */
function onlyPlaceOf(words: string, reference: ReportedReference): Stretch | undefined {
  const [gap, second] = partsOf(reference).filter(
    ({ name, start, end }) => !name && reference.text.slice(start, end).includes(words),
  );
  if (!gap || second) return undefined;
  const start = reference.text.indexOf(words, gap.start);
  return reference.text.slice(start + 1, gap.end).includes(words) ? undefined : { start, end: start + words.length };
}

export function doubtsOf(reference: ReportedReference, correct: (correction: Correction) => void): HTMLElement[] {
  return reference.unsure.map((doubt) => {
    const [guess = '', words = '', field = ''] = GUESS.exec(doubt) ?? [];
    const worded = guess ? `"${words}" may be the ${nameOfField(field)}${doubt.slice(guess.length)}` : doubt;
    const note = make('p', { className: 'note' }, `Check: ${plain(worded)} `);
    const place = editableName(field) && onlyPlaceOf(words, reference);
    if (!place) return note;
    const accept = (): void => {
      correct(fieldCorrection(reference, place, field));
    };
    note.append(button(`Make it the ${nameOfField(field)}`, accept, `(${words})`));
    return note;
  });
}
