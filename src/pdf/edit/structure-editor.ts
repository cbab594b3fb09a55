// Changes the structure tree of a file, and keeps its parent tree, role map and namespaces in step: ISO 32000, 14.7.
import { getOrAdd } from '../../support/maps.js';
import { PdfArray, PdfBool, PdfDict, PdfName, PdfNull, PdfNumber, PdfRef, type PdfObject } from '@libpdf/core';
import { TEXT_KEYS, type ElementProperties } from '../../tagging/element.js';
import { FORMAT_PROPERTY } from '../../tagging/v1/infer.js';
import { parentsIn, readParentTree, type ParentSlots } from '../read/parent-tree.js';
import type { Kid, MarkedContent, StructureElement } from '../read/structure.js';
import { NAMESPACES, namespaceOf, type Namespace } from '../structure/tags.js';
import { redirect } from './removed-elements.js';
import { innerDictionary } from './properties.js';
import { dictionaryOf, textString, type Update } from './update.js';

export class StructureEditor {
  readonly #slots: ParentSlots;
  readonly #namespaces = new Map<Namespace, PdfDict>();
  readonly #changed = new Set<StructureElement>();
  readonly #heirs = new Map<PdfDict, PdfDict>();
  readonly #withContents = new Set<PdfDict>();
  #nextKey: number | undefined;

  constructor(
    readonly update: Update,
    readonly root: PdfDict,
  ) {
    this.#slots = readParentTree(update.objects, root);
  }

  create(properties: ElementProperties, kids: readonly Kid[]): StructureElement {
    const { type, role } = properties;
    const namespace = this.root.has('Namespaces') ? this.#namespace(namespaceOf(properties)) : undefined;
    if (role) this.#mapRole(type, role, namespace);
    const element = {
      properties,
      dictionary: this.update.add(dictionaryOf({ S: this.#nameOf(type), NS: namespace })),
      kids: [],
    };
    this.describe(element, properties);
    this.setKids(element, kids);
    return element;
  }

  /** A new element with the type and attributes of another, for the second half of one that is cut. */
  copy({ properties, dictionary }: StructureElement, kids: readonly Kid[]): StructureElement {
    const entries = [...dictionary].filter(([{ value }]) => value !== 'ID' && value !== 'K');
    const element = { properties, dictionary: this.update.add(new PdfDict(entries)), kids: [] };
    this.setKids(element, kids);
    return element;
  }

  /** Sets the texts that are given, and adds the values to the element's attributes. */
  describe(element: StructureElement, properties: Partial<ElementProperties>): void {
    const { dictionary } = element;
    for (const [key, name] of TEXT_KEYS) {
      const text = properties[name];
      if (text === undefined) continue;
      dictionary.set(key, textString(text));
      element.properties = { ...element.properties, [name]: text };
    }
    if (!properties.values) return;
    const { objects } = this.update;
    const list = Object.entries(properties.values).map(([name, value]) =>
      dictionaryOf({ N: textString(name), V: textString(value) }),
    );
    this.addAttributes(element, dictionaryOf({ O: 'UserProperties', P: new PdfArray(list) }));
    element.properties = { ...element.properties, values: properties.values };
    innerDictionary(this.update.objects, objects.catalog, 'MarkInfo').set('UserProperties', PdfBool.of(true));
  }

  /** Gives an element another standard type. Its ID, language and attributes stay. */
  retype(element: StructureElement, type: string): void {
    const { dictionary } = element;
    dictionary.set('S', this.#nameOf(type));
    if (this.root.has('Namespaces')) dictionary.set('NS', this.#namespace(namespaceOf({ type })));
    element.properties = { ...element.properties, type, role: undefined };
  }

  addAttributes({ dictionary }: StructureElement, attributes: PdfDict): void {
    const others = this.update.objects.list(dictionary, 'A');
    dictionary.set('A', others.length > 0 ? new PdfArray([...others, attributes]) : attributes);
  }

  /** Makes an annotation a kid of an element. */
  addAnnotation(element: StructureElement, annotation: PdfDict, page: PdfDict): void {
    if (!this.#slots.has(this.update.objects.number(annotation.get('StructParent')) ?? NaN))
      annotation.set('StructParent', PdfNumber.of(this.#addSlot(element.dictionary)));
    const reference = dictionaryOf({ Type: 'OBJR', Pg: page, Obj: this.update.add(annotation) });
    this.setKids(element, [...element.kids, { reference, page }]);
  }

  /** Gives an annotation of an element the words that it is called by. */
  describeAnnotation(element: StructureElement, annotation: PdfDict, contents: string): void {
    annotation.set('Contents', textString(contents));
    this.#withContents.add(element.dictionary);
  }

  /** Whether an annotation is a kid of some element. */
  isTagged(annotation: PdfDict): boolean {
    const { objects } = this.update;
    const slot = this.#slots.get(objects.number(annotation.get('StructParent')) ?? NaN);
    return objects.resolve(slot?.array.at(slot.index)) instanceof PdfDict;
  }

  /** Says that an element has left the tree, so that what leads to it is to lead to another. */
  replace(removed: StructureElement, heir: StructureElement): void {
    this.#heirs.set(removed.dictionary, heir.dictionary);
  }

  forgetAnnotation(annotation: PdfDict): void {
    const slot = this.#slots.get(this.update.objects.number(annotation.get('StructParent')) ?? NaN);
    slot?.array.set(slot.index, PdfNull.instance);
  }

  /** Takes away the user properties that bibtag has given an element. */
  removeValues(element: StructureElement): void {
    const { objects } = this.update;
    const isOwn = (attributes: PdfObject | undefined): boolean =>
      attributes instanceof PdfDict &&
      objects.dictionaries(attributes, 'P').some((property) => objects.text(property, 'N') === FORMAT_PROPERTY);
    const others = objects.list(element.dictionary, 'A').filter((attributes) => !isOwn(objects.resolve(attributes)));
    if (others.length > 0) element.dictionary.set('A', new PdfArray(others));
    else element.dictionary.delete('A');
    element.properties = { ...element.properties, values: undefined };
  }

  removeActualText(element: StructureElement): void {
    element.dictionary.delete('ActualText');
    element.properties = { ...element.properties, actualText: undefined };
  }

  /** Whether bibtag has added the element for an abbreviation. No producer is known to write a type as an indirect name. */
  isOwnSpan({ properties, dictionary }: StructureElement): boolean {
    return properties.expansion !== undefined && dictionary.get('S') instanceof PdfRef;
  }

  setKids(element: StructureElement, kids: readonly Kid[]): void {
    element.kids.splice(0, element.kids.length, ...kids);
    this.#changed.add(element);
  }

  /** Writes the kids of the elements that have changed into their dictionaries. */
  finish(): void {
    for (const element of this.#changed) {
      const { dictionary, kids } = element;
      this.#setPage(element);
      dictionary.set('K', new PdfArray(kids.map((kid) => this.#adopt(this.update.add(dictionary), kid))));
    }
    if (this.#heirs.size > 0) redirect(this.update.objects, this.root, this.#heirs);
    const { objects } = this.update;
    if (!objects.text(objects.catalog, 'Lang')) for (const element of this.#withContents) this.#stateLanguage(element);
  }

  /** veraPDF looks for the language of an annotation's words only in its own element and in the catalog: ISO 14289-1, 7.2. */
  #stateLanguage(element: PdfDict): void {
    const { objects } = this.update;
    const outwards = new Set([element]);
    for (const outer of outwards) {
      const lang = objects.text(outer, 'Lang');
      if (lang && outer !== element) element.set('Lang', textString(lang));
      if (lang) return;
      outwards.add(objects.dictionary(outer, 'P') ?? outer);
    }
  }

  #setPage({ dictionary, kids }: StructureElement): void {
    const page = kids.find((kid) => 'mcid' in kid)?.page;
    if (page && !dictionary.has('Pg')) dictionary.set('Pg', page);
  }

  /** Makes an element the parent of a kid, and returns the object to put into the element's `/K`. */
  #adopt(parent: PdfDict, kid: Kid): PdfObject {
    const { objects } = this.update;
    if ('kids' in kid) {
      if (objects.dictionary(kid.dictionary, 'P') !== parent) kid.dictionary.set('P', parent);
      // Readers take a missing page from the enclosing element, which may now have another.
      this.#setPage(kid);
      return kid.dictionary;
    }
    if ('reference' in kid) {
      const key = objects.number(objects.dictionary(kid.reference, 'Obj')?.get('StructParent'));
      const slot = this.#slots.get(key ?? NaN);
      if (slot && objects.resolve(slot.array.at(slot.index)) !== parent) slot.array.set(slot.index, parent);
      if (kid.page && !kid.reference.has('Pg')) kid.reference.set('Pg', kid.page);
      return kid.reference;
    }
    this.#setParent(kid, parent);
    const { owner, page, mcid } = kid;
    if (owner === objects.dictionary(parent, 'Pg')) return PdfNumber.of(mcid);
    return dictionaryOf({ Type: 'MCR', Pg: page, Stm: owner === page ? undefined : owner, MCID: mcid });
  }

  #setParent({ owner, mcid }: MarkedContent, parent: PdfDict): void {
    const parents = parentsIn(this.update.objects, this.#slots, owner) ?? this.#addParents(owner);
    while (parents.length <= mcid) parents.push(PdfNull.instance);
    parents.set(mcid, parent);
  }

  #addParents(owner: PdfDict): PdfArray {
    const parents = this.update.add(new PdfArray());
    owner.set('StructParents', PdfNumber.of(this.#addSlot(parents)));
    return parents;
  }

  /** Files a value in the parent tree under a key after all the others, at the end of the tree's last leaf. */
  #addSlot(value: PdfDict | PdfArray): number {
    const { objects } = this.update;
    const declared = objects.number(this.root.get('ParentTreeNextKey')) ?? 0;
    const key = this.#nextKey ?? [...this.#slots.keys()].reduce((least, used) => Math.max(least, used + 1), declared);
    this.#nextKey = key + 1;
    let node = innerDictionary(this.update.objects, this.root, 'ParentTree');
    for (const seen = new Set<unknown>(); !seen.has(node);) {
      seen.add(node);
      const [first] = objects.list(node, 'Limits');
      if (first) node.set('Limits', PdfArray.of(first, PdfNumber.of(key)));
      const last = objects.resolve(objects.list(node, 'Kids').at(-1));
      if (last instanceof PdfDict) node = last;
    }
    const known = objects.get(node, 'Nums');
    const array = known instanceof PdfArray ? known : new PdfArray();
    if (array !== known) node.set('Nums', array);
    array.push(PdfNumber.of(key), value);
    this.#slots.set(key, { array, index: array.length - 1 });
    this.root.set('ParentTreeNextKey', PdfNumber.of(key + 1));
    return key;
  }

  #namespace(kind: Namespace): PdfDict {
    const { objects } = this.update;
    return getOrAdd(this.#namespaces, kind, () => {
      const known = objects
        .dictionaries(this.root, 'Namespaces')
        .find((item) => objects.text(item, 'NS') === NAMESPACES[kind]);
      if (known) return known;
      const added = this.update.add(dictionaryOf({ Type: 'Namespace', NS: textString(NAMESPACES[kind]) }));
      this.root.set('Namespaces', new PdfArray([...objects.list(this.root, 'Namespaces'), added]));
      return added;
    });
  }

  /** The name `Span` is written as an indirect object, as in bibtag's own PDFs. `Structure.nameOf` has the reason. */
  #nameOf(type: string): PdfObject {
    return type === 'Span' ? this.update.addName(type) : PdfName.of(type);
  }

  #mapRole(type: string, role: string, namespace: PdfDict | undefined): void {
    const plain = innerDictionary(this.update.objects, this.root, 'RoleMap');
    const inNamespace = namespace && innerDictionary(this.update.objects, namespace, 'RoleMapNS');
    if (!plain.has(type)) plain.set(type, this.#nameOf(role));
    if (inNamespace && !inNamespace.has(type))
      inNamespace.set(type, PdfArray.of(PdfName.of(role), this.#namespace('standard')));
  }
}
