// Leads each citation that is sure to its entry.
import { nameOfWork } from '../model/bib/lead.js';
import type { Entry } from '../model/bib/entry.js';
import { addressOf, isOwnAnnotation, type LinkTarget } from '../pdf/edit/annotations.js';
import type { Citation } from '../reading/recognise/citations/citation.js';
import { findCitations } from '../reading/recognise/citations/index.js';
import { firstPageOf, nodeRange, roleOfNode, type Passage, type TextNode } from '../reading/text/passage.js';
import { stretchesIn } from '../reading/text/placement.js';
import type { Range } from '../reading/text/printed-text.js';
import type { RunningText, RunningTexts } from '../reading/text/running-text.js';
import { addTo } from '../support/maps.js';
import { fieldOfTag } from '../tagging/v1/infer.js';
import {
  annotationsOf,
  annotationsOver,
  linesOf,
  linksAt,
  planLink,
  removeOwnAnnotation,
  textOfLink,
} from './links.js';
import { NodeEditor, pathTo } from './nodes.js';
import type { Wrapper } from './plan.js';
import type { Reference, RetagJob } from './reference.js';
import type { ReportedCitation, UnlinkedCitation } from './report/report.js';
import type { TaggedPdf } from './tagged-pdf.js';

/** A reference whose names and title are not known goes by so many of its first words. */
const FIRST_WORDS = 12;

/** In characters, on each side of a citation. */
const CONTEXT = 60;

export interface PlacedCitation extends ReportedCitation, Pick<Citation, 'works' | 'implied'> {
  readonly problem?: UnlinkedCitation['problem'];
}

/** A reference of a list, as what citations lead to. */
interface Work {
  readonly name: string;
  readonly target: LinkTarget | undefined;
}

/** Only what is printed may enter the file, and a later run, which has only the tags, must come to the same. */
function printedEntry({ alignments: [alignment], earlier }: Reference): Entry | undefined {
  if (!alignment) return earlier;
  const fields = alignment.fields.map(({ name, value }) => [fieldOfTag(name) ?? name, value] as const);
  return { ...alignment.entry, formatted: undefined, fields: new Map(fields) };
}

function workOf(reference: Reference, { reader }: TaggedPdf): Work {
  const { passage, wording, element } = reference;
  const entry = printedEntry(reference);
  const [line] = linesOf(stretchesIn(passage.root, passage.root, reader));
  return {
    name: entry?.fields.has('title') ? nameOfWork(entry) : wording.text.split(' ', FIRST_WORDS).join(' '),
    target: line && { element, ...line },
  };
}

/** Gives a producer's link the names of the works that it cites, in place of any that an earlier run has given it. */
function describe(link: TextNode, text: string, names: string, { objects, editor }: TaggedPdf): void {
  const { element } = link;
  if (!element) return;
  const { alt } = element.properties;
  for (const annotation of annotationsOf(link, objects)) {
    const known = objects.text(annotation, 'Contents')?.trim() ?? '';
    // PDF/UA-2 (8.9.4.2) wants the same words in both.
    if (known.endsWith(names) || (objects.isPdf2 && alt !== undefined)) continue;
    editor.describeAnnotation(
      element,
      annotation,
      `${!known || known.startsWith(`${text}: `) ? text : known}: ${names}`,
    );
  }
}

function contextOf(passage: Passage, { start, end }: Range): string {
  const from = Math.max(0, start - CONTEXT);
  const text = textOfLink(passage, { start: from, end: end + CONTEXT }, ' ');
  const whole = from > 0 ? text.replace(/^\S{0,20}\s/, '… ') : text;
  return end + CONTEXT < passage.text.length ? whole.replace(/\s\S{0,20}$/, ' …') : whole;
}

/** Takes away the link that an earlier run has given a citation. The producer's own is kept. */
function unlink(passage: Passage, citation: Range, pdf: TaggedPdf): void {
  for (const link of linksAt(passage, nodeRange(passage, citation), pdf.objects)) {
    if (!annotationsOf(link, pdf.objects).every((annotation) => isOwnAnnotation(annotation, pdf.objects))) continue;
    const path = pathTo(passage.root, link);
    const index = path.findIndex((node) => roleOfNode(node) === 'Reference');
    const outer = path[index - 1];
    const reference = path[index];
    if (!outer || !reference) continue;
    const nodes = new NodeEditor(pdf.editor);
    const text = link.children.filter((child) => !removeOwnAnnotation(child, pdf));
    for (const node of [link, reference]) nodes.setChildren(node, []);
    nodes.setChildren(
      outer,
      outer.children.flatMap((child) => (child === reference ? text : child)),
    );
  }
}

function planText(
  { passage, lang }: RunningText,
  citations: readonly Citation[],
  works: readonly Work[],
  pdf: TaggedPdf,
  job: RetagJob,
): { readonly wrappers: Wrapper[]; readonly placed: PlacedCitation[] } {
  const { objects, reader } = pdf;
  const wrappers: Wrapper[] = [];
  const kept = new Map<TextNode, { readonly text: string; readonly name: string }[]>();
  // A link's description needs a language: ISO 14289-1, 7.2.
  const properties = { type: 'Reference', lang: lang ? undefined : job.languageOf(lang) };
  const link = (citation: Citation, text: string): PlacedCitation['problem'] => {
    const [work, second] = citation.works.map((index) => works[index]);
    if (!work || second) return work ? 'ambiguous' : 'no-entry';
    const [existing] = linksAt(passage, nodeRange(passage, citation), objects);
    if (existing) {
      addTo(kept, existing, { text, name: work.name });
      const leadsOut = annotationsOf(existing, objects).some((annotation) => addressOf(annotation, objects));
      return leadsOut ? 'inseparable' : undefined;
    }
    const present = annotationsOver(passage, citation, pdf);
    if (present.some(({ annotation }) => addressOf(annotation, objects))) return 'inseparable';
    const { target, name } = work;
    const wrapper = target && planLink(passage, citation, { target, text, contents: `${text}: ${name}` }, pdf);
    if (!wrapper) return present.length > 0 ? undefined : 'inseparable';
    wrappers.push({ ...wrapper, around: properties });
    return undefined;
  };
  const rejected = new Set(job.edits.flatMap((edit) => (edit.kind === 'unlink' ? edit.citation : [])));
  const placed = citations.flatMap((citation): PlacedCitation[] => {
    const text = textOfLink(passage, citation, ' ');
    const [stretch] = stretchesIn(passage.root, nodeRange(passage, citation), reader);
    const page = objects.numberOf(stretch?.page ?? firstPageOf(passage.element)) ?? 0;
    // Its place on the page stays the same, whatever other edits do to the lists.
    const id = `c${[page, stretch?.left ?? citation.start, stretch?.across ?? 0].map(Math.round).join('-')}`;
    if (rejected.has(id)) {
      unlink(passage, citation, pdf);
      return [];
    }
    const { works: cited, implied } = citation;
    return [
      { id, text, context: contextOf(passage, citation), works: cited, implied, page, problem: link(citation, text) },
    ];
  });
  for (const [node, cited] of kept) {
    describe(node, cited.map(({ text }) => text).join(', '), cited.map(({ name }) => name).join('; '), pdf);
    if (!pathTo(passage.root, node).some((outer) => roleOfNode(outer) === 'Reference'))
      wrappers.push({ start: node.start, end: node.end, properties });
  }
  return { wrappers, placed };
}

/** `listed` are the references of the lists, and a citation's works are indices of these. */
export function planCitations(
  { texts, positions }: RunningTexts,
  listed: readonly Reference[],
  pdf: TaggedPdf,
  job: RetagJob,
): { readonly wrappers: Map<Passage, Wrapper[]>; readonly citations: PlacedCitation[] } {
  const found = findCitations(
    texts,
    listed.map((reference) => ({
      label: reference.wording.label,
      text: reference.wording.text,
      entry: printedEntry(reference),
      position: positions.get(reference.element) ?? texts.length,
    })),
  );
  const works = listed.map((reference) => workOf(reference, pdf));
  const plans = texts.flatMap((text, index) => {
    const citations = found[index] ?? [];
    return citations.length > 0 ? { passage: text.passage, ...planText(text, citations, works, pdf, job) } : [];
  });
  return {
    wrappers: new Map(plans.map(({ passage, wrappers }) => [passage, wrappers])),
    citations: plans.flatMap(({ placed }) => placed),
  };
}
