// What a validator cannot see.
import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { compose, readMarkdown, readTags, render, toDocument, toHtml, toPdf } from '../src/index.js';
import { outline } from './support/foreign.js';
import { fixture, messages, tagsOf } from './support/index.js';
import { linksOf, open } from './support/pdf.js';

const BIB = '@book{a, author={van Ash, Ann and Elm, Eve}, title={Frogs}, year=2004}';
const paper = async (markdown, options) =>
  (await toPdf(compose(readMarkdown(`# T\n\n${markdown}`).manuscript, BIB, options).document, options)).pdf;

describe.each(['ua-1', 'ua-2'])('in %s', (standard) => {
  test('citations and the marks of notes are references, and other links are not', async () => {
    const markdown = 'See [@a], [here](https://example.org).[^1]\n\n[^1]: A note.';
    const tags = await readTags(await paper(markdown, { style: 'numeric', standard, options: { backref: true } }));
    expect(tagsOf(tags, 'Reference').map(outline)).toEqual(['Reference[Link[1]]', 'Reference[Link[1]]']);
    expect(tagsOf(tags, 'Link').length).toBe(4);
  });

  test('a link over three lines has an annotation for each, or one with their corners', async () => {
    const { pdf } = await render(`@online{k, title={T}, url={https://example.org/${'reeds/'.repeat(30)}}}`, {
      standard,
    });
    const annotations = await (await (await open(pdf)).getPage(1)).getAnnotations();
    expect(annotations.map(({ quadPoints }) => quadPoints?.length)).toEqual(
      standard === 'ua-2' ? [24] : Array(3).fill(undefined),
    );
  });
});

test.each(['numeric', { csl: fixture('csl/numeric.csl') }])("a citation's annotation names the work", async (style) => {
  expect((await linksOf(await paper('See [@a].', { style })))[0].text).toBe('1: van Ash, 2004, Frogs');
});

test("in PDF/UA-2, a citation's annotation has the words of its element", async () => {
  const pdf = await paper('See [@a].', { style: 'numeric', standard: 'ua-2' });
  expect((await linksOf(pdf))[0].text).toBe('1');
  expect(tagsOf(await readTags(pdf), 'Link')[0].alt).toBe('1');
});

describe('HTML', () => {
  const html = (bib, options = {}) => toHtml(toDocument(bib, options).document);

  test('an entry or a field that runs the other way says so', () => {
    const page = html(`@book{h, author={כהן, דוד}, title={תולדות הספר העברי}, publisher={Reed}}
      @book{e, author={Ash, Bo}, title={ספר}, publisher={Pond Press}}`);
    expect(page.match(/<[^>]* dir=[^>]*>/g).map((tag) => tag.replace(/ lang="[^"]*"/, ''))).toEqual([
      '<span class="bib-title" dir="rtl">',
      '<li id="ref-h" dir="rtl">',
      '<span class="bib-publisher" dir="ltr">',
    ]);
  });

  test('a page in Arabic runs from the right', () => {
    const page = html(BIB, { locale: { tag: 'ar', extends: 'en-US' } });
    expect(page).toContain('<html lang="ar" dir="rtl">');
    expect(page).toContain('<li id="ref-a" dir="ltr">');
  });

  test('only a section with a list has the role of a bibliography', () => {
    const hasRole = (options) => html(BIB, options).includes('doc-bibliography');
    expect([{}, { layout: 'table' }, { cite: [] }].map(hasRole)).toEqual([true, false, false]);
  });
});

test.each([
  [0x2, 'forbids embedding'],
  [0x200, 'forbids embedding'],
  [0x108, 'forbids subsetting'],
  [0x6, undefined],
])('a font whose fsType is %i', async (flags, warning) => {
  const font = readFileSync('node_modules/@expo-google-fonts/noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf');
  font.writeUInt16BE(flags, font.readUInt32BE(font.indexOf('OS/2') + 8) + 8);
  expect(messages(await render(BIB, { fonts: [font] }))).toEqual(warning ? [expect.stringContaining(warning)] : []);
});
