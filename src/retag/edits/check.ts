// Edits come from a program, or from a file that it has kept, so each is checked before any is made.
import { BibtagError } from '../../support/diagnostics.js';
import { EDITABLE_FIELDS, type RetagEdit } from './edit.js';

export const editError = (message: string): BibtagError => new BibtagError('usage', message);

const isOffset = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

function isEdit(given: unknown): boolean {
  const { kind, reference, citation, start, end, at, name } = Object(given) as Record<string, unknown>;
  if (kind === 'unlink') return typeof citation === 'string';
  if (typeof reference !== 'string') return false;
  if (kind === 'field')
    return isOffset(start) && isOffset(end) && [undefined, ...EDITABLE_FIELDS].some((known) => known === name);
  return kind === 'part' ? isOffset(at) : kind === 'join' || kind === 'reject';
}

export function checkEdits(edits: unknown): readonly RetagEdit[] {
  if (!Array.isArray(edits)) throw editError('edits must be an array');
  const wrong = edits.findIndex((edit) => !isEdit(edit));
  if (wrong >= 0)
    throw editError(
      `edit ${wrong + 1} is not one of the kinds field, part, join, reject and unlink, with the values of its kind`,
    );
  return edits as RetagEdit[];
}
