import { expect, test } from '@jest/globals';
import { extract, readTags, render, retag } from '../../src/index.js';
import { foreignPdf, outline } from '../support/foreign.js';
import { textOf } from '../support/index.js';
import { canRender, rendered } from '../support/pixels.js';

const BIB = '@book{heb, author={כהן, דוד}, title={תולדות הספר 2}, publisher={מאגנס}, year=1999}';
const TEXT = 'כהן, דוד. 1999. תולדות הספר 2. מאגנס.';
const TAGGED = 'P[@heb[author‹כהן, דוד›. year‹1999›. title‹תולדות הספר 2›. publisher‹מאגנס›.]]';

// The letters have the codes from 0x80 on.
const names = Array.from({ length: 27 }, (_, index) => `/uni05${(0xd0 + index).toString(16).toUpperCase()}`);
const font = `/Subtype/Type1/BaseFont/Helvetica/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[128${names.join('')}]>>`;
const codes = (text) => `(${text.replace(/[א-ת]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x550))})`;
/** From left to right. */
const seen = (text) =>
  codes(
    text
      .match(/\d+|[^]/g)
      .reverse()
      .join(''),
  );
const NAMES = TEXT.slice(0, 16);
const REST = TEXT.slice(16);

test.each([
  ['from left to right', `${seen(TEXT)}Tj`],
  ['on two lines', `${seen(NAMES)}Tj T* ${seen(REST)}Tj`],
  ['in runs, of which the first is on the right', `200 0 Td ${seen(NAMES)}Tj -150 0 Td ${seen(REST)}Tj`],
  ['with replacement text', `${seen(TEXT.slice(2))}Tj /Span<</ActualText<feff05db05d4>>>BDC (x)Tj EMC`],
])('a reference that is painted %s is read and tagged in logical order', async (_, show) => {
  const before = foreignPdf(
    [
      ['H1', 'References'],
      ['P', { show }],
    ],
    { font },
  );
  expect(textOf(await readTags(before))).toBe(`References${TEXT}`);
  const { pdf } = await retag(before, BIB);
  expect(outline((await readTags(pdf)).children[0].children[1])).toBe(`L[LI[LBody[${TAGGED}]]]`);
  expect((await extract(pdf)).text).toContain('title = {תולדות הספר 2}');
  if (canRender) expect(rendered(pdf, 72).data.equals(rendered(before, 72).data)).toBe(true);
});

test('our own lists are in logical order already', async () => {
  const arabic = '@book{ara, author={محفوظ, نجيب}, title={أَولاد حارتنا (Cairo 2)}, year=1967}';
  const text = textOf(await readTags((await render(BIB + arabic)).pdf));
  expect(text).toContain(TEXT);
  expect(text).toContain('أَولاد حارتنا (Cairo 2)');
});
