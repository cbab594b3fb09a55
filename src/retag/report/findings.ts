// What a report amounts to: its numbers, and the things in it that a person has to look at.
import type { ReportedReference, RetagReport, UnlinkedCitation } from './report.js';

/** References are given by their indices. */
export interface Findings {
  readonly unsure: readonly number[];
  readonly untagged: readonly number[];
  readonly unlinked: Readonly<Record<UnlinkedCitation['problem'], readonly UnlinkedCitation[]>>;
  readonly uncited: readonly number[];
  /** Not one citation of the list is known. That is one finding about the document, and none about each entry. */
  readonly lacksCitations: boolean;
}

export interface Tally {
  readonly references: number;
  readonly matched: number;
  readonly parsed: number;
  readonly untagged: number;
  readonly links: number;
  readonly citations: number;
  /** How many things the report lists under "What needs attention". */
  readonly findings: number;
  readonly isMachineTagged?: true;
}

/** A reference in a note is its own citation, and one that an unlinked citation may mean is not known to be uncited. */
export function uncitedIn({ references, unlinked, hasCitations }: RetagReport): number[] {
  const mayBeMeant = new Set(unlinked.flatMap(({ candidates }) => candidates));
  return references.flatMap(({ place, citations }, index) =>
    hasCitations && place === 'list' && citations.length === 0 && !mayBeMeant.has(index) ? [index] : [],
  );
}

export function findingsOf(report: RetagReport): Findings {
  const { references, hasCitations, unlinked } = report;
  const indicesOf = (test: (reference: ReportedReference) => boolean): number[] =>
    references.flatMap((reference, index) => (test(reference) ? [index] : []));
  const having = (kind: UnlinkedCitation['problem']): UnlinkedCitation[] =>
    unlinked.filter(({ problem }) => problem === kind);
  const listed = references.filter(({ place }) => place === 'list');
  const isAnyCited = listed.some(({ citations }) => citations.length > 0);
  return {
    unsure: indicesOf(({ unsure }) => unsure.length > 0),
    untagged: indicesOf(({ origin }) => origin === 'untagged'),
    unlinked: { 'no-entry': having('no-entry'), ambiguous: having('ambiguous'), inseparable: having('inseparable') },
    uncited: isAnyCited ? uncitedIn(report) : [],
    lacksCitations: hasCitations && listed.length > 0 && !isAnyCited,
  };
}

export function tallyOf(report: RetagReport): Tally {
  const { references, unlinked, remarks, machineTagged } = report;
  const { unsure, untagged, uncited, lacksCitations } = findingsOf(report);
  return {
    references: references.length,
    matched: references.filter(({ origin }) => origin === 'matched').length,
    parsed: references.filter(({ origin }) => origin === 'parsed').length,
    untagged: untagged.length,
    links: references.flatMap(({ links }) => links).length,
    citations: references.flatMap(({ citations }) => citations).length,
    findings:
      [unsure, untagged, unlinked, uncited, remarks, machineTagged ?? []].flat().length +
      Number(lacksCitations) +
      Number(machineTagged !== undefined),
    ...(machineTagged && { isMachineTagged: true }),
  };
}
