import { expect, test } from '@jest/globals';
import { PdfDict, PdfName, PdfStream, PdfString } from '@libpdf/core';
import { extract, readTags, render } from '../../src/index.js';
import { ContentReader, withGaps } from '../../src/pdf/read/content.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { foreignPdf } from '../support/foreign.js';
import { tagsOf } from '../support/index.js';
import { load } from '../support/pdf.js';

const elementsOf = (element) => [element, ...element.kids.filter((kid) => kid.kids).flatMap(elementsOf)];

test('an element that has been read keeps its marked content, and can be changed and saved', async () => {
  const objects = await Objects.load((await render('@book{a, title={Reeds}, year=2004}')).pdf);
  const find = () => elementsOf(readStructureTree(objects)).find(({ properties }) => properties.type === 'Bib-year');
  const [{ owner, mcid }] = find().kids;
  expect(new ContentReader(objects).read(owner, mcid).text).toBe('2004');

  find().dictionary.set('E', PdfString.fromString('two thousand and four'));
  const saved = await readTags(await objects.pdf.save());
  expect(tagsOf(saved, 'Bib-year')).toMatchObject([{ expansion: 'two thousand and four', children: ['2004'] }]);
});

const books = (count) =>
  Array.from(
    { length: count },
    (_, index) => `@book{b${index}, author={Ash, Bo}, title={Reeds ${index}}, year=${1900 + index}}`,
  ).join('\n');

test.each([
  ['Fx0', 'Fx1'],
  ['Page', 'Mark'],
])('a page that a watermark has moved into the form %s is still read', async (own, mark) => {
  const { pdf } = await render(books(3));
  const document = await load(pdf);
  const page = document.getPage(0).dict;
  const form = (data) =>
    document.register(PdfStream.fromDict({ Subtype: PdfName.of('Form'), Resources: page.get('Resources') }, data));
  const forms = {
    [mark]: form(Buffer.from('/P<</MCID 0>>BDC BT/F1 1 Tf<00010001>Tj ET EMC')),
    [own]: form(document.getObject(page.get('Contents')).getDecodedData()),
  };
  page.set('Resources', PdfDict.of({ XObject: PdfDict.of(forms) }));
  page.set('Contents', document.createStream({}, Buffer.from(`/${mark} Do /${own} Do`)));
  expect(await extract(await document.save())).toEqual(await extract(pdf));
});

test('entries on a removed page are left out, and that is reported', async () => {
  const document = await load((await render(books(60))).pdf);
  document.removePage(0);
  const { text, diagnostics } = await extract(await document.save());
  const keys = text.match(/(?<=@book\{)\w+/g);
  expect(keys).not.toContain('b0');
  expect(keys).toContain('b59');
  expect(text.match(/title = \{Reeds \d+\}/g)).toHaveLength(keys.length);
  expect(diagnostics).toEqual([
    expect.objectContaining({ key: 'b0', message: expect.stringContaining(`removed (${60 - keys.length} times)`) }),
  ]);
});

test('a list whose pages are all gone is an error', async () => {
  const document = await load((await render(books(2))).pdf);
  document.addPage();
  document.removePage(0);
  await expect(extract(await document.save())).rejects.toThrow('their text is not on its pages');
});

test('a gap is where the eye sees one, however the strings are placed', async () => {
  const placed = (x, y, show) => `BT/F 10 Tf 1 0 0 1 ${x} ${y} Tm ${show} ET `;
  const paint = [
    placed(20, 700, '(in 20)Tj'),
    placed(41.68, 700, '(08)Tj'),
    placed(90, 700, '(by)Tj'),
    placed(20, 688, '/Span<</ActualText(fi)>>BDC(X)Tj EMC(ve)Tj'),
  ].join('');
  const objects = await Objects.load(foreignPdf([['P', { paint }]]));
  const [{ owner, mcid }] = elementsOf(readStructureTree(objects)).at(-1).kids;
  expect(withGaps(new ContentReader(objects).read(owner, mcid), '|')).toBe('|in 2008|by|five');
});
