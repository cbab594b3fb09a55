// Logical structure: ISO 32000, 14.7.
import type { StructurePath } from '../../layout/page/page.js';
import { idOf } from '../../model/document/document.js';
import { union, type Box } from '../../model/document/placement.js';
import { primaryLanguage } from '../../model/text/languages.js';
import { getOrAdd } from '../../support/maps.js';
import { addObject, bytes, name, number, ref, string, type Sink } from '../objects/syntax.js';
import { embedFile, type EmbeddedFile } from './attachments.js';
import {
  entriesOf,
  namespaceOf,
  referenceAround,
  tagOf,
  type Namespace,
  type NewElement,
  type Standard,
} from './tags.js';

/** A structure element that can still get children. */
export interface Element {
  readonly id: number;
  readonly parent: number;
  readonly scope: StructurePath;
  readonly tag: NewElement;
  /** The page of its first marked content. */
  page: number;
  kids: string;
  children: Element[];
  /** The bounding box of the graphics in a figure or formula. */
  box?: Box;
}

/** Something that links and the outline can lead to. */
export interface Target {
  /** The object number of its element, reserved when it is first needed. */
  element?: number;
  /** The page and the point, once they are known. */
  place?: string;
  /** The named destination of a place that someone else will set. */
  destination?: string;
}

/** The object numbers of the namespaces of PDF 2.0. */
export type Namespaces = Readonly<Record<Namespace, number>>;

const FEW_ELEMENTS = 16;

/** Builds elements as their content is painted, and writes each as soon as it is complete. */
export class Structure {
  /** The role map: the standard structure type for each custom one. */
  readonly roles = new Map<string, string>();
  /** The elements that have an ID. */
  readonly identified = new Map<string, number>();
  /** The outermost elements that bibtag has made. */
  readonly roots: Element[] = [];
  readonly #formulas = new Map<string, EmbeddedFile>();
  readonly #starts = new Map<string, string>();
  #span: number | undefined;
  #page = { id: 0, entry: '' };
  #open = new Map<StructurePath, Element>();
  readonly #targets = new Map<string, Target>();

  /** The language of the outermost elements, if it is not the document's. */
  rootLanguage: string | undefined;

  /** Without a `standard` there are no tags. `top` is the object that the outermost elements are children of. `reserveRoot` gives their numbers. */
  constructor(
    readonly sink: Sink,
    readonly standard: Standard | undefined,
    readonly top: number,
    readonly namespaces?: Namespaces,
    readonly reserveRoot = (): number => sink.reserve(),
  ) {}

  get files(): EmbeddedFile[] {
    return [...this.#formulas.values()];
  }

  /**
   * A structure type as it is written. Where Chromium reads tags, it drops the text of a `Span`. It does not follow a
   * reference to that name, as other readers do, and then keeps the text.
   */
  nameOf(type: string): string {
    return type === 'Span' ? ` ${ref((this.#span ??= addObject(this.sink, name(type))))}` : name(type);
  }

  /** A target may be asked for before the item that it stands for has been painted. */
  target(id: string): Target {
    return getOrAdd(this.#targets, id, () => ({}));
  }

  /** The number that the element of a target has or will have. */
  #numberOf(id: string): number {
    return (this.target(id).element ??= this.sink.reserve());
  }

  /** The element that holds the content of a scope, if any does. `onNew` is called for each element that is created. */
  elementOf(scope: StructurePath, onNew: (element: Element) => void): Element | undefined {
    const known = this.#open.get(scope);
    if (known) return known;
    const outer = referenceAround(scope) ?? scope.parent;
    const parent = outer && this.elementOf(outer, onNew);
    const tag = this.standard && tagOf(scope, this.standard);
    if (!tag) return parent;
    const nodeId = idOf(scope.node);
    const id = parent ? (nodeId === undefined ? this.sink.reserve() : this.#numberOf(nodeId)) : this.reserveRoot();
    const element: Element = {
      id,
      parent: parent?.id ?? this.top,
      scope,
      tag,
      page: 0,
      kids: '',
      children: [],
      box: undefined,
    };
    if (parent) parent.kids += ` ${id} 0 R`;
    (parent?.children ?? this.roots).push(element);
    this.#open.set(scope, element);
    onNew(element);
    return element;
  }

  /** Grows the bounding box of the enclosing figure to include `box`. */
  enclose(inner: StructurePath, box: Box): void {
    for (let scope: StructurePath | undefined = inner; scope; scope = scope.parent) {
      const element = this.#open.get(scope);
      if (element?.tag.type === 'Figure' || element?.tag.type === 'Formula')
        element.box = union(element.box ?? box, box);
    }
  }

  addContent(element: Element, page: number, mcid: number): void {
    element.page ||= page;
    element.kids += element.page === page ? ` ${mcid}` : `<</Type/MCR/Pg ${page} 0 R/MCID ${mcid}>>`;
  }

  addAnnotation(element: Element, page: number, annotation: number): void {
    element.kids += `<</Type/OBJR/Pg ${page} 0 R/Obj ${annotation} 0 R>>`;
  }

  /** Writes the element of a scope with all that is in it, and forgets them. */
  complete(scope: StructurePath): void {
    const element = this.#open.get(scope);
    if (!element) return;
    const siblings = (scope.parent && this.#open.get(scope.parent)?.children) ?? [];
    if (siblings.at(-1) === element) siblings.pop();
    this.#write(element);
    // V8 links a map's old tables to its new ones, which keeps written elements in memory. A fresh map drops them.
    if (this.#open.size < FEW_ELEMENTS) this.#open = new Map(this.#open);
  }

  finish(): void {
    for (const root of this.roots) this.#write(root);
    // A link's target may never have got an element (a citation in a repeated table head). Its reserved object must
    // still be written.
    for (const { element, place } of this.#targets.values()) if (element && !place) this.sink.object(element, 'null');
  }

  #write(element: Element): void {
    if (!this.#open.delete(element.scope)) return;
    for (const child of element.children) this.#write(child);
    const { type, role } = element.tag;
    const start = this.#starts.get(type) ?? this.#startOf(type, role);
    if (element.page && element.page !== this.#page.id)
      this.#page = { id: element.page, entry: ['/Pg', element.page, '0 R'].join(' ') };
    const page = element.page ? this.#page.entry : '';
    const lang = this.rootLanguage && element.parent === this.top ? `/Lang${string(this.rootLanguage)}` : '';
    const box = element.box ? `/A<</O/Layout/BBox[${element.box.map(number).join(' ')}]>>` : '';
    const body = `${start}${element.parent} 0 R${page}${lang}${entriesOf(element.tag)}${box}${this.#linkage(element)}/K[${element.kids}]>>`;
    this.sink.object(element.id, body);
  }

  /** What all the elements of a type start with, up to the number of the parent. */
  #startOf(type: string, role: string | undefined): string {
    if (role) this.roles.set(type, role);
    const namespace = this.namespaces?.[namespaceOf({ type, role })];
    const start = ['<</S', this.nameOf(type), namespace ? `/NS ${namespace} 0 R` : '', '/P '].join('');
    this.#starts.set(type, start);
    return start;
  }

  /** The dictionary entries for an element's ID, and its references to other objects. */
  #linkage({ id, scope }: Element): string {
    const { node } = scope;
    if (node.kind === 'field') return '';
    const nodeId = node.kind === 'link' ? undefined : idOf(node);
    if (nodeId !== undefined) {
      this.identified.set(nodeId, id);
      const isMarked = node.kind === 'note' && this.standard === 'ua-2';
      return `/ID${bytes(nodeId)}${isMarked ? `/Ref[${ref(this.#numberOf(node.mark))}]` : ''}`;
    }
    if (node.kind === 'link')
      return this.standard === 'ua-2' && 'id' in node.target ? `/Ref[${ref(this.#numberOf(node.target.id))}]` : '';
    if (node.kind !== 'formula') return '';
    const { lang: spoken = 'en' } = node;
    const lang = primaryLanguage(scope.lang) === primaryLanguage(spoken) ? '' : `/Lang${string(spoken)}`;
    // Firefox reads MathML in place of the text, and Orca then leaves out roots and powers.
    return this.standard === 'ua-2' && !scope.isSpoken ? `${lang}/AF[${ref(this.#mathFile(node.mathml))}]` : lang;
  }

  #mathFile(mathml: string): number {
    const name = `formula${this.#formulas.size + 1}.xml`;
    const file = { name, type: 'application/mathml+xml', description: 'MathML', text: mathml };
    return getOrAdd(this.#formulas, mathml, () => embedFile(this.sink, { ...file, relationship: 'Supplement' })).id;
  }
}
