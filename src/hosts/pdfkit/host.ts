// Someone else's PDFKit document, as a place for our objects, content and tags.
import { bytes, ref, type Sink } from '../../pdf/objects/syntax.js';
import type { Canvas } from '../../pdf/paint/painter.js';
import { Structure } from '../../pdf/structure/structure.js';
import { BibtagError } from '../../support/diagnostics.js';
import { getOrAdd } from '../../support/maps.js';

interface KitReference {
  readonly id: number;
  data: Record<string, unknown>;
  compress: boolean;
  end(data?: Uint8Array): void;
}

export interface KitElement {
  readonly dictionary: KitReference;
  readonly _ended?: boolean;
  add(child: unknown): unknown;
}

export interface KitPage {
  readonly width: number;
  readonly height: number;
  readonly margins: Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;
  readonly size: unknown;
  readonly layout: unknown;
  readonly dictionary: KitReference;
  readonly resources: KitReference;
  readonly annotations: KitReference[];
  readonly structParentTreeKey: number;
  readonly markings: readonly unknown[];
}

/** As much of PDFKit's document as we use. */
export interface Kit {
  x: number;
  y: number;
  readonly page: KitPage | null;
  readonly options: { readonly subset?: string; readonly lang?: string };
  readonly _root: KitReference;
  readonly _security?: unknown;
  ref(data?: object): KitReference;
  addPage(options?: object): { readonly page: KitPage };
  addContent(operators: string): unknown;
  addNamedDestination(name: string, ...place: unknown[]): unknown;
  struct(type: string): KitElement;
  addStructure(element: KitElement): unknown;
  getStructTreeRoot(): KitReference;
  getMarkInfoDictionary(): KitReference;
  getStructParentTree(): { get(key: unknown): unknown[]; add(key: number, value: unknown): void };
  createStructParentTreeNextKey(): number;
}

/** PDFKit writes whatever it does not know as the string that it converts to. */
class Raw {
  readonly [Symbol.toStringTag] = 'Raw';

  /** PDFKit looks at `P` to see whether an element has a parent. */
  readonly P = true;

  constructor(readonly source: string | (() => string)) {}

  toString(): string {
    return typeof this.source === 'string' ? this.source : this.source();
  }
}

/** The dictionary under a key, which PDFKit may keep as an object or as a reference. */
function dictionaryIn(owner: Record<string, unknown>, key: string): Record<string, unknown> {
  const value = (owner[key] ??= {}) as Record<string, unknown>;
  return typeof value.end === 'function' ? (value.data as Record<string, unknown>) : value;
}

const hosts = new WeakMap<object, Host>();

export class Host implements Sink {
  readonly #waiting = new Map<number, KitReference>();
  readonly #ids = new Map<string, number>();
  #count = 0;

  private constructor(readonly kit: Kit) {
    if (kit.options.subset !== 'PDF/UA') return;
    // PDFKit takes PDF/UA-1 for PDF/A-1, and gives its fonts a CIDSet that is wrong once a letter has an accent, as the
    // names in citations do. PDF/UA needs none.
    const reference = kit.ref.bind(kit);
    kit.ref = (data) => {
      if (data && 'FontBBox' in data) Object.defineProperty(data, 'CIDSet', { writable: true, enumerable: false });
      return reference(data);
    };
  }

  static of(document: object): Host {
    const kit = document as Partial<Kit> | undefined;
    if (typeof kit?.getStructTreeRoot !== 'function')
      throw new BibtagError('usage', 'the first argument must be a PDFDocument of pdfkit 0.13 or later');
    if (kit._security)
      throw new BibtagError(
        'usage',
        'the document is encrypted, which bibtag cannot write into; encrypt the finished file instead',
      );
    return getOrAdd(hosts, document, () => new Host(kit as Kit));
  }

  get isTagged(): boolean {
    return this.kit._root.data.MarkInfo !== undefined && dictionaryIn(this.kit._root.data, 'MarkInfo').Marked === true;
  }

  /** The current page, after adding one if there is none. */
  get page(): KitPage {
    return this.kit.page ?? this.kit.addPage().page;
  }

  get pageNumber(): number {
    return (dictionaryIn(this.kit._root.data, 'Pages').Kids as KitReference[]).indexOf(this.page.dictionary) + 1;
  }

  /** A number that nothing else of ours in this document has. */
  nextNumber(): number {
    return ++this.#count;
  }

  reserve(): number {
    return this.#wait(this.kit.ref());
  }

  object(id: number, body: string): void {
    this.#finish(id, new Raw(body) as never);
  }

  stream(id: number, entries: string, data: Uint8Array | string): void {
    const reference = this.#waiting.get(id);
    if (reference && entries.includes('/Filter')) reference.compress = false;
    // PDFKit adds the length to a dictionary of its own, so our entries go in as one key with no value.
    const dictionary = entries ? { [entries.slice(1)]: new Raw('') } : {};
    this.#finish(id, dictionary, typeof data === 'string' ? Buffer.from(data, 'latin1') : Buffer.from(data));
  }

  /** Elements whose roots go under one of the caller's, or under the root of the document's tags. */
  structure(parent: KitElement | undefined): Structure {
    const { kit } = this;
    if (parent && (typeof parent.add !== 'function' || parent._ended))
      throw new BibtagError(
        'usage',
        'the parent must be a structure element from doc.struct() that has not been ended',
      );
    return new Structure(this, 'ua-1', (parent?.dictionary ?? kit.getStructTreeRoot()).id, undefined, () => {
      // The caller's tree gets an element of PDFKit's, whose object we write.
      const element = kit.struct('Div');
      if (parent) parent.add(element);
      else kit.addStructure(element);
      return this.#wait(Object.assign(element, { _ended: true, _flushed: true }).dictionary);
    });
  }

  /** Adds the role map and the IDs of a finished structure to the document's. */
  merge(structure: Structure): void {
    const { roles, identified } = structure;
    const root = this.kit.getStructTreeRoot().data;
    for (const [type, role] of roles) dictionaryIn(root, 'RoleMap')[type] = new Raw(structure.nameOf(role));
    this.kit.getMarkInfoDictionary().data.UserProperties = true;
    const tree = root.IDTree as { add?(key: string, value: unknown): void } | undefined;
    for (const [id, element] of identified) {
      this.#ids.set(id, element);
      tree?.add?.(id, new Raw(ref(element)));
    }
    const order = ([id]: [string, number]): Buffer => Buffer.from(id);
    const pairs = (): string[] =>
      [...this.#ids].sort((a, b) => order(a).compare(order(b))).map(([id, element]) => `${bytes(id)} ${ref(element)}`);
    if (identified.size > 0) root.IDTree ??= new Raw(() => `<</Names[${pairs().join(' ')}]>>`);
  }

  /** Makes an element the parent of a marked-content sequence that PDFKit has numbered. */
  adopt(page: KitReference, mcid: number, element: number): void {
    this.kit.getStructParentTree().get(page.data.StructParents)[mcid] = new Raw(ref(element));
  }

  /** Adds an annotation to the current page, and returns its key in the parent tree if it has an element. */
  annotate(annotation: number, element?: number): number {
    this.page.annotations.push(new Raw(ref(annotation)) as never);
    if (element === undefined) return 0;
    const key = this.kit.createStructParentTreeNextKey();
    this.kit.getStructParentTree().add(key, new Raw(ref(element)));
    this.page.dictionary.data.Tabs = 'S';
    return key;
  }

  canvas(): Canvas {
    const { kit, page } = this;
    return {
      id: page.dictionary.id,
      height: page.height,
      addContent: (element) => {
        const key = page.structParentTreeKey;
        const parents = kit.getStructParentTree().get(key);
        return parents.push(new Raw(ref(element))) - 1;
      },
      addAnnotation: (annotation, element) => this.annotate(annotation, element),
      addResource: ({ category, name, value }) => (dictionaryIn(page.resources.data, category)[name] = new Raw(value)),
    };
  }

  /** PDFKit's y axis points down. What the caller has set for text and lines does not apply to ours. */
  paint(content: string): void {
    this.kit.addContent(`q 1 0 0 -1 0 ${this.page.height} cm 0 g 0 G 0 Tc 0 Tw 100 Tz 0 Tr 1 w[]0 d\n${content}Q`);
  }

  #wait(reference: KitReference): number {
    this.#waiting.set(reference.id, reference);
    return reference.id;
  }

  #finish(id: number, data: KitReference['data'], content?: Uint8Array): void {
    const reference = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (reference) Object.assign(reference, { data }).end(content);
  }
}
