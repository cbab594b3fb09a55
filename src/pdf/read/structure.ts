// The structure tree: ISO 32000, 14.7.
import { PdfNull } from '@libpdf/core';
import type { Values } from '../../model/document/document.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { TEXT_KEYS, type ElementProperties } from '../../tagging/element.js';
import type { Tag } from '../../tagging/tag.js';
import { ContentReader, withGaps } from './content.js';
import { damagedError } from './errors.js';
import { decodeName, Objects, PdfDict, type PdfArray } from './objects.js';
import { parentsIn, readParentTree, type ParentSlots } from './parent-tree.js';

/** A marked-content sequence, by its number in a page or a form. */
export interface MarkedContent {
  readonly owner: PdfDict;
  readonly page: PdfDict | undefined;
  readonly mcid: number;
}

/** A reference to a whole object, such as a link annotation. */
export interface ObjectReference {
  readonly reference: PdfDict;
  readonly page: PdfDict | undefined;
}

export type Kid = StructureElement | MarkedContent | ObjectReference;

/** An element of a file that has been read, with its own dictionary, through which it can be changed. */
export interface StructureElement {
  properties: ElementProperties;
  readonly dictionary: PdfDict;
  readonly kids: Kid[];
}

const DEEPEST = LIMITS.nesting * 10;

class StructureReader {
  readonly #seen = new Set<PdfDict>();
  readonly #roleMap: PdfDict | undefined;
  readonly #pages: ReadonlySet<PdfDict>;
  #parents: ParentSlots | undefined;

  constructor(
    readonly objects: Objects,
    readonly root: PdfDict,
  ) {
    this.#roleMap = objects.dictionary(root, 'RoleMap');
    this.#pages = new Set(objects.pages.filter((page) => page instanceof PdfDict));
  }

  read(element: PdfDict, outerPage: PdfDict | undefined, depth: number): StructureElement {
    const { objects } = this;
    if (this.#seen.has(element) || depth > DEEPEST) throw damagedError('its tags are cyclic, or nested too deeply');
    this.#seen.add(element);
    const page = objects.dictionary(element, 'Pg') ?? outerPage;
    const kids = objects.list(element, 'K').flatMap((item): Kid[] => {
      const kid = objects.resolve(item);
      if (!kid) objects.damage ??= 'some of its tags are missing';
      const dictionary = kid instanceof PdfDict ? kid : undefined;
      const mcid = objects.number(dictionary ? dictionary.get('MCID') : kid);
      if (mcid === undefined) {
        if (dictionary?.has('S')) return [this.read(dictionary, page, depth + 1)];
        return dictionary ? [{ reference: dictionary, page }] : [];
      }
      const ownPage =
        objects.dictionary(dictionary, 'Pg') ?? objects.dictionary(element, 'Pg') ?? this.#pageOf(element, mcid, page);
      const form = objects.dictionary(dictionary, 'Stm');
      const owner = form ?? ownPage;
      return owner && (!ownPage || this.#pages.has(ownPage)) ? [{ owner, page: ownPage ?? page, mcid }] : [];
    });
    return { properties: this.#propertiesOf(element), dictionary: element, kids };
  }

  /**
   * The page of content whose element names none. It is that of an enclosing element, unless the parent tree says otherwise.
   * Content on a page that has been removed has none.
   */
  #pageOf(element: PdfDict, mcid: number, outerPage: PdfDict | undefined): PdfDict | undefined {
    const { objects } = this;
    const slots = (this.#parents ??= readParentTree(objects, this.root));
    const parentsOn = (page: PdfDict): PdfArray | undefined => parentsIn(objects, slots, page);
    const isOn = (page: PdfDict): boolean => objects.resolve(parentsOn(page)?.at(mcid)) === element;
    return outerPage && (!parentsOn(outerPage) || isOn(outerPage)) ? outerPage : [...this.#pages].find(isOn);
  }

  #propertiesOf(element: PdfDict): ElementProperties {
    const type = this.objects.name(element.get('S')) ?? 'StructTreeRoot';
    const properties: { -readonly [Key in keyof ElementProperties]: ElementProperties[Key] } = {
      type: decodeName(type),
    };
    const role = this.#roleOf(type, element);
    if (role !== type) properties.role = decodeName(role);
    for (const [key, name] of TEXT_KEYS) if (element.has(key)) properties[name] = this.objects.text(element, key);
    const values = element.has('A') ? this.#valuesOf(element) : undefined;
    if (values) properties.values = values;
    return properties;
  }

  /** A type may be mapped through several namespaces, and then through the plain role map: ISO 32000, 14.8.6.2. */
  #roleOf(type: string, element: PdfDict): string {
    const { objects } = this;
    let role = type;
    let namespace = objects.dictionary(element, 'NS');
    for (let steps = 0; steps < LIMITS.nesting; steps++) {
      const [mapped, nextNamespace] = objects.list(objects.dictionary(namespace, 'RoleMapNS'), role);
      const next = objects.name(mapped ?? this.#roleMap?.get(role));
      if (next === undefined || (next === role && !mapped)) break;
      const resolved = objects.resolve(nextNamespace);
      role = next;
      namespace = resolved instanceof PdfDict ? resolved : undefined;
    }
    return role;
  }

  #valuesOf(element: PdfDict): Values | undefined {
    const { objects } = this;
    const pairs = objects
      .dictionaries(element, 'A')
      .filter((attributes) => objects.name(attributes.get('O')) === 'UserProperties')
      .flatMap((attributes) => objects.dictionaries(attributes, 'P'))
      .map((property) => [objects.text(property, 'N') ?? '', objects.text(property, 'V') ?? ''] as const);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  }
}

/** The structure tree as the file has it. Reading changes nothing. @throws BibtagError if there is none. */
export function readStructureTree(
  objects: Objects,
  untaggedError: (objects: Objects) => Error = () => new BibtagError('input', 'the PDF has no tags'),
): StructureElement {
  const { catalog } = objects;
  const root = objects.dictionary(catalog, 'StructTreeRoot');
  // A program that takes the tags out may leave a null, which counts as no entry: ISO 32000, 7.3.9.
  const isNamed = catalog.has('StructTreeRoot') && !(catalog.get('StructTreeRoot') instanceof PdfNull);
  if (!root && (isNamed || !catalog.has('Pages'))) throw damagedError('its tags are missing');
  const tree = root && new StructureReader(objects, root).read(root, undefined, 0);
  if (!tree?.kids.length) throw objects.damage ? damagedError(objects.damage) : untaggedError(objects);
  return { ...tree, properties: { ...tree.properties, lang: objects.text(catalog, 'Lang') } };
}

/** An element with text in place of its marked content. */
export function withText({ properties, kids }: StructureElement, content: ContentReader, readsGaps = false): Tag {
  const { objects } = content;
  const children: (Tag | string)[] = [];
  let url: string | undefined;
  for (const kid of kids) {
    if ('kids' in kid) children.push(withText(kid, content, readsGaps));
    else if ('reference' in kid)
      url ??= objects.text(objects.dictionary(objects.dictionary(kid.reference, 'Obj'), 'A'), 'URI');
    else {
      const marked = content.read(kid.owner, kid.mcid, kid.page);
      const last = children.at(-1);
      const text = readsGaps ? withGaps(marked, ' ') : marked.text;
      if (typeof last === 'string') children[children.length - 1] = last + text;
      else if (text) children.push(text);
    }
  }
  return url === undefined ? { ...properties, children } : { ...properties, url, children };
}

/** The root of a PDF's tags, and what is wrong with the file if it could be read all the same. */
export async function readStructure(
  bytes: Uint8Array,
  ifUntagged = 'the PDF has no tags',
): Promise<{ readonly root: Tag; readonly damage?: string }> {
  const objects = await Objects.load(bytes);
  const tree = readStructureTree(objects, () => new BibtagError('input', ifUntagged));
  const content = new ContentReader(objects, false);
  const tags = withText(tree, content);
  // Only the first reading shows whether the file draws spaces.
  return {
    root: content.gapsAreSpaces ? withText(tree, new ContentReader(objects), true) : tags,
    damage: objects.damage,
  };
}
