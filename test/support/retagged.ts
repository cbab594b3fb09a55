// Retagging, with the checks that must hold for every document.
import { expect } from '@jest/globals';
import { readTags, retag } from '../../src/index.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { ContentStream } from '../../src/pdf/read/operations.js';
import { parentsIn, readParentTree } from '../../src/pdf/read/parent-tree.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { foreignPdf, outline } from './foreign.js';
import { textOf } from './index.js';
import { canRender, rendered } from './pixels.js';

/** Each piece of content and each annotation leads back to its element, and marked content nests within text objects. */
export async function checkIsSound(pdf) {
  const objects = await Objects.load(pdf);
  const root = readStructureTree(objects);
  const slots = readParentTree(objects, root.dictionary);
  const owners = new Set();
  const visit = ({ dictionary, kids }) => {
    for (const kid of kids) {
      const slot = kid.reference && slots.get(objects.number(objects.get(kid.reference, 'Obj').get('StructParent')));
      const parent = kid.kids
        ? kid.dictionary.get('P')
        : slot
          ? slot.array.at(slot.index)
          : parentsIn(objects, slots, kid.owner).at(kid.mcid);
      expect(objects.resolve(parent) === dictionary).toBe(true);
      if (kid.kids) visit(kid);
      if (kid.owner) owners.add(kid.owner);
    }
  };
  visit(root);
  for (const owner of owners) {
    const closers = [];
    new ContentStream(objects, owner).forEach(({ operator }) => {
      const closer = { BT: 'ET', q: 'Q', BDC: 'EMC', BMC: 'EMC' }[operator];
      if (closer) closers.push(closer);
      else if (/^(?:ET|Q|EMC)$/.test(operator)) expect(closers.pop()).toBe(operator);
    });
    expect(closers).toEqual([]);
  }
}

/** The document is a PDF, or the children of one that `foreignPdf` makes with `ofFile`. `lines` are its elements but for `H1`, as outlines. */
export async function retagged(document, sources, options, ofFile) {
  const before = Array.isArray(document) ? foreignPdf(document, ofFile) : document;
  const result = await retag(before, sources, options);
  const tags = await readTags(result.pdf);
  expect(Buffer.from(result.pdf.subarray(0, before.length)).equals(before)).toBe(true);
  expect(textOf(tags)).toBe(textOf(await readTags(before)));
  await checkIsSound(result.pdf);
  if (canRender) expect(rendered(result.pdf, 72).data.equals(rendered(before, 72).data)).toBe(true);
  expect((await retag(result.pdf, sources, options)).pdf).toBe(result.pdf);
  const lines = tags.children[0].children.filter(({ type }) => type !== 'H1').map(outline);
  return { ...result, tags, lines, warnings: result.diagnostics.map(({ message }) => message) };
}

/** The link annotations of all pages. */
export async function annotationsOf(pdf) {
  const objects = await Objects.load(pdf);
  const numbers = (dictionary, key) => objects.list(dictionary, key).map((item) => objects.number(item));
  return objects.pages.flatMap((page, index) =>
    objects.dictionaries(page, 'Annots').map((annotation) => {
      const action = objects.dictionary(annotation, 'A');
      const [target, , left, top] = objects.list(action, 'D').map((item) => objects.resolve(item));
      return {
        page: index + 1,
        contents: objects.text(annotation, 'Contents'),
        url: objects.text(action, 'URI'),
        to: left && [objects.numberOf(target), left.value, top.value],
        toElement: objects.name(objects.dictionaries(action, 'SD')[0]?.get('S')),
        box: numbers(annotation, 'Rect'),
        lines: numbers(annotation, 'QuadPoints').length / 8 || 1,
        border: numbers(annotation, 'Border'),
        tabs: objects.name(page.get('Tabs')),
      };
    }),
  );
}
