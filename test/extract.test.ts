import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describeTags, extract, read, readTags, render, speakTags, toDocument } from '../src/index.js';
import { anyEntry, toBib } from './support/entries.js';
import { all, fixture, LANGUAGES, list, messages, SAMPLE, SEED, STYLES, tagged, tagsOf } from './support/index.js';
import { handWritten, load, open, rawText } from './support/pdf.js';

const extracted = async (source, options = {}) => (await extract((await render(source, options)).pdf)).text;
const look = (source, options) =>
  all(toDocument(source, options).document, (node) => node.kind === 'text')
    .map(({ text, font }) => text.replace(/./g, (character) => (font?.italic ? `${character}\u0332` : character)))
    .join('');

async function expectRoundTrip(source, options) {
  const bib = await extracted(source, options);
  expect(look(bib, options)).toBe(look(source, options));
  expect(read(bib).diagnostics).toEqual([]);
}

describe('rendering what is extracted prints the same list', () => {
  const sets = `@set{s, entryset={m1,m2}, annotation={Both.}} @article{m1, author={Ash, Bo}, title={First}, year=2004} @book{m2, editor={Elm, Eli}, title={Second}, year=1999}
    @book{hidden, author={Fir, Fay}, title={Old}, year=1900, options={dataonly}} @book{t, author={Fir, Fay}, title={New}, year=1950, related={hidden}, relatedtype={translationof}, note={See \\textcite{m2}}}`;

  test.each(STYLES)('in %s', async (style) => {
    await expectRoundTrip(SAMPLE + sets, { style });
    await expectRoundTrip(fixture('sample.bbl'), { style });
    await fc.assert(
      fc.asyncProperty(fc.array(anyEntry, { minLength: 25, maxLength: 25 }), (entries) =>
        expectRoundTrip(toBib(entries), { style }),
      ),
      { seed: SEED, numRuns: 6, endOnFailure: true },
    );
  });

  test.each(LANGUAGES)('in %s', async (lang) => {
    for (const style of ['chicago-authordate', 'authoryear']) await expectRoundTrip(SAMPLE, { style, lang });
  });

  test.each([
    { layout: 'table' },
    { columns: ['year', 'author', 'title', 'doi'] },
    { style: 'ieee', groupBy: 'type', annotations: true },
    { groupBy: 'keyword', abbreviations: 'long', standard: 'ua-2' },
    { style: 'numeric', options: { subentry: true, maxnames: 1, giveninits: true }, paper: '8x12cm', margin: '5mm' },
  ])('with %j', (options) => expectRoundTrip(SAMPLE + sets, options));

  test.each(['chicago-authordate', 'apa', 'alphabetic'])('in %s, with what is not printed but counts', (style) =>
    expectRoundTrip(
      `@book{a, author={Ash, Bo}, title={A}, year=2000, options={skipbib}} @book{b, author={Ash, Bo}, title={Z}, year=2000, month=1}
      @book{c, author={Ash, Bo}, title={C}, year=2000, month=5, pubstate={inpress}}`,
      { style },
    ),
  );

  test('with the keyword that selected the entries', () =>
    expectRoundTrip('@book{a, title={A}, keywords={x, private}} @book{b, title={B}}', { keywords: ['x'] }));

  test('for any text in a field', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'ab Z\\{}$&%#_^~<>"\'`-,;=@'), minLength: 1, maxLength: 12 })
      .map((own) => `x${own}x`);
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 20, maxLength: 20 }), (texts) =>
        expectRoundTrip(
          JSON.stringify(
            texts.map((own, index) => ({
              id: `k${index}`,
              type: 'book',
              title: own,
              publisher: own,
              author: [{ family: own, given: 'Bo' }],
            })),
          ),
          {},
        ),
      ),
      { seed: SEED, numRuns: 10, endOnFailure: true },
    );
  });
});

test('values come back with their markup, parts and first type', async () => {
  const bib = await extracted(`${SAMPLE} @book{m, title={On $x^n$}}`, {
    style: 'apa',
    cite: ['ash2023', 'dam1987', 'nguyen2016', 'mueller1998', 'm'],
  });
  for (const part of [
    '@inproceedings{nguyen2016,',
    'title = {Counting \\emph{Rana temporaria} by Ear}',
    'author = {van Dam, Ria and Hale, Jr., Tom}',
    'date = {2023-04}',
    'pages = {101--118}',
    'langid = {ngerman}',
    'title = {On $x^n$}',
  ])
    expect(bib).toContain(part);
});

test('a key that biber does not allow is changed, with a warning', async () => {
  const { text, diagnostics } = await extract((await render('[{"id": "a b", "type": "book", "title": "T"}]')).pdf);
  expect([text, messages({ diagnostics })]).toEqual([
    expect.stringContaining('{a_b,'),
    [expect.stringContaining('gets "a_b"')],
  ]);
});

test('there are no attributes where the text is enough', async () => {
  const [item] = tagsOf(await tagged(SAMPLE, { cite: ['nguyen2016', 'pike1902'] }), 'LI').slice(1);
  expect(all(item, (node) => node.type && node.values)).toEqual([]);
});

test.each([1, 2])('a PDF of format %i is read as it always was', async (format) => {
  expect((await extract(readFileSync(`fixtures/format-${format}.pdf`))).text).toBe(fixture(`format-${format}.bib`));
});

test('a PDF that another program has rewritten is read', async () => {
  const { pdf } = await render(SAMPLE);
  const rewritten = await (await load(pdf)).save({ useXRefStream: false });
  expect((await extract(rewritten)).text).toBe((await extract(pdf)).text);
});

test('CSL-JSON is made on request', async () => {
  const { text } = await extract((await render(SAMPLE, { cite: ['ash2004a'] })).pdf, { format: 'csl-json' });
  expect(JSON.parse(text)).toEqual([
    {
      id: 'ash2004a',
      type: 'article-journal',
      author: [{ family: 'Ash', given: 'Bo' }],
      issued: { 'date-parts': [[2004, 7]] },
      title: 'Are Newts Shy?',
      'container-title': 'Pond Letters',
      volume: '2',
      page: '7',
    },
  ]);
});

describe('privacy', () => {
  const source = `@article{a, author={Ash, Bo}, title={T}, year=2000, file={SECRET1}, abstract={SECRET2}, annotation={SECRET3}, keywords={SECRET4}, owner={SECRET5},
    url={https://example.org/SECRET6}, publisher={SECRET7}, library={SECRET8}} @book{SECRET9, title={SECRET}}`;

  test.each(STYLES)('unprinted fields appear nowhere in %s', async (style) => {
    const text = rawText(
      (await render(source, { style, cite: ['a'], attachSource: true, options: { url: false } })).pdf,
    );
    expect(text).toContain('Ash, Bo');
    expect(text.match(/SECRET\d?|005300450043/g)).toBeNull();
  });

  test('the attachment is what extraction gives', async () => {
    const { pdf } = await render(SAMPLE, { attachSource: true });
    const attachments = await (await open(pdf)).getAttachments();
    expect(Buffer.from(attachments['references.bib'].content).toString()).toBe((await extract(pdf)).text);
  });
});

/** A page with a marked-content sequence for each text, and the given elements from object 7 on. */
function foreign(texts, ...elements) {
  const content = texts.map((text, id) => `/Span<</MCID ${id}>>BDC BT/F 9 Tf(${text})Tj ET EMC`).join('\n');
  return handWritten([
    '<</Type/Catalog/Pages 2 0 R/StructTreeRoot 6 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>',
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Times-Roman/Encoding/WinAnsiEncoding>>',
    '<</Type/StructTreeRoot/K 7 0 R>>',
    ...elements,
  ]);
}

describe("other producers' files", () => {
  test('give what their field tags hold', async () => {
    const pdf = foreign(
      ['M\\374ller, J., and Ria van Dam', 'May 2004', 'Newts', 'Pond Letters', '7\\2269'],
      '<</S/BibEntry/T(m)/Pg 3 0 R/K[<</S/Bib-author/K 0>><</S/Bib-date/K 1>><</S/Bib-title/Lang(de)/K 2>><</S/Bib-journaltitle/K 3>><</S/Bib-pages/K 4>>]>>',
    );
    expect((await extract(pdf)).text).toBe(
      '@article{m,\n  author = {Müller, J. and van Dam, Ria},\n  date = {2004-05},\n  title = {Newts},\n  journaltitle = {Pond Letters},\n  pages = {7--9},\n  langid = {german},\n}\n',
    );
  });

  test('give a note, and a warning, without field tags', async () => {
    const result = await extract(foreign(['Ash. Newts. 2004.'], '<</S/BibEntry/Pg 3 0 R/K 0>>'));
    expect(result.text).toBe('@misc{ref1,\n  note = {Ash. Newts. 2004.},\n}\n');
    expect(messages(result)).toEqual([expect.stringContaining('no field tags')]);
  });

  test('cannot break out of a field', async () => {
    const attack = 'x}, file={y}} @book{evil, title={z';
    const pdf = foreign(
      [attack, 'n'],
      `<</S/BibEntry/T(k, a={b}})/Pg 3 0 R/K[<</S/Bib-title/K 0>><</S/Bib-note/K 1/A<</O/UserProperties/P[<</N(note)/V(${attack})>><</N(a=b, c)/V(d)>>]>>>>]>>`,
    );
    const { text } = await extract(pdf);
    expect(read(text).databases[0].entries.map(({ fields }) => [...fields.keys()])).toEqual([['title', 'note']]);
    expect(list(text, { style: 'authortitle' })).toEqual([`${attack}. ${attack}.`]);
  });

  test.each([
    ['no PDF', Buffer.from('hello'), /not a PDF/],
    [
      'an untagged one',
      handWritten(['<</Type/Catalog/Pages 2 0 R>>', '<</Type/Pages/Kids[]/Count 0>>']),
      /has no tags/,
    ],
    ['one without references', foreign(['x'], '<</S/P/Pg 3 0 R/K 0>>'), /none for references/],
    ['a cyclic one', foreign([], '<</S/L/K 8 0 R>>', '<</S/LI/K 7 0 R>>'), /cyclic/],
    ['a truncated one', readFileSync('fixtures/format-1.pdf').subarray(0, 900), /damaged/],
    [
      'one of a later format',
      foreign([], '<</S/Biblio/A<</O/UserProperties/P[<</N(bibtag-format)/V(99)>>]>>>>'),
      /format 99 of a later bibtag/,
    ],
  ])('%s gets a clear message', async (_, pdf, message) => {
    await expect(extract(pdf)).rejects.toThrow(message);
  });

  test('an encrypted one gets a clear message', async () => {
    const document = await load((await render(SAMPLE)).pdf);
    document.setProtection({ userPassword: 'a', ownerPassword: 'b' });
    await expect(extract(await document.save())).rejects.toThrow(/encrypted/);
    await expect(extract(Buffer.from('%PDF-1.7\n1 0 obj<</Type/XRef/Encrypt 2 0 R>>endobj'))).rejects.toThrow(
      /encrypted/,
    );
  });
});

test('tags are described and spoken', async () => {
  const root = await readTags((await render(SAMPLE, { cite: ['ash2004a', 'ash2004b'], options: { isbn: false } })).pdf);
  expect(describeTags(root)).toContain('            Bib-author (Span)  /T "author"  "Ash, Bo"\n');
  expect(speakTags(root).split('\n')[2]).toBe(
    'Ash, Bo. 2004b. “The Word ‘Pond’ in Old Charters.” Journal of Wetland History, 3rd series, 41:55–60, 72.',
  );
});
