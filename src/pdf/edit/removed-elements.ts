// What names an element that has left the tree: the ID tree, `/Ref` and structure destinations (ISO 32000-2, 14.7.2 and 12.3.2.3).
import { PdfArray, PdfDict } from '@libpdf/core';
import type { Objects } from '../read/objects.js';

/** The dictionaries that can be reached from one through some keys, each once. */
function reachable(objects: Objects, first: PdfDict | undefined, keys: readonly string[]): Set<PdfDict> {
  const found = new Set(first ? [first] : []);
  for (const node of found) for (const key of keys) for (const next of objects.dictionaries(node, key)) found.add(next);
  return found;
}

function forgetIds(objects: Objects, root: PdfDict, heirs: ReadonlyMap<unknown, PdfDict>): void {
  for (const node of reachable(objects, objects.dictionary(root, 'IDTree'), ['Kids'])) {
    const pairs = objects.list(node, 'Names');

    const kept = pairs.filter((_, index) => !heirs.has(objects.resolve(pairs[index | 1])));
    if (kept.length === pairs.length) continue;
    const [name, element] = pairs;
    const heir = heirs.get(objects.resolve(element));
    // A leaf may not be empty, so its first name then stays, for the heir.
    const names = kept.length === 0 && node.has('Limits') && name && heir ? [name, heir] : kept;
    node.set('Names', new PdfArray(names));
    const first = names[0];
    const last = names.at(-2);
    if (node.has('Limits') && first && last) node.set('Limits', PdfArray.of(first, last));
  }
}

/** The arrays that may be structure destinations: those of links, of bookmarks and of the named destinations. */
function destinationsIn(objects: Objects): PdfArray[] {
  const { catalog, pages } = objects;
  const named = reachable(objects, objects.dictionary(objects.dictionary(catalog, 'Names'), 'Dests'), ['Kids']);
  const holders = [
    ...pages.flatMap((page) => (page instanceof PdfDict ? objects.dictionaries(page, 'Annots') : [])),
    ...reachable(objects, objects.dictionary(catalog, 'Outlines'), ['First', 'Next']),
  ];
  return [
    ...[...named].flatMap((node) => objects.list(node, 'Names').map((value) => objects.resolve(value))),
    ...holders.flatMap((holder) => [objects.get(holder, 'Dest'), objects.get(holder, 'A')]),
  ]
    .flatMap((value) => (value instanceof PdfDict ? [objects.get(value, 'SD'), objects.get(value, 'D')] : [value]))
    .filter((value) => value instanceof PdfArray);
}

/** `heirs` has, for each element that is removed, the one that now holds the start of its text. */
export function redirect(objects: Objects, root: PdfDict, heirs: ReadonlyMap<unknown, PdfDict>): void {
  forgetIds(objects, root, heirs);
  const references = [...reachable(objects, root, ['K'])].map((element) => objects.get(element, 'Ref'));
  for (const array of [...references.filter((value) => value instanceof PdfArray), ...destinationsIn(objects)])
    for (const [index, item] of array.toArray().entries()) {
      const heir = heirs.get(objects.resolve(item));
      if (heir) array.set(index, heir);
    }
}
