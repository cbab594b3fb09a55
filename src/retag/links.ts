// Makes links of printed addresses and of citations. The producer's own links are kept.
import { isOwnAnnotation, linkAnnotationOf, type LinkLine, type PresentLink } from '../pdf/edit/annotations.js';
import { union, type Box } from '../model/document/placement.js';
import type { Objects, PdfDict } from '../pdf/read/objects.js';
import { MOST_RISE, turned } from '../pdf/read/pen.js';
import type { PrintedLink } from '../reading/recognise/links.js';
import { nodeRange, nodesIn, roleOfNode, type Passage, type TextNode } from '../reading/text/passage.js';
import { stretchesIn, type PlacedStretch } from '../reading/text/placement.js';
import { GAP, overlap, type Range } from '../reading/text/printed-text.js';
import { quoted } from '../support/diagnostics.js';
import { pathTo } from './nodes.js';
import { canSeparate, type PlannedLink, type Wrapper } from './plan.js';
import type { TaggedPdf } from './tagged-pdf.js';

/** In ems: how far a link reaches above its baseline and below it, and the widest gap within one of its lines. */
const REACH = { up: 0.85, down: 0.22, gap: 2 };

function boxOf({ left, right, across, em, turns = 0 }: PlacedStretch): Box {
  const back = (4 - turns) % 4;
  const one = turned(left, across - REACH.down * em, back);
  const other = turned(right, across + REACH.up * em, back);
  return union([one.along, one.across, one.along, one.across], [other.along, other.across, other.along, other.across]);
}

function sharesLine(a: PlacedStretch, b: PlacedStretch): boolean {
  const em = Math.max(a.em, b.em);
  const gap = Math.max(b.left - a.right, a.left - b.right);
  return a.page === b.page && Math.abs(a.across - b.across) <= MOST_RISE * em && gap < REACH.gap * em;
}

/** A box for each line. Text that runs aslant has none. */
export function linesOf(stretches: readonly PlacedStretch[]): LinkLine[] {
  const lines: LinkLine[] = [];
  let last: PlacedStretch | undefined;
  for (const stretch of stretches) {
    const { page, turns } = stretch;
    if (!page || turns === undefined) continue;
    const line = last && sharesLine(last, stretch) ? lines.pop() : undefined;
    lines.push({ page, box: line ? union(line.box, boxOf(stretch)) : boxOf(stretch) });
    last = stretch;
  }
  return lines;
}

export const annotationsOf = ({ element }: TextNode, objects: Objects): PdfDict[] =>
  element?.kids.flatMap((kid) => linkAnnotationOf(kid, objects) ?? []) ?? [];

/** The elements with a link annotation that have some of the text of a range of nodes. */
export function linksAt({ root }: Passage, range: Range, objects: Objects): TextNode[] {
  const isLink = (node: TextNode): boolean => node !== root && annotationsOf(node, objects).length > 0;
  return nodesIn(root, (node) => !overlap(node, range) || isLink(node)).filter((node) => overlap(node, range));
}

/** A link's text, without what the ends of lines have put into it. */
export function textOfLink({ text }: Passage, { start, end }: Range, space: ' ' | ''): string {
  return text.slice(start, end).replaceAll(`\u00ad${GAP}`, '').replaceAll('\u00ad', '').replace(/\s+/g, space).trim();
}

/** The annotations over a range of a passage's text, which may be in no element or in one that is elsewhere. */
export function annotationsOver(passage: Passage, range: Range, { reader, annotations }: TaggedPdf): PresentLink[] {
  return annotations.over(linesOf(stretchesIn(passage.root, nodeRange(passage, range), reader)));
}

/** A `Link` that has the range's text, and no other words. */
function emptyLinkAt({ root, text }: Passage, range: Range): TextNode | undefined {
  const link = pathTo(root, range).findLast((node) => node !== root && roleOfNode(node) === 'Link');
  const plain = link ? text.replaceAll(GAP, '') : '';
  const around = link ? plain.slice(link.start, range.start) + plain.slice(range.end, link.end) : '';
  return /[\p{L}\p{N}]/u.test(around) ? undefined : link;
}

/**
 * The `Link` for a range of a passage's text. There is none if the range cannot be parted from the text around it, has no
 * place on a page, or lies under the annotation of another element.
 */
export function planLink(
  passage: Passage,
  range: Range,
  { target, contents, text }: Pick<PlannedLink, 'target' | 'contents'> & { readonly text: string },
  { reader, objects, annotations }: TaggedPdf,
): Wrapper | undefined {
  const inNodes = nodeRange(passage, range);
  const stretches = stretchesIn(passage.root, inNodes, reader);
  const lines = linesOf(stretches);
  const adopted = annotations.over(lines);
  if (!canSeparate(passage, range) || lines.length === 0 || !annotations.claim(adopted)) return undefined;
  // Firefox says a link twice unless it has an `Alt`. PDF/UA-2 (8.9.4.2) allows one only with the words of the annotation.
  const alt = objects.isPdf2 && text !== contents ? undefined : text;
  return {
    ...inNodes,
    properties: { type: 'Link', alt },
    link: { target, contents, stretches, adopted, holder: emptyLinkAt(passage, inNodes) },
  };
}

/** A phrase for each address that a reader will not be able to follow. */
export function doubtsOfAddresses(passage: Passage, links: readonly PrintedLink[], pdf: TaggedPdf): string[] {
  return links
    .filter((link) => link.isDoubtful && annotationsOver(passage, link, pdf).length === 0)
    .filter((link) => linksAt(passage, nodeRange(passage, link), pdf.objects).length === 0)
    .map((link) => `${quoted(textOfLink(passage, link, ''))} may be only a part of an address, so it gets no link`);
}

/** The links for the printed addresses that have none yet. */
export function planAddresses(passage: Passage, links: readonly PrintedLink[], pdf: TaggedPdf): Wrapper[] {
  return links.flatMap(({ url, isDoubtful, ...range }) => {
    if (isDoubtful || linksAt(passage, nodeRange(passage, range), pdf.objects).length > 0) return [];
    const text = textOfLink(passage, range, '');
    return planLink(passage, range, { target: { url }, text, contents: text }, pdf) ?? [];
  });
}

/** Says whether the node stood for an annotation of bibtag's, which is then taken off its page. */
export function removeOwnAnnotation({ kids: [kid] }: TextNode, { objects, annotations }: TaggedPdf): boolean {
  const annotation = kid && linkAnnotationOf(kid, objects);
  if (!annotation || !isOwnAnnotation(annotation, objects) || !('reference' in kid)) return false;
  const page = objects.dictionary(kid.reference, 'Pg') ?? kid.page;
  if (page) annotations.remove(annotation, page);
  return true;
}
