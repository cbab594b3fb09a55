// Gives the references in notes their IDs, and makes the edits that concern them.
import type { Reference } from '../reference.js';
import { isOfNote, unknownReferenceError } from './bounds.js';
import { editError } from './check.js';
import type { RetagEdit } from './edit.js';
import { markOf } from './marks.js';

export function editNotes(found: readonly Reference[], edits: readonly RetagEdit[]): Reference[] {
  const notes = new Map(found.map((note, index) => [`n${index + 1}`, { ...note, id: `n${index + 1}` }]));
  for (const edit of edits) {
    if (edit.kind === 'unlink' || !isOfNote(edit.reference)) continue;
    const note = notes.get(edit.reference);
    if (!note) throw unknownReferenceError(edit.reference);
    if (edit.kind === 'field') notes.set(note.id, { ...note, marks: [...note.marks, markOf(note.wording.text, edit)] });
    else if (edit.kind === 'reject' && !note.isTagged) notes.delete(note.id);
    else throw editError('only the fields of this reference in a note can be changed');
  }
  return [...notes.values()];
}
