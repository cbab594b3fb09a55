// Changes the structure tree of a file, and keeps its parent tree, role map and namespaces in step: ISO 32000, 14.7.
import { getOrAdd } from '../../support/maps.js';
import { PdfArray, PdfBool, PdfDict, PdfName, PdfNull, PdfNumber, type PdfObject } from '@libpdf/core';
import { TEXT_KEYS, type ElementProperties } from '../../tagging/element.js';
import { parentsIn, readParentTree, type ParentSlots } from '../read/parent-tree.js';
import type { Kid, MarkedContent, StructureElement } from '../read/structure.js';
import { NAMESPACES, namespaceOf, type Namespace } from '../structure/tags.js';
import { dictionaryOf, textString, type Update } from './update.js';

export class StructureEditor {
  readonly #slots: ParentSlots;
  readonly #namespaces = new Map<Namespace, PdfDict>();
  readonly #changed = new Set<StructureElement>();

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
  describe({ dictionary }: StructureElement, properties: Partial<ElementProperties>): void {
    for (const [key, name] of TEXT_KEYS) {
      const text = properties[name];
      if (text !== undefined) dictionary.set(key, textString(text));
    }
    if (!properties.values) return;
    const { objects } = this.update;
    const list = Object.entries(properties.values).map(([name, value]) =>
      dictionaryOf({ N: textString(name), V: textString(value) }),
    );
    const attributes = dictionaryOf({ O: 'UserProperties', P: new PdfArray(list) });
    const all = dictionary.has('A') ? new PdfArray([...objects.list(dictionary, 'A'), attributes]) : attributes;
    dictionary.set('A', all);
    this.#inner(objects.catalog, 'MarkInfo').set('UserProperties', PdfBool.of(true));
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

  /** Gives a page or form a key after all the others, at the end of the tree's last leaf. */
  #addParents(owner: PdfDict): PdfArray {
    const { objects } = this.update;
    const next = objects.number(this.root.get('ParentTreeNextKey')) ?? 0;
    const key = [...this.#slots.keys()].reduce((least, used) => Math.max(least, used + 1), next);
    let node = this.#inner(this.root, 'ParentTree');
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
    const parents = this.update.add(new PdfArray());
    array.push(PdfNumber.of(key), parents);
    this.#slots.set(key, { array, index: array.length - 1 });
    owner.set('StructParents', PdfNumber.of(key));
    this.root.set('ParentTreeNextKey', PdfNumber.of(key + 1));
    return parents;
  }

  /** The dictionary under a key, which is made if there is none. */
  #inner(outer: PdfDict, key: string): PdfDict {
    const known = this.update.objects.dictionary(outer, key);
    const inner = known ?? new PdfDict();
    if (!known) outer.set(key, inner);
    return inner;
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
    const plain = this.#inner(this.root, 'RoleMap');
    const inNamespace = namespace && this.#inner(namespace, 'RoleMapNS');
    if (!plain.has(type)) plain.set(type, this.#nameOf(role));
    if (inNamespace && !inNamespace.has(type))
      inNamespace.set(type, PdfArray.of(PdfName.of(role), this.#namespace('standard')));
  }
}
