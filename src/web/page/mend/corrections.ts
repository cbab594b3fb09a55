// A person's corrections: the edits, with what is needed to speak of them and to take them back.
import { EDITABLE_FIELDS, type RetagEdit } from '../../../retag/edits/edit.js';
import { nameOfField } from '../../../retag/report/names.js';
import type { ReportedReference, RetagReport } from '../../../retag/report/report.js';
import type { Stretch } from './stretches.js';
import { mention, shortened } from './words.js';

export interface Correction {
  readonly edit: RetagEdit;
  /** As in `“Reeds” is the title`. */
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

export const editableName = (name?: string): (typeof EDITABLE_FIELDS)[number] | undefined =>
  name === 'year' ? 'date' : EDITABLE_FIELDS.find((known) => known === name);

export function fieldCorrection(reference: ReportedReference, { start, end }: Stretch, field: string): Correction {
  const name = editableName(field);
  const words = `“${shortened(reference.text.slice(start, end))}” is ${name ? `the ${nameOfField(name)}` : 'in no field'}`;
  return { edit: { kind: 'field', reference: reference.id, start, end, name }, words, seen: [reference] };
}

export const parting = (reference: ReportedReference, at: number): Correction => ({
  edit: { kind: 'part', reference: reference.id, at },
  words: `A new reference starts at “${shortened(reference.text.slice(at))}”`,
  seen: [reference],
});

export const joining = (first: ReportedReference, second: ReportedReference): Correction => ({
  edit: { kind: 'join', reference: first.id },
  words: `${mention(first)} and ${mention(second)} are one reference`,
  seen: [first, second],
});

export const rejection = (reference: ReportedReference): Correction => ({
  edit: { kind: 'reject', reference: reference.id },
  words: `${mention(reference)} is no reference`,
  seen: [reference],
});
