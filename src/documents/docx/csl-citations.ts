// The citations of Zotero and Mendeley, which hold their works as CSL-JSON.
import { dataOf, isData, listOf, scalarOf, type Data } from '../../formats/csl/data.js';
import { cslEntry, isCslItem } from '../../formats/csl/item.js';
import { attempt } from '../../support/attempt.js';
import { fromBase64, fromUtf8 } from '../../support/bytes.js';
import type { Archive } from './archive.js';
import { attribute, child, childrenNamed } from './elements.js';
import { jsonIn, type Work } from './work.js';

/** The programs' numbers for an item, which would be poor keys, and what Mendeley Cite notes for itself. */
const BOOKKEEPING = /^(?:id|uris?|groupId|accessed-?date|isTemporary|system_id)$/i;

function workOf(cited: unknown): Work {
  const { itemData, uris, uri, id } = dataOf(cited);
  const item = Object.fromEntries(Object.entries(dataOf(itemData)).filter(([name]) => !BOOKKEEPING.test(name)));
  const address = scalarOf(uris ?? uri);
  if (!isCslItem(item)) return { id: address || scalarOf(id), name: address || scalarOf(id) };
  // Mendeley Desktop calls the first work of every citation ITEM-1, but Mendeley Cite's names are unique.
  const unique = address || (/^[\da-f-]{36}$/.test(scalarOf(id)) ? scalarOf(id) : JSON.stringify(item));
  return { id: unique, read: (report) => cslEntry(item, {}, report) };
}

function worksOf(citation: Data | undefined): Work[] | undefined {
  return citation && 'citationItems' in citation ? listOf(citation.citationItems).map(workOf) : undefined;
}

/** Nothing if the code is damaged. */
export const worksInCslCode = (code: string): Work[] | undefined => worksOf(jsonIn(code));

/** Zotero's list names the works that were added to it by hand, but has no data for them. */
export function worksAddedToZoteroList(code: string): Work[] {
  return listOf(jsonIn(code)?.uncited).map((uris) => workOf({ uris }));
}

/** Mendeley Cite keeps a citation in the tag of its content control, and a copy of all in the settings of its add-in. */
export class MendeleyCite {
  #copies: Map<string, Work[]> | undefined;

  constructor(readonly archive: Archive) {}

  /** The works of each citation, by its id. They may include citations that were deleted since the add-in last ran. */
  get copies(): Map<string, Work[]> {
    if (this.#copies) return this.#copies;
    const citations = this.archive.namesLike(/webextension\d*\.xml$/).flatMap((part) => {
      const properties = childrenNamed(child(this.archive.xml(part, /MENDELEY_CITATIONS/), 'properties'), 'property');
      const property = properties.find((some) => attribute(some, 'name') === 'MENDELEY_CITATIONS');
      return listOf(attempt((): unknown => JSON.parse(attribute(property, 'value') ?? ''))).filter(isData);
    });
    return (this.#copies = new Map(
      citations.map((citation, index) => [scalarOf(citation.citationID) || String(index), worksOf(citation) ?? []]),
    ));
  }

  /** Nothing if the tag is damaged, and there is no copy. */
  worksInTag(tag: string): Work[] | undefined {
    const packed = /^MENDELEY_CITATION_v\d+_([^]*)/.exec(tag)?.[1];
    // Without its last few characters, Base64 that is cut short still tells which citation it is.
    const decode = (text: string): string | undefined => attempt(() => fromUtf8(fromBase64(text)));
    const code = packed === undefined ? tag : (decode(packed) ?? decode(packed.slice(0, packed.length & ~3)) ?? '');
    const works = worksInCslCode(code);
    if (works) return works;
    const id = /MENDELEY_CITATION_[\da-f-]+/.exec(code)?.[0] ?? '';
    const copy = this.copies.get(id);
    if (copy) this.copies.set(id, []);
    return copy;
  }
}
