import { expect, test } from '@jest/globals';
import { PdfString } from '@libpdf/core';
import { readTags, render } from '../../src/index.js';
import { ContentReader } from '../../src/pdf/read/content.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { tagsOf } from '../support/index.js';

const elementsOf = (element) => [element, ...element.kids.filter((kid) => kid.kids).flatMap(elementsOf)];

test('an element that has been read keeps its marked content, and can be changed and saved', async () => {
  const objects = await Objects.load((await render('@book{a, title={Reeds}, year=2004}')).pdf);
  const find = () => elementsOf(readStructureTree(objects)).find(({ properties }) => properties.type === 'Bib-year');
  const [{ owner, mcid }] = find().kids;
  expect(new ContentReader(objects, false).text(owner, mcid)).toBe('2004');

  find().dictionary.set('E', PdfString.fromString('two thousand and four'));
  const saved = await readTags(await objects.pdf.save());
  expect(tagsOf(saved, 'Bib-year')).toMatchObject([{ expansion: 'two thousand and four', children: ['2004'] }]);
});
