// Logical structure: ISO 32000, 14.7.
import { primaryLanguage } from '../model/languages.js';
import type { Scope } from '../typeset/page.js';
import { addObject, addStream, bytes, name, ref, string, type Sink } from './syntax.js';
import { tagOf, type Standard, type Tag } from './tags.js';

/** A structure element that can still get children. */
export interface Element {
  readonly id: number;
  readonly parent: number;
  readonly scope: Scope;
  readonly tag: Tag;
  /** The page of its first marked content. */
  page: number;
  kids: string;
  children: Element[];
}

/** Something that links and the outline can lead to. */
export interface Target {
  readonly element: number;
  /** The page and the point, once they are known. */
  place?: string;
}

/** The object numbers of the namespaces of PDF 2.0. */
export interface Namespaces {
  readonly standard: number;
  readonly old: number;
  readonly own: number;
}

/** Standard in PDF 1.7 only. */
const OLD_TYPES = new Set(['BibEntry', 'BlockQuote', 'Code', 'Note', 'Reference']);

/** Builds elements as their content is painted, and writes each as soon as it is complete. */
export class Structure {
  /** The standard type of each type of our own. */
  readonly roles = new Map<string, string>();
  /** The elements that have an ID. */
  readonly identified = new Map<string, number>();
  /** The elements that have no parent of ours. */
  readonly roots: Element[] = [];
  readonly #open = new Map<Scope, Element>();
  readonly #targets = new Map<string, Target>();

  /** `top` is the object that the outermost elements are children of. */
  constructor(
    readonly sink: Sink,
    readonly standard: Standard,
    readonly top: number,
    readonly namespaces?: Namespaces,
  ) {}

  /** A target may be asked for before the item that it stands for has been painted. */
  target(id: string): Target {
    const target = this.#targets.get(id) ?? { element: this.sink.reserve() };
    this.#targets.set(id, target);
    return target;
  }

  /** The element that holds the content of a scope. `onNew` hears of each that has to be made. */
  elementOf(scope: Scope, onNew: (element: Element) => void): Element {
    const known = this.#open.get(scope);
    if (known) return known;
    const parent = scope.parent && this.elementOf(scope.parent, onNew);
    const { node } = scope;
    const tag = tagOf(node, this.standard);
    if (!tag) {
      if (parent) return parent;
      throw new Error('content lies outside every element');
    }
    const id = node.kind === 'listItem' ? this.target(node.id).element : this.sink.reserve();
    const element: Element = { id, parent: parent?.id ?? this.top, scope, tag, page: 0, kids: '', children: [] };
    if (parent) parent.kids += ` ${id} 0 R`;
    (parent?.children ?? this.roots).push(element);
    this.#open.set(scope, element);
    onNew(element);
    return element;
  }

  addContent(element: Element, page: number, mcid: number): void {
    element.page ||= page;
    element.kids += element.page === page ? ` ${mcid}` : `<</Type/MCR/Pg ${page} 0 R/MCID ${mcid}>>`;
  }

  addAnnotation(element: Element, page: number, annotation: number): void {
    element.kids += `<</Type/OBJR/Pg ${page} 0 R/Obj ${annotation} 0 R>>`;
  }

  /** Writes the element of a scope with all that is in it, and forgets them. */
  complete(scope: Scope): void {
    const element = this.#open.get(scope);
    if (!element) return;
    const siblings = (scope.parent && this.#open.get(scope.parent)?.children) ?? [];
    if (siblings.at(-1) === element) siblings.pop();
    this.#write(element);
  }

  finish(): void {
    for (const root of this.roots) this.#write(root);
  }

  #write(element: Element): void {
    if (!this.#open.delete(element.scope)) return;
    for (const child of element.children) this.#write(child);
    const { type, role, entries = '' } = element.tag;
    if (role) this.roles.set(type, role);
    const namespace = this.namespaces?.[role ? 'own' : OLD_TYPES.has(type) ? 'old' : 'standard'];
    const page = element.page ? `/Pg ${element.page} 0 R` : '';
    const body = `<</S${name(type)}/P ${element.parent} 0 R${namespace ? `/NS ${namespace} 0 R` : ''}${page}${entries}${this.#linkage(element)}/K[${element.kids}]>>`;
    this.sink.object(element.id, body);
  }

  /** The entries that refer to other objects, or that others refer to. */
  #linkage({ id, scope }: Element): string {
    const { node } = scope;
    if (node.kind === 'listItem') {
      this.identified.set(node.id, id);
      return `/ID${bytes(node.id)}`;
    }
    if (node.kind === 'link')
      return this.standard === 'ua-2' && 'id' in node.target ? `/Ref[${ref(this.target(node.target.id).element)}]` : '';
    if (node.kind !== 'formula') return '';
    // The speech is English.
    const lang = primaryLanguage(scope.lang) === 'en' ? '' : `/Lang${string('en')}`;
    return this.standard === 'ua-2' ? `${lang}/AF[${ref(this.#mathFile(node.mathml))}]` : lang;
  }

  #mathFile(mathml: string): number {
    const file = ref(addStream(this.sink, '/Type/EmbeddedFile/Subtype/application#2Fmathml+xml', Buffer.from(mathml)));
    return addObject(
      this.sink,
      `<</Type/Filespec/F(formula.xml)/UF(formula.xml)/Desc(MathML)/AFRelationship/Supplement/EF<</F ${file}/UF ${file}>>>>`,
    );
  }
}
