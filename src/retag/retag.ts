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
import { Runs } from '../reading/segment/series.js';
import { EntryFinder } from '../reading/recognise/find-entries.js';
import type { Item } from '../reading/recognise/reference.js';
import { settleRivals, settleTies, uniqueKeys } from '../reading/recognise/keys.js';
import type { Lexicon } from '../reading/recognise/lexicon.js';
import { listedItems } from '../reading/segment/list-bounds.js';
import { Matcher } from '../reading/recognise/match.js';
import { addBody, describeLinks, join } from './mend.js';
import { Passage } from '../reading/text/passage.js';
import { Plan, type PlanSettings } from './plan.js';
import { checkIsUnsigned, noEntryError, untaggedError } from './refusals.js';
import type { RetagSummary } from './result.js';
import { Summary } from './summary.js';
import { Wrapping } from './wrap.js';

export interface RetagJob extends Pick<PlanSettings, 'isSpoken'> {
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
  const runs = new Runs(root, reader);
  const finder = new EntryFinder(reader, new Matcher(job.entries, job.find), (lang) =>
    job.lexiconOf(job.languageOf(lang)),
  );
  const lists = runs.all.map((run) => listedItems(run, finder.itemsOf(run)));
  const items = lists.flat();
  if (runs.ownLists === 0 && !items.some(({ isTagged, matches }) => isTagged || matches.length > 0))
    throw objects.damage ? damagedError(objects.damage) : noEntryError(items.length);
  if (objects.damage) job.report.warn({}, `${describeDamage(objects.damage)}, so references may be missing`);
  const guessed = lists.flatMap(settleTies);
  settleRivals(lists, finder);
  const keys = uniqueKeys(items, (key) => job.find(key) !== undefined);

  const update = new Update(objects, bytes);
  const editor = new StructureEditor(update, root.dictionary);
  const summary = new Summary(job.report, objects, runs.ownLists);
  const wrap = (item: Item): Wrapping[] => {
    const [{ element, rest, matches }, lang] = [item, job.languageOf(item.lang)];
    if (rest) join(item, rest, editor);
    addBody(element, editor);
    describeLinks(element, reader, editor);
    const plan = matches[0] && new Plan(new Passage(element, reader), { ...job, lang, keys }, matches[0].alignments);
    summary.add(item, plan);
    return plan ? [new Wrapping(plan.passage, plan.wrappers, editor)] : [];
  };
  for (const item of guessed.filter(({ matches }) => matches.length > 1)) summary.addGuess(item);
  const wrappings = items.flatMap(wrap);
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
  if (job.isSpoken && summary.result.taggedBefore + runs.ownLists > 0)
    job.report.warn({}, 'what is tagged already keeps its text; start from the PDF as it was before bibtag tagged it');
  editor.finish();
  return { pdf: await update.save(), summary: summary.result };
}
