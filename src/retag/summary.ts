// Tells the user what has been tagged, and what has been left as it was.
import type { Objects } from '../pdf/read/objects.js';
import { nameOf } from '../reading/recognise/read-lists.js';
import type { FoundReference } from '../reading/segment/found.js';
import { commonest } from '../reading/text/bands.js';
import { quoted, type Report } from '../support/diagnostics.js';
import { groupBy } from '../support/group-by.js';
import { addTo } from '../support/maps.js';
import { counted } from '../support/words.js';
import type { PlacedCitation } from './citations.js';
import { doubtsOf, readable, untaggedIn, type DoubtContext } from './doubts.js';
import type { Plan, Wrapper } from './plan.js';
import type { Reference } from './reference.js';
import { uncitedIn } from './report/findings.js';
import { reportedReference } from './report/from-tags.js';
import type { ReportedBox, ReportedCitation, RetagReport, UnlinkedCitation } from './report/report.js';
import type { RetagSummary } from './result.js';

/** A message names so many of a kind. The report has them all. */
const MOST_NAMED = 5;
const MOST_WORDS = 16;

export interface Outcome extends DoubtContext {
  /** Those of the lists come first, and a citation's works are indices of these. */
  readonly plans: ReadonlyMap<Reference, Plan>;
  readonly boxes: ReadonlyMap<Reference, readonly ReportedBox[]>;
  /** All that has been tagged, also outside the references. */
  readonly wrappers: readonly Wrapper[];
  readonly citations: readonly PlacedCitation[];
  readonly ownLists: number;
  readonly remarks: readonly string[];
  readonly leftByTagger: readonly string[] | undefined;
}

export const placeOf = (wording: FoundReference): string => `page ${wording.page ?? '?'}: ${nameOf(wording)}`;

export function firstOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The tags must be finished. */
export function reportOf(outcome: Outcome, objects: Objects): RetagReport {
  const { plans, citations, job, remarks, ownLists } = outcome;
  const cited = new Map<number, ReportedCitation[]>();
  for (const { id, text, context, page, works, implied = [] } of citations)
    for (const work of works.length === 1 ? [...works, ...implied] : implied)
      addTo(cited, work, { id, text, context, page });
  return {
    lang: commonest([...plans.keys()], ({ language }) => language) ?? job.languageOf(undefined),
    pages: objects.pages.length,
    references: [...plans].map(([reference, plan], index) =>
      reportedReference(
        reference,
        {
          unsure: doubtsOf(reference, plan, outcome),
          citations: cited.get(index) ?? [],
          boxes: outcome.boxes.get(reference) ?? [],
        },
        objects,
      ),
    ),
    ...(outcome.leftByTagger && { machineTagged: outcome.leftByTagger }),
    hasCitations: !job.fieldsOnly,
    unlinked: citations.flatMap(({ id, text, context, page, problem, works }) =>
      problem ? { id, text, context, page, problem, candidates: works } : [],
    ),
    remarks:
      ownLists > 0 ? [...remarks, 'a list that bibtag has typeset needs no retagging, and is not shown here'] : remarks,
  };
}

export function summaryOf({ plans, wrappers, citations, ownLists, job }: Outcome, report: RetagReport): RetagSummary {
  const references = [...plans.keys()];
  const listed = references.filter(({ place }) => place === 'list');
  const isUnmatched = ({ isTagged, matches, alignments }: Reference): boolean =>
    !isTagged && (job.entries ? matches : alignments).length === 0;
  return {
    entries: [...plans].flatMap(([{ alignments }, { inseparable }]) =>
      alignments.map((alignment) => ({
        key: alignment.entry.key,
        fields: alignment.fields
          .toSorted((a, b) => a.start - b.start)
          .flatMap(({ name }) => (inseparable.includes(name) ? [] : name)),
        untagged: untaggedIn(alignment),
      })),
    ),
    items: listed.length,
    fields: wrappers.filter(({ source }) => source).length,
    expansions: wrappers.filter(({ properties }) => properties.expansion !== undefined).length,
    unmatched: listed.filter(isUnmatched).map(({ passage }) => readable(passage.text)),
    taggedBefore: references.filter(({ isTagged }) => isTagged).length,
    ownLists,
    parsed: references.filter(({ matches, alignments }) => matches.length === 0 && alignments.length > 0).length,
    notes: references.length - listed.length,
    links: report.references.reduce((sum, { links }) => sum + links.length, 0),
    citations: citations.length - report.unlinked.length,
    unlinked: report.unlinked.length,
    uncited: uncitedIn(report).length,
    ...(report.machineTagged && { machineTagged: report.machineTagged }),
  };
}

/** Works that a citation may mean have their names and year in common, so two words after the year tell them apart. */
function nameAmongRivals(reference: FoundReference): string {
  const words = reference.text.split(' ', MOST_WORDS);
  const count = words.findIndex((word) => /\d{4}/.test(word)) + 3;
  return reference.label === undefined && count > 5 ? `"${words.slice(0, count).join(' ')}"` : nameOf(reference);
}

/** A reference manager may have made a link to the web of every citation, so these share one warning. */
function warnOfInseparable(citations: readonly UnlinkedCitation[], report: Report): void {
  const [first] = citations;
  if (!first) return;
  const others = citations.length > 1 ? ` and ${citations.length - 1} more` : '';
  report.warn(
    {},
    `page ${first.page}: the citation ${quoted(first.text)}${others} cannot be parted from a formula, a link to the web or the like, and so cannot lead to the list`,
  );
}

function warnOfCitations(retagged: RetagReport, report: Report): void {
  const { references, unlinked } = retagged;
  const unsure = unlinked.filter(({ problem }) => problem !== 'inseparable');
  for (const [first, ...others] of groupBy(unsure, ({ text, problem }) => problem + text).values()) {
    if (!first) continue;
    const { page, text, problem, candidates } = first;
    const meant = candidates.flatMap((index) => references[index] ?? []).map(nameAmongRivals);
    const fault =
      problem === 'ambiguous'
        ? `may mean ${meant.slice(0, MOST_NAMED).join(' or ')}, so it gets no link`
        : 'has no entry in the list';
    const again = others.length > 0 ? ` (and ${counted(others.length, 'more time')})` : '';
    report.warn({}, `page ${page}${again}: the citation ${quoted(text)} ${fault}`);
  }
  warnOfInseparable(
    unlinked.filter(({ problem }) => problem === 'inseparable'),
    report,
  );
  // A list with no citations at all, such as a list of publications, is no fault.
  const uncited = uncitedIn(retagged).flatMap((index) => references[index] ?? []);
  if (uncited.length > 0 && references.some(({ citations }) => citations.length > 0))
    report.warn({}, `no citation is found for ${firstOf(uncited.map(nameOf))}`);
}

export function warn(retagged: RetagReport, { items, unmatched }: RetagSummary, { job, remarks }: Outcome): void {
  const { report } = job;
  for (const remark of [...(retagged.machineTagged ?? []), ...remarks]) report.warn({}, remark);
  for (const reference of retagged.references)
    for (const doubt of reference.unsure) report.warn({}, `${placeOf(reference)}: ${doubt}`);
  warnOfCitations(retagged, report);
  // The single warnings do not point to a wrong bibliography. Many authors give an address a paragraph of its own.
  const addresses = unmatched.filter((text) => /^(?:https?:|www\.)/.test(text)).length;
  if (job.entries && (unmatched.length - addresses) * 2 > items - addresses)
    report.warn(
      {},
      `no entry is found for ${unmatched.length} of the ${items} references; the bibliography may be the wrong one, or only a part of it`,
    );
}
