// Finds the references of a document's lists, and gives each an element of its own.
import { ContentSplitter } from '../../pdf/edit/split-content.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import type { PrintedReference } from '../../reading/recognise/find-entries.js';
import type { FoundList, FoundReference } from '../../reading/segment/found.js';
import { listsInLines } from '../../reading/segment/in-lines.js';
import { segmentOf, type Segment } from '../../reading/segment/segment.js';
import type { TextElement } from '../../reading/segment/series.js';
import { Vocabulary } from '../../reading/segment/vocabulary.js';
import { wordingOf } from '../../reading/segment/wording.js';
import { isSameLanguage, languagesIn } from '../../reading/text/languages.js';
import { elementsIn, firstPageOf, readPassage } from '../../reading/text/passage.js';
import { fold } from '../../reading/text/printed-text.js';
import { groupBy } from '../../support/group-by.js';
import { Report } from '../../support/diagnostics.js';
import { hideFurniture } from '../autotag/furniture.js';
import { editSpans } from '../edits/bounds.js';
import { addBody, describeLinks, join } from '../mend.js';
import type { Reference, RetagJob } from '../reference.js';
import type { TaggedPdf } from '../tagged-pdf.js';
import { buildLists } from './build.js';
import { Flow, type ReferenceSpan } from './flow.js';
import { areFootnotes } from './footnotes.js';
import { locate } from './locate.js';
import { reconcile, type TaggedSeries } from './reconcile.js';
import { runsOf } from './runs.js';

/** Two readings that start with so many equal letters are of one reference. */
const FIRST_LETTERS = 60;

export interface Lists {
  readonly lists: readonly (readonly Reference[])[];
  /** How the document writes its words, which tells whether the hyphen at a line's end is one. */
  readonly vocabulary: () => Vocabulary;
  /** The references that are on the pages but not in the tags, and the last page that has tags. */
  readonly missing: readonly FoundReference[];
  readonly lastTaggedPage: number;
  /** The references that share an element with other text, which cannot be divided. */
  readonly inseparable: readonly FoundReference[];
  /** What stands among references and is taken for none. */
  readonly passedOver: readonly FoundReference[];
}

function wordingOfSegment({ passage, start }: Segment, pdf: TaggedPdf, vocabulary: () => Vocabulary): FoundReference {
  const label = passage.text.slice(0, start).replace(/\s+/g, ' ').trim();
  return {
    ...(/[\p{L}\p{N}]/u.test(label) && { label }),
    text: wordingOf(passage, start, pdf.reader, vocabulary),
    page: pdf.objects.numberOf(firstPageOf(passage.element)),
  };
}

/** Mending changes the tree, so the passage is read again. */
function mended(
  printed: PrintedReference,
  { id, marks, wording }: Pick<Reference, 'id' | 'marks' | 'wording'>,
  language: string,
  { reader, editor }: TaggedPdf,
): Reference {
  const { element, rest } = printed;
  if (rest) join(printed, rest, editor);
  addBody(element, editor);
  describeLinks(element, reader, editor);
  const passage = readPassage(element, reader);
  return {
    ...printed,
    id,
    marks,
    passage,
    wording,
    language,
    place: 'list',
    end: passage.text.length,
    alignments: [],
    links: [],
  };
}

/** The producer's elements as they are, with the matches that they have. */
export function listsAsTagged(inTags: readonly TaggedSeries[], pdf: TaggedPdf, job: RetagJob): Lists {
  const words = new Vocabulary([]);
  const vocabulary = (): Vocabulary => words;
  let count = 0;
  const lists = inTags.map(({ references }) =>
    references.map((one) =>
      mended(
        one,
        { id: `r${++count}`, marks: [], wording: wordingOfSegment(one, pdf, vocabulary) },
        job.languageOf(one.lang),
        pdf,
      ),
    ),
  );
  return { lists, vocabulary, missing: [], lastTaggedPage: 0, inseparable: [], passedOver: [] };
}

function membersIn(
  parent: StructureElement,
  outerLang: string | undefined,
  wanted: ReadonlyMap<StructureElement, unknown>,
): TextElement[] {
  return elementsIn(parent).flatMap((element) => {
    const lang = element.properties.lang || outerLang;
    return wanted.has(element) ? { element, parent, lang } : membersIn(element, lang, wanted);
  });
}

/** An English title may be most of a German reference, so the language of the document counts if any of the text is in that. */
function languageOf({ passage, lang }: Segment, ofDocument: string | undefined): string | undefined {
  const languages = languagesIn([passage.root], lang);
  return languages.find((other) => isSameLanguage(other, ofDocument)) ?? languages[0];
}

/** The geometry may have added a figure's words to a reference, which is then found by its tags alone. */
function withoutFound(missing: readonly FoundReference[], spans: readonly ReferenceSpan[]): FoundReference[] {
  const startOf = ({ page, text }: FoundReference): string => `${page ?? ''} ${fold(text).slice(0, FIRST_LETTERS)}`;
  const found = new Set(missing.length > 0 ? spans.map(({ wording }) => startOf(wording)) : []);
  return missing.filter((reference) => !found.has(startOf(reference)));
}

/** The pages on which references start, and the page after each, on which one may go on. */
const pagesOf = (lists: readonly FoundList[]): Set<number> =>
  new Set(lists.flatMap(({ references }) => references.flatMap(({ page = 0 }) => [page, page + 1])));

/** Real lists, in which each item is one reference. They are not matched yet, since an item may have new bounds. */
export function listsRebuilt(inTags: readonly TaggedSeries[], pdf: TaggedPdf, job: RetagJob): Lists {
  const { root, reader, editor, update } = pdf;
  const lines = pdf.lines();
  let words: Vocabulary | undefined;
  const vocabulary = (): Vocabulary => (words ??= new Vocabulary(lines));
  const wordingOfOne = (segment: Segment): FoundReference => wordingOfSegment(segment, pdf, vocabulary);
  const onPages = listsInLines(lines, new Report()).filter((list) => !areFootnotes(list, lines));
  if (job.machineTagged) hideFurniture(pagesOf(onPages), pdf);
  const flow = new Flow(root, reader, job.machineTagged !== undefined);
  const [ofDocument] = languagesIn([flow.root], undefined);
  const { spans: located, missing } = locate(onPages, flow);
  const { spans, passedOver } = reconcile(located, inTags, flow, wordingOfOne);
  const { runs, inseparable } = runsOf(editSpans(spans, job.edits, flow, vocabulary), flow);
  const items = buildLists(runs, flow, editor, new ContentSplitter(reader, update));
  const references = membersIn(root, root.properties.lang, items).flatMap((member) => {
    const segment = segmentOf(member, reader);
    const span = items.get(member.element);
    return span ? mended({ ...segment, matches: [] }, span, job.languageOf(languageOf(segment, ofDocument)), pdf) : [];
  });
  return {
    lists: [...groupBy(references, ({ parent }) => parent).values()],
    vocabulary,
    missing: withoutFound(missing, spans),
    lastTaggedPage: [...flow.pages.keys()].reduce((last, page) => Math.max(last, page), 0),
    inseparable: inseparable.map(({ wording }) => wording),
    passedOver,
  };
}
