import { expect, test } from '@jest/globals';
import { extract, readTags, retag } from '../../src/index.js';
import { foreignPdf, literal, outline } from '../support/foreign.js';
import { messages, tagsOf } from '../support/index.js';
import { open } from '../support/pdf.js';

const BIB = `@book{reed, author = {Cedar, Dev}, title = {Reeds and Rushes}, edition = 2, location = {Kiel}, year = 1998}
@article{newt, author = {Cedar, Dev}, title = {Newts}, journaltitle = {Pond Lett.}, pages = {4--9}, doi = {10.1/n}, year = 2001}`;
const FIRST = 'Cedar, Dev (1998). Reeds and Rushes. 2nd ed. Kiel.';
const spoken = { abbreviations: 'spoken' };
const pdfOf = (...paragraphs) =>
  foreignPdf([['H1', 'References'], ...paragraphs.map((kids) => ['P', ...[kids].flat()])]);
const entriesOf = async (pdf) => tagsOf(await readTags(pdf), 'BibEntry').map(outline);

/** What Firefox gets, which is the text of the glyphs. */
async function itemsOf(pdf) {
  return (await (await (await open(pdf)).getPage(1)).getTextContent()).items.filter(({ str }) => str.trim());
}
const heard = async (pdf) => (await itemsOf(pdf)).map(({ str }) => str.trim()).join('|');

test.each(['——— (2001). Newts.', '. 2001. Newts.'])('the glyphs in "%s" give the names', async (line) => {
  const { pdf } = await retag(pdfOf(FIRST, line), BIB);
  expect(await heard(pdf)).toMatch(/ed\.\|Kiel\|\.\|Cedar, Dev\|[(.]\|2001/);
});

test('spoken abbreviations are words, with their full stop, and extract as they were', async () => {
  const source = pdfOf(FIRST, 'Cedar, Dev (2001). Newts. Pond Lett., pp. 4–9.');
  const { pdf, diagnostics } = await retag(source, BIB, spoken);
  expect(diagnostics).toEqual([]);
  expect(await heard(pdf)).toMatch(/2nd\|edition\.\|Kiel.*Pond Letters\|,\|pages\|4–9/);
  expect((await extract(pdf)).text).toBe((await extract((await retag(source, BIB)).pdf)).text);
});

test('the text after the words stays in its place, with character spacing too', async () => {
  const source = pdfOf({ show: `0.7 Tc ${literal(FIRST)}Tj` });
  const placeOf = async (options) =>
    (await itemsOf((await retag(source, BIB, options)).pdf)).find(({ str }) => str.replaceAll(' ', '') === 'Kiel')
      .transform[4];
  expect(await placeOf(spoken)).toBeCloseTo(await placeOf({}), 3);
});

test("a ligature's replacement text gives way to the words", async () => {
  const show = `${literal('Cedar, Dev (1998). Reeds and Rushes. 2. Au')}Tj/Span<</ActualText(fl)>>BDC(#)Tj EMC(. Kiel.)Tj`;
  const { pdf } = await retag(pdfOf({ show }), BIB, { ...spoken, lang: 'de' });
  expect(await heard(pdf)).toMatch(/\|Auflage\.\|Kiel/);
  expect((await entriesOf(pdf))[0]).toContain(' Auflage.{Auflage} location');
});

test('a link that shows an address is described by it', async () => {
  const link = ['Link', '10.1/n', { link: 'https://doi.org/10.1/n' }];
  const { pdf } = await retag(
    foreignPdf([
      ['H1', 'References'],
      ['P', 'Cedar, Dev (2001). Newts. ', link],
    ]),
    BIB,
  );
  expect(tagsOf(await readTags(pdf), 'Link')[0].alt).toBe('10.1/n');
});

test('a file that is tagged already cannot be made spoken, and says so', async () => {
  const { pdf } = await retag(pdfOf(FIRST), BIB);
  expect(messages(await retag(pdf, BIB, spoken))).toEqual([expect.stringMatching(/tagged already/)]);
});
