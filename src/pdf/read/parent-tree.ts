// The parent tree, which leads from content to its structure element: ISO 32000, 14.7.5.4.
import { LIMITS } from '../../support/limits.js';
import { PdfArray, PdfDict, type Objects } from './objects.js';

/** The place of each key's value in the number tree, so that it can be read or replaced. */
export type ParentSlots = Map<number, { readonly array: PdfArray; readonly index: number }>;

export function readParentTree(objects: Objects, root: PdfDict): ParentSlots {
  const slots: ParentSlots = new Map();
  const seen = new Set<PdfDict>();
  const visit = (node: unknown, depth: number): void => {
    if (!(node instanceof PdfDict) || seen.has(node) || depth > LIMITS.nesting) return;
    seen.add(node);
    const array = objects.get(node, 'Nums');
    if (array instanceof PdfArray)
      for (let index = 1; index < array.length; index += 2)
        slots.set(objects.number(array.at(index - 1)) ?? -1, { array, index });
    for (const kid of objects.list(node, 'Kids')) visit(objects.resolve(kid), depth + 1);
  };
  visit(objects.get(root, 'ParentTree'), 0);
  return slots;
}

/** The elements of a page's or a form's marked content, by MCID. */
export function parentsIn(objects: Objects, slots: ParentSlots, owner: PdfDict): PdfArray | undefined {
  const slot = slots.get(objects.number(owner.get('StructParents')) ?? NaN);
  const parents = objects.resolve(slot?.array.at(slot.index));
  return parents instanceof PdfArray ? parents : undefined;
}
