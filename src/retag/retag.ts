// Makes the references in another program's tagged PDF accessible. README.md has the steps.
import { damagedError, describeDamage } from '../pdf/read/errors.js';
import type { StructureElement } from '../pdf/read/structure.js';
import type { Alignment } from '../reading/recognise/alignment.js';
import { referencesIn, type MatchSegment } from '../reading/recognise/find-entries.js';
import { uniqueKeys } from '../reading/recognise/keys.js';
import { Matcher } from '../reading/recognise/match.js';
import { findSeries } from '../reading/segment/series.js';
import { elementsIn, roleOf, type Passage } from '../reading/text/passage.js';
import { runningTextsOf } from '../reading/text/running-text.js';
import { getOrAdd } from '../support/maps.js';
import { mendMachineTags } from './autotag/mend.js';
import { planCitations } from './citations.js';
import { editNotes } from './edits/notes.js';
import { Identifier } from './identify.js';
import { planAddresses } from './links.js';
import { listsAsTagged, listsRebuilt, type Lists } from './lists/items.js';
import { countOutOfReach, remarksOn, unusableTagsError } from './lists/remarks.js';
import { readAllNotes } from './notes.js';
import { planTags, type Wrapper } from './plan.js';
import { entryNodesOf, type Reference, type RetagJob } from './reference.js';
import { noEntryError, noListError } from './refusals.js';
import { boxesOf } from './report/boxes.js';
import type { RetagReport } from './report/report.js';
import type { RetagSummary } from './result.js';
import { reportOf, summaryOf, warn } from './summary.js';
import { openTaggedPdf, type TaggedPdf } from './tagged-pdf.js';
import { writeTags, type PassagePlan } from './write.js';

export interface Retagged {
  readonly pdf: Uint8Array;
  readonly summary: RetagSummary;
  readonly report: RetagReport;
}

function keysIn(element: StructureElement, except: ReadonlySet<unknown>): string[] {
  const { title } = element.properties;
  const own = title && roleOf(element) === 'BibEntry' && !except.has(element) ? [title] : [];
  return [...own, ...elementsIn(element).flatMap((inner) => keysIn(inner, except))];
}

/** A reference that is tagged anew gives up the key that it has. */
function keysFor(references: readonly Reference[], root: StructureElement, job: RetagJob): Map<Alignment, string> {
  const open = references.flatMap((reference) => (reference.isTagged ? [] : entryNodesOf(reference)));
  const inFile = keysIn(root, new Set(open.map(({ element }) => element)));
  return uniqueKeys(references, inFile, (key) => job.find(key) !== undefined);
}

/** `isTooLate` says that abbreviations are to be spoken in a file where some are tagged already. */
function remarksOnSpeech(wrappers: readonly Wrapper[], isTooLate: boolean): string[] {
  const isUnsaid = wrappers.some(({ standIn }) => standIn?.isSaid === false);
  return [
    isUnsaid && 'some dashes or abbreviations cannot be given words as their text, so browsers will not say those',
    isTooLate && 'what is tagged already keeps its text; start from the PDF as it was before bibtag tagged it',
  ].filter((remark) => remark !== false);
}

function findLists(
  pdf: TaggedPdf,
  matcher: Matcher,
  job: RetagJob,
): Lists & { readonly ownLists: readonly StructureElement[] } {
  const { series, ownLists } = findSeries(pdf.root, pdf.reader);
  const match: MatchSegment = ({ passage, start, lang }, options) =>
    job.entries ? matcher.match(passage.text, start, job.lexiconOf(job.languageOf(lang)), options) : [];
  const inTags = series.map((one) => ({
    isAnnounced: one.isAnnounced,
    references: referencesIn(one, pdf.reader, match),
  }));
  return { ...(job.fieldsOnly ? listsAsTagged : listsRebuilt)(inTags, pdf, job), ownLists };
}

function checkIsServed(references: readonly Reference[], found: Lists, { objects }: TaggedPdf, job: RetagJob): void {
  if (references.some(({ isTagged, alignments }) => isTagged || alignments.length > 0)) return;
  if (objects.damage) throw damagedError(objects.damage);
  if (countOutOfReach(found) > 0) throw unusableTagsError(found, objects);
  throw job.fieldsOnly ? noEntryError(references.length) : noListError();
}

export async function retagPdf(bytes: Uint8Array, job: RetagJob): Promise<Retagged> {
  const pdf = await openTaggedPdf(bytes, job.machineTagged !== undefined);
  const leftByTagger = job.machineTagged && mendMachineTags(pdf, job.machineTagged);
  const { objects, root, reader } = pdf;
  const matcher = new Matcher(job.entries ?? [], job.find);
  const found = findLists(pdf, matcher, job);
  const { lists, ownLists } = found;
  const listed = lists.flat();
  // A few references in the tags are not worth more than a tagger's whole list.
  if (job.hasTagger && countOutOfReach(found) > listed.length) throw unusableTagsError(found, objects);
  const leftOut = new Set([...ownLists, ...listed.map(({ element }) => element)]);
  const running = job.fieldsOnly ? undefined : runningTextsOf(root, reader, leftOut);
  const notes = readAllNotes(running?.texts ?? [], found.vocabulary, pdf, job);
  const inNotes = editNotes(notes.references, job.edits);
  const references = [...listed, ...inNotes];

  const identifier = new Identifier(matcher, job);
  const guessed = job.fieldsOnly ? identifier.settle(lists) : identifier.identify(lists, inNotes, pdf);
  if (ownLists.length === 0) checkIsServed(references, found, pdf, job);
  const keys = keysFor(references, root, job);

  const passages = new Map<Passage, PassagePlan>();
  const add = (passage: Passage, wrappers: readonly Wrapper[], isWhole = false): void => {
    getOrAdd(passages, passage, () => ({ wrappers: [], isWhole })).wrappers.push(...wrappers);
  };
  const plans = new Map(
    references.map((reference) => [reference, planTags(reference, keys, reader.gapsAreSpaces, job)]),
  );
  for (const [reference, plan] of plans) {
    const { passage, links, place } = reference;
    add(passage, [...plan.wrappers, ...planAddresses(passage, links, pdf)], place === 'list');
  }
  const cited = running && planCitations(running, listed, pdf, job);
  for (const [passage, wrappers] of [...notes.wrappers, ...(cited?.wrappers ?? [])]) add(passage, wrappers);
  const boxes = new Map(references.map((reference) => [reference, boxesOf(reference, pdf)]));
  writeTags(passages, pdf);

  const wrappers = [...passages.values()].flatMap((plan) => plan.wrappers);
  const wasTagged = ownLists.length > 0 || references.some(({ isTagged }) => isTagged);
  const outcome = {
    job,
    keys,
    guessed: new Set(guessed),
    plans,
    boxes,
    wrappers,
    citations: cited?.citations ?? [],
    ownLists: ownLists.length,
    remarks: [
      ...(objects.damage ? [`${describeDamage(objects.damage)}, so references may be missing`] : []),
      ...remarksOn(found),
      ...remarksOnSpeech(wrappers, job.isSpoken && wasTagged),
    ],
    leftByTagger,
  };
  const report = reportOf(outcome, objects);
  const summary = summaryOf(outcome, report);
  warn(report, summary, outcome);
  return { pdf: await pdf.update.save(), summary, report };
}
