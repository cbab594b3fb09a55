// A person's corrections: the edits, with what is needed to speak of them and to take them back.
import type { RetagEdit } from '../../../retag/edits/edit.js';
import type { ReportedReference, RetagReport } from '../../../retag/report/report.js';

export interface Correction {
  readonly edit: RetagEdit;
  /** As in `“Reeds” is now the title`. */
  readonly words: string;
  /** The references as the person saw them. One that is rejected leaves the report, and is shown from here. */
  readonly seen: readonly ReportedReference[];
}

const movesBounds = ({ edit }: Correction): boolean => edit.kind === 'part' || edit.kind === 'join';

/** Parting and joining change what IDs and offsets mean, so no correction can be taken out from under one, nor one from under others. */
export function canUndo(correction: Correction, all: readonly Correction[]): boolean {
  const later = all.slice(all.indexOf(correction) + 1);
  return later.length === 0 || ![correction, ...later].some(movesBounds);
}

/** A correction may have waited behind one that has changed its reference. */
export function stillApplies({ seen }: Correction, { references }: RetagReport): boolean {
  const first = references.findIndex(({ id }) => id === seen[0]?.id);
  return seen.every(
    ({ id, text }, index) => references[first + index]?.id === id && references[first + index]?.text === text,
  );
}

export const isAbout = ({ edit }: Correction, id: string): boolean => edit.kind !== 'unlink' && edit.reference === id;
