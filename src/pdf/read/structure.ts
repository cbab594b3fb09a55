// The structure tree: ISO 32000, 14.7.
import type { Values } from '../../model/document/document.js';
import { toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import type { Tag } from '../../tagging/tag.js';
import { ContentReader } from './content.js';
import { encryptionError, Objects, PdfDict } from './objects.js';

const TEXT_KEYS = Object.entries({
  T: 'title',
  Lang: 'lang',
  E: 'expansion',
  Alt: 'alt',
  ActualText: 'actualText',
} as const);
const DEEPEST = LIMITS.nesting * 10;

class StructureReader {
  readonly #seen = new Set<PdfDict>();
  readonly #roleMap: PdfDict | undefined;

  constructor(
    readonly objects: Objects,
    readonly root: PdfDict,
    readonly content: ContentReader,
  ) {
    this.#roleMap = objects.dictionary(root, 'RoleMap');
  }

  children(element: PdfDict, outerPage: PdfDict | undefined, depth: number): Pick<Tag, 'children' | 'url'> {
    const { objects } = this;
    if (this.#seen.has(element) || depth > DEEPEST)
      throw new BibtagError('input', 'the PDF is damaged: its tags are cyclic, or nested too deeply');
    this.#seen.add(element);
    const page = objects.dictionary(element, 'Pg') ?? outerPage;
    const children: (Tag | string)[] = [];
    let url: string | undefined;
    for (const item of objects.list(element, 'K')) {
      const kid = objects.resolve(item);
      const dictionary = kid instanceof PdfDict ? kid : undefined;
      const id = objects.number(dictionary ? dictionary.get('MCID') : kid);
      if (id !== undefined) {
        const owner = objects.dictionary(dictionary, 'Stm') ?? objects.dictionary(dictionary, 'Pg') ?? page;
        const text = owner ? this.content.text(owner, id) : '';
        const last = children.at(-1);
        if (typeof last === 'string') children[children.length - 1] = last + text;
        else if (text) children.push(text);
      } else if (dictionary?.has('S')) children.push(this.#element(dictionary, page, depth + 1));
      else url ??= objects.text(objects.dictionary(objects.dictionary(dictionary, 'Obj'), 'A'), 'URI');
    }
    return url === undefined ? { children } : { url, children };
  }

  #element(element: PdfDict, page: PdfDict | undefined, depth: number): Tag {
    const type = this.objects.name(element.get('S')) ?? '';
    const tag: Record<string, unknown> = { type };
    const role = this.#roleOf(type, element);
    if (role !== type) tag.role = role;
    for (const [key, name] of TEXT_KEYS) if (element.has(key)) tag[name] = this.objects.text(element, key);
    const values = element.has('A') ? this.#valuesOf(element) : undefined;
    if (values) tag.values = values;
    Object.assign(tag, this.children(element, page, depth));
    // The parser keeps every object that it has read, and the elements are most of a long list's memory.
    for (const key of [...element.keys()]) if (key.value !== 'S') element.delete(key);
    return tag as unknown as Tag;
  }

  #roleOf(type: string, element: PdfDict): string {
    const { objects } = this;
    let role =
      objects.name(objects.list(objects.dictionary(objects.dictionary(element, 'NS'), 'RoleMapNS'), type)[0]) ?? type;
    for (let steps = 0; steps < 10 && this.#roleMap?.has(role); steps++)
      role = objects.name(this.#roleMap.get(role)) ?? role;
    return role;
  }

  #valuesOf(element: PdfDict): Values | undefined {
    const { objects } = this;
    const dictionaries = (owner: PdfDict, key: string): PdfDict[] =>
      objects
        .list(owner, key)
        .map((item) => objects.resolve(item))
        .filter((item) => item instanceof PdfDict);
    const pairs = dictionaries(element, 'A')
      .filter((attributes) => objects.name(attributes.get('O')) === 'UserProperties')
      .flatMap((attributes) => dictionaries(attributes, 'P'))
      .map((property) => [objects.text(property, 'N') ?? '', objects.text(property, 'V') ?? ''] as const);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  }
}

async function readOnce(bytes: Uint8Array, readsGaps: boolean): Promise<Tag> {
  const objects = await Objects.load(bytes);
  const catalog = objects.pdf.getCatalog();
  const root = objects.dictionary(catalog, 'StructTreeRoot');
  if (!root && (catalog.has('StructTreeRoot') || !catalog.has('Pages'))) throw new Error('its tags are missing');
  const content = new ContentReader(objects, readsGaps);
  const children = root ? new StructureReader(objects, root, content).children(root, undefined, 0).children : [];
  if (children.length === 0) throw new BibtagError('input', 'the PDF has no tags');
  // Reading uses the elements up, so a second reading starts from the bytes.
  if (!readsGaps && content.hasGaps && !content.hasSpaces) return readOnce(bytes, true);
  return { type: 'StructTreeRoot', lang: objects.text(catalog, 'Lang'), children };
}

/** The root of a PDF's tags. */
export async function readStructure(bytes: Uint8Array): Promise<Tag> {
  try {
    return await readOnce(bytes, false);
  } catch (error) {
    if (error instanceof BibtagError) throw error;
    // The parser fails on encrypted object streams before it can tell that they are encrypted.
    if (/\/Encrypt\s*[\d<]/.test(toBinary(bytes))) throw encryptionError();
    const reason = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '').slice(0, 100) : '';
    throw new BibtagError('input', `the PDF is damaged (${reason})`);
  }
}
