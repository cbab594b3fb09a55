// Adds link annotations to the pages of another program's file: ISO 32000, 12.5.6.5.
import { PdfArray, PdfDict, PdfName } from '@libpdf/core';
import { union, type Box } from '../../model/document/placement.js';
import { getOrAdd } from '../../support/maps.js';
import type { Objects } from '../read/objects.js';
import type { Kid, StructureElement } from '../read/structure.js';
import { cornersOf, PRINTABLE } from '../structure/links.js';
import type { StructureEditor } from './structure-editor.js';
import { dictionaryOf, numbersOf, textString } from './update.js';

/** The part of a link that is on one line. */
export interface LinkLine {
  readonly page: PdfDict;
  readonly box: Box;
}

/** An address, or an element with its first line. */
export type LinkTarget = { readonly url: string } | ({ readonly element: StructureElement } & LinkLine);

/** The start of the name by which a later run knows our annotations from the producer's. */
const OWN_NAME = 'bibtag-';

const rounded = (numbers: readonly number[]): PdfArray => numbersOf(numbers.map((one) => Math.round(one * 100) / 100));

export function linkAnnotationOf(kid: Kid, objects: Objects): PdfDict | undefined {
  const annotation = 'reference' in kid ? objects.dictionary(kid.reference, 'Obj') : undefined;
  return objects.name(annotation?.get('Subtype')) === 'Link' ? annotation : undefined;
}

export const addressOf = (annotation: PdfDict, objects: Objects): string | undefined =>
  objects.text(objects.dictionary(annotation, 'A'), 'URI');

export const isOwnAnnotation = (annotation: PdfDict, objects: Objects): boolean =>
  objects.text(annotation, 'NM')?.startsWith(OWN_NAME) === true;

/** The parts of a page that an annotation makes clickable. */
function areasOf(annotation: PdfDict, objects: Objects): Box[] {
  const numbersIn = (key: string): number[] => objects.list(annotation, key).map((item) => objects.number(item) ?? 0);
  const boxAround = (points: readonly number[]): Box => {
    const xs = points.filter((_, index) => index % 2 === 0);
    const ys = points.filter((_, index) => index % 2 === 1);
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  };
  const corners = numbersIn('QuadPoints');
  if (corners.length < 8) return [boxAround(numbersIn('Rect').slice(0, 4))];
  return Array.from({ length: corners.length >> 3 }, (_, index) => boxAround(corners.slice(index * 8, index * 8 + 8)));
}

function hasMiddleOf([left, bottom, right, top]: Box, other: Box): boolean {
  const x = (other[0] + other[2]) / 2;
  const y = (other[1] + other[3]) / 2;
  return left < x && x < right && bottom < y && y < top;
}

/** A link annotation that a page had before this run. */
export interface PresentLink {
  readonly annotation: PdfDict;
  readonly page: PdfDict;
  readonly areas: readonly Box[];
}

export class Annotations {
  readonly #objects: Objects;
  /** Several pages may share one array, so each that changes gets its own. */
  readonly #arrays = new Map<PdfDict, PdfArray>();
  readonly #present = new Map<PdfDict, PresentLink[]>();
  readonly #claimed = new Set<PresentLink>();

  constructor(readonly editor: StructureEditor) {
    this.#objects = editor.update.objects;
  }

  /** The links that lie over some lines, whatever the tags say. Nothing may have been added yet. */
  over(lines: readonly LinkLine[]): PresentLink[] {
    const objects = this.#objects;
    const linksOn = (page: PdfDict): PresentLink[] =>
      objects
        .dictionaries(page, 'Annots')
        .filter((annotation) => objects.name(annotation.get('Subtype')) === 'Link')
        .map((annotation) => ({ annotation, page, areas: areasOf(annotation, objects) }));
    const found = lines.flatMap(({ page, box }) =>
      getOrAdd(this.#present, page, () => linksOn(page)).filter(({ areas }) =>
        areas.some((area) => hasMiddleOf(area, box)),
      ),
    );
    return [...new Set(found)];
  }

  /** Reserves some links for one new element. That fails if any belongs to another. */
  claim(links: readonly PresentLink[]): boolean {
    if (links.some((link) => this.#claimed.has(link) || this.editor.isTagged(link.annotation))) return false;
    for (const link of links) this.#claimed.add(link);
    return true;
  }

  /** Takes a link into the tags that its producer has left out of them. */
  adopt(link: StructureElement, { annotation, page }: PresentLink, contents: string): void {
    if (!this.#objects.text(annotation, 'Contents')) this.editor.describeAnnotation(link, annotation, contents);
    page.set('Tabs', PdfName.of('S'));
    this.editor.addAnnotation(link, annotation, page);
  }

  /** PDF/UA-1 has an annotation for each line of a link. PDF/UA-2 has one for each page (erratum 133 to ISO 32000-2). */
  add(link: StructureElement, lines: readonly LinkLine[], target: LinkTarget, contents: string): void {
    const { update } = this.editor;
    const groups = new Map<object, LinkLine[]>();
    for (const line of lines) getOrAdd(groups, this.#objects.isPdf2 ? line.page : line, () => []).push(line);
    for (const group of groups.values()) {
      const boxes = group.map(({ box }) => box);
      const annotation = update.add(
        dictionaryOf({
          Type: 'Annot',
          Subtype: 'Link',
          Rect: rounded(boxes.reduce((all, box) => union(all, box))),
          QuadPoints: boxes.length > 1 ? rounded(boxes.flatMap(cornersOf)) : undefined,
          Border: numbersOf([0, 0, 0]),
          F: PRINTABLE,
          A: this.#actionTo(target),
        }),
      );
      this.editor.describeAnnotation(link, annotation, contents);
      annotation.set('NM', textString(`${OWN_NAME}${this.#objects.references.get(annotation)?.objectNumber ?? 0}`));
      for (const { page } of group.slice(0, 1)) {
        // A reader that ignores `QuadPoints` takes a link of several lines for its whole rectangle, so that lies below the others.
        if (boxes.length > 1) this.#prepend(annotation, page);
        else this.#arrayOf(page).push(annotation);
        this.editor.addAnnotation(link, annotation, page);
      }
    }
  }

  remove(annotation: PdfDict, page: PdfDict): void {
    const array = this.#arrayOf(page);
    const index = array.toArray().findIndex((item) => this.#objects.resolve(item) === annotation);
    if (index >= 0) array.remove(index);
    this.editor.forgetAnnotation(annotation);
  }

  #prepend(annotation: PdfDict, page: PdfDict): void {
    const array = new PdfArray([annotation, ...this.#arrayOf(page).toArray()]);
    page.set('Annots', array);
    this.#arrays.set(page, array);
  }

  #actionTo(target: LinkTarget): PdfDict {
    if ('url' in target) return dictionaryOf({ S: 'URI', URI: textString(target.url) });
    const [left, , , top] = target.box;
    const at = (where: PdfDict): PdfArray => PdfArray.of(where, PdfName.of('XYZ'), ...rounded([left, top, 0]));
    const byElement = this.#objects.isPdf2 ? at(this.editor.update.add(target.element.dictionary)) : undefined;
    return dictionaryOf({ S: 'GoTo', D: at(target.page), SD: byElement });
  }

  #arrayOf(page: PdfDict): PdfArray {
    return getOrAdd(this.#arrays, page, () => {
      const array = new PdfArray(this.#objects.list(page, 'Annots'));
      page.set('Annots', array);
      // The Tab key is to reach the links in the order of the tags: ISO 14289-1, 7.18.3.
      page.set('Tabs', PdfName.of('S'));
      return array;
    });
  }
}
