// Gives the references in another program's tagged PDF their fields and expansions.
import type { Entry } from '../model/bib/entry.js';
import { ContentSplitter } from '../pdf/edit/split-content.js';
import { StructureEditor } from '../pdf/edit/structure-editor.js';
import { Update } from '../pdf/edit/update.js';
import { ContentReader } from '../pdf/read/content.js';
import { damagedError, describeDamage, encryptedError } from '../pdf/read/errors.js';
import { Objects } from '../pdf/read/objects.js';
import { readStructureTree } from '../pdf/read/structure.js';
import type { Report } from '../support/diagnostics.js';
import { referencesIn, type MatchSegment, type PrintedReference } from '../reading/recognise/find-entries.js';
import { settleRivals, settleTies, uniqueKeys } from '../reading/recognise/keys.js';
import type { Lexicon } from '../reading/recognise/lexicon.js';
import { Matcher } from '../reading/recognise/match.js';
import { findSeries } from '../reading/segment/series.js';
import { readPassage } from '../reading/text/passage.js';
import { addBody, describeLinks, join } from './mend.js';
import { planTags } from './plan.js';
import { checkIsUnsigned, noEntryError, untaggedError } from './refusals.js';
import type { RetagSummary } from './result.js';
import { Summary } from './summary.js';
import { Wrapping } from './wrap.js';

export interface RetagJob {
  /** The words of each abbreviation are to be its text. */
  readonly isSpoken: boolean;
  readonly entries: readonly Entry[];
  readonly find: (key: string) => Entry | undefined;
  /** The language of a list, given that of its tags. */
  readonly languageOf: (tagged: string | undefined) => string;
  readonly lexiconOf: (lang: string) => Lexicon;
  readonly report: Report;
}

export async function retagPdf(
  bytes: Uint8Array,
  job: RetagJob,
): Promise<{ readonly pdf: Uint8Array; readonly summary: RetagSummary }> {
  const objects = await Objects.load(bytes);
  if (objects.pdf.isEncrypted) throw encryptedError();
  checkIsUnsigned(objects);
  const root = readStructureTree(objects, untaggedError);
  const reader = new ContentReader(objects);
  const { series, ownLists } = findSeries(root, reader);
  const matcher = new Matcher(job.entries, job.find);
  const match: MatchSegment = ({ passage, start, lang }, options) =>
    matcher.match(passage.text, start, job.lexiconOf(job.languageOf(lang)), options);
  const lists = series.map((one) => referencesIn(one, reader, match));
  const references = lists.flat();
  if (ownLists === 0 && !references.some(({ isTagged, matches }) => isTagged || matches.length > 0))
    throw objects.damage ? damagedError(objects.damage) : noEntryError(references.length);
  if (objects.damage) job.report.warn({}, `${describeDamage(objects.damage)}, so references may be missing`);
  const guessed = lists.flatMap(settleTies);
  settleRivals(lists, match);
  const keys = uniqueKeys(references, (key) => job.find(key) !== undefined);

  const update = new Update(objects, bytes);
  const editor = new StructureEditor(update, root.dictionary);
  const summary = new Summary(job.report, objects, keys, ownLists);
  const wrap = (reference: PrintedReference): Wrapping[] => {
    const { element, rest, matches } = reference;
    if (rest) join(reference, rest, editor);
    addBody(element, editor);
    describeLinks(element, reader, editor);
    // Mending has changed the tree, so the passage is read again.
    const passage = readPassage(element, reader);
    const lang = job.languageOf(reference.lang);
    const context = { passage, keys, lang, isSpoken: job.isSpoken, gapsAreSpaces: reader.gapsAreSpaces };
    const plan = matches[0] && planTags(matches[0].alignments, context);
    summary.add(reference, plan);
    return plan ? [new Wrapping(passage, plan.wrappers, editor)] : [];
  };
  for (const reference of guessed.filter(({ matches }) => matches.length > 1)) summary.addGuess(reference);
  const wrappings = references.flatMap(wrap);
  summary.finish();

  const splitter = new ContentSplitter(reader, update);
  for (const wrapping of wrappings) wrapping.divide(splitter);
  splitter.finish();
  for (const wrapping of wrappings) wrapping.apply();
  if (wrappings.some(({ wrappers }) => wrappers.some(({ standIn }) => standIn?.isSaid === false)))
    job.report.warn(
      {},
      'some dashes or abbreviations cannot be given words as their text, so browsers will not say those',
    );
  if (job.isSpoken && summary.result.taggedBefore + ownLists > 0)
    job.report.warn({}, 'what is tagged already keeps its text; start from the PDF as it was before bibtag tagged it');
  editor.finish();
  return { pdf: await update.save(), summary: summary.result };
}
