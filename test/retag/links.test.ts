// Addresses can be followed, and citations lead to their entries.
import { describe, expect, test } from '@jest/globals';
import { retag } from '../../src/index.js';
import { foreignPdf, literal, NEW_PAGE, outline } from '../support/foreign.js';
import { tagsOf } from '../support/index.js';
import { annotationsOf, retagged } from '../support/retagged.js';

const HEADING = ['H1', 'References'];
const ASH = 'Ash, B. (2001). Newts of Wales. ';
const ELM = 'Elm, C. (1950). Moss on Stones. Oslo: Fjord. ';
const FIR = 'Fir, J. (1960). Ferns of the North. Bern: Aare. ';
/** Every letter is 5.4 points wide. */
const COURIER = { font: '/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding' };
const PDF_2 = { root: '/Namespaces[]' };
const lines = (...texts) => ({ show: texts.map((text) => `${literal(text)}Tj T*`).join(' ') });

async function run(children, bib, ofFile) {
  const result = await retagged(children, bib, {}, ofFile);
  return { ...result, annotations: await annotationsOf(result.pdf) };
}

const withFirst = (first, bib, ofFile) => run([HEADING, ['P', ...first], ['P', ELM], ['P', FIR]], bib, ofFile);

describe('an address', () => {
  test.each([
    ['https://example.org/newts.', 'https://example.org/newts'],
    ['ftp://example.org/newts.txt', 'ftp://example.org/newts.txt'],
    ['www.example.org/newts (visited 2020)', 'https://www.example.org/newts'],
    ['doi:10.1000/newt#2.', 'https://doi.org/10.1000/newt%232'],
    ['http://dx.doi.org/10.1000/newt', 'https://doi.org/10.1000/newt'],
    ['javascript:alert(1) file:///etc/hosts mailto:ash@example.org', undefined],
  ])('%s leads to %s', async (printed, url) => {
    const { annotations } = await withFirst([ASH + printed]);
    expect(annotations.map((annotation) => annotation.url)).toEqual(url ? [url] : []);
  });

  test("of a source's is no link unless it is one of the web", async () => {
    const bib = '@book{ash, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001, url = {mailto:ash@example.org}}';
    expect((await withFirst([`${ASH}mailto:ash@example.org`], bib)).annotations).toEqual([]);
  });

  test('is one Link inside its field, with an annotation over each line', async () => {
    const { annotations, tags } = await withFirst(
      [lines(`${ASH}https://example.org/`, 'newts/wales.html.')],
      undefined,
      COURIER,
    );
    const url = 'https://example.org/newts/wales.html';
    expect(tagsOf(tags, 'Bib-url').map(outline)).toEqual([`url‹Link[${url}]›`]);
    expect(tagsOf(tags, 'Link')[0].alt).toBe(url);
    expect(annotations).toMatchObject([
      { url, contents: url, box: [192.8, 708.02, 300.8, 717.65], border: [0, 0, 0], tabs: 'S' },
      { url, contents: url, box: [20, 697.02, 106.4, 706.65] },
    ]);
  });

  test('has one annotation on each page in PDF 2.0', async () => {
    const first = [lines(`${ASH}https://example.org/`, 'newts/of_'), NEW_PAGE, 'wales.html'];
    const { annotations } = await withFirst(first, undefined, PDF_2);
    expect(annotations.map(({ page, lines: count }) => [page, count])).toEqual([
      [1, 2],
      [2, 1],
    ]);
  });

  test('has its box on a page whose text is turned', async () => {
    const turned = (x, text) => ['P', { paint: `BT/F 9 Tf 0 1 -1 0 ${x} 100 Tm ${literal(text)}Tj ET` }];
    const bib = '@book{ash, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001}';
    const { annotations } = await run([HEADING, turned(300, `${ASH}https://example.org`)], bib, COURIER);
    expect(annotations[0].box).toEqual([292.35, 272.8, 301.98, 375.4]);
  });

  test("leads to the source's value, which has no hyphen from the end of a line", async () => {
    const bib =
      '@book{ash, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001, url = {https://example.org/salamanders}}';
    const { annotations } = await withFirst([lines(`${ASH}https://example.org/sala-`, 'manders')], bib);
    expect(annotations[0].url).toBe('https://example.org/salamanders');
  });

  test('loses a hyphen that is in a word of the document, and keeps one between two', async () => {
    const urlOf = async (...printed) =>
      (await run([['P', 'On salamanders, and fire newts.'], HEADING, ['P', lines(...printed)], ['P', ELM], ['P', FIR]]))
        .annotations[0].url;
    expect(await urlOf(`${ASH}https://example.org/sala-`, 'manders.html')).toBe('https://example.org/salamanders.html');
    expect(await urlOf(`${ASH}https://example.org/fire-`, 'newts.html')).toBe('https://example.org/fire-newts.html');
  });

  test('without a scheme keeps its hyphen, and goes on in the next line', async () => {
    const { annotations } = await withFirst([lines(`${ASH}news.example.org/find?site=epond-`, 'live&all=1.')]);
    expect(annotations[0].url).toBe('https://news.example.org/find?site=epond-live&all=1');
  });

  test('loses the hyphen that Word has added, and keeps the one that was typed', async () => {
    const asWord = (text) =>
      text
        .split(/(-)/)
        .map((part) => `${literal(part)}Tj`)
        .join(' ');
    const added = { show: `${literal(`${ASH}https://www.sala-`)}Tj T* ${literal('mander.org/')}Tj` };
    const typed = { show: `${asWord(`${ELM}https://www.moss-`)} T* ${literal('oslo.org/')}Tj` };
    const note = ['Note', { show: `${literal('1 See https://example.org/axo-')}Tj T* ${literal('lotl.html')}Tj` }];
    const prose = ['P', { show: asWord('A well-fed, half-grown, dark-red, slow-moving, one-eyed newt.') }];
    const { annotations } = await run([prose, note, HEADING, ['P', added], ['P', typed], ['P', FIR]]);
    expect(new Set(annotations.map(({ url }) => url))).toEqual(
      new Set(['https://www.salamander.org/', 'https://www.moss-oslo.org/', 'https://example.org/axolotl.html']),
    );
  });

  test('keeps its hyphen if the producer paints most letters alone', async () => {
    const singly = [...'well-fed, half-grown, dark-red, slow-moving, one-eyed'].map((letter) => `(${letter})Tj`);
    const first = lines(`${ASH}https://www.moss-`, 'kiel.org/');
    const { annotations } = await run([
      ['P', { show: singly.join(' ') }],
      HEADING,
      ['P', first],
      ['P', ELM],
      ['P', FIR],
    ]);
    expect(annotations[0].url).toBe('https://www.moss-kiel.org/');
  });

  test('says its language if the file declares none', async () => {
    const { tags } = await withFirst([`${ASH}https://example.org`], undefined, { lang: '' });
    expect(tagsOf(tags, 'Link')[0].lang).toBe(tagsOf(tags, 'BibEntry')[0].lang ?? 'none');
  });

  test('ends where the next is glued to it, but not where it holds another', async () => {
    const archived = 'https://example.net/web/20150923012636/http://example.org/';
    const { annotations } = await withFirst([`${ASH}http://example.org/1http://example.com/2 ${archived}`]);
    expect(annotations.map(({ url }) => url)).toEqual(['http://example.org/1', 'http://example.com/2', archived]);
  });

  test.each([
    ['https://example.org/sala', ' . manders/of-wales.html', ''],
    ['https://example.org/newts/20', '...', ''],
    ['https://example.org/newts/', '', '<'],
    ['example.org/newts', '.', 'Pond News, news. '],
  ])('%s gets no link and no field if it may be only a part', async (address, after, before) => {
    const { annotations, warnings, tags } = await withFirst([ASH + before + address + after]);
    expect([annotations, tagsOf(tags, 'Bib-url')]).toEqual([[], []]);
    expect(warnings).toContain(
      `page 1: "Ash, B. (2001). Newts of": "${address}" may be only a part of an address, so it gets no link`,
    );
  });

  test("keeps the producer's link", async () => {
    const { annotations } = await withFirst([
      ASH,
      ['Link', 'https://example.org/newts', { link: 'https://example.org/theirs' }],
    ]);
    expect(annotations.map(({ url }) => url)).toEqual(['https://example.org/theirs']);
  });
});

describe('a citation', () => {
  const LIST = [NEW_PAGE, HEADING, ...[ASH, ELM, FIR].map((text, index) => ['P', `[${index + 1}] ${text}`])];

  test('is a Reference with a Link to its item, which names the work', async () => {
    const {
      lines: [text],
      annotations,
      report,
    } = await run([['P', 'Newts [1] like moss [2, p. 5].'], ...LIST]);
    expect(text).toBe('P[Newts [Reference[Link[1]]] like moss [Reference[Link[2]], p. 5].]');
    expect(annotations).toMatchObject([
      { contents: '1: Ash, 2001, Newts of Wales', to: [2, 20, 717.65], toElement: undefined },
      { contents: '2: Elm, 1950, Moss on Stones', to: [2, 20, 687.65] },
    ]);
    expect(report.references.map(({ citations }) => citations)).toMatchObject([
      [{ text: '1', page: 1 }],
      [{ text: '2', page: 1 }],
      [],
    ]);
  });

  test('leads to the element in PDF 2.0, where an Alt would have to name the work too', async () => {
    const { annotations, tags, pdf } = await run([['P', 'Newts [1] like moss [2].'], ...LIST], undefined, PDF_2);
    expect([annotations[0].toElement, tagsOf(tags, 'Link')[0].alt]).toEqual(['LI', undefined]);
    expect(Buffer.from(pdf).toString('latin1')).toMatch(/\/S \/Reference[^>]*\/Ref \[\d+ 0 R\]/);
  });

  test('names only what is printed', async () => {
    const bib =
      '@article{oak, author = {Oak, Pia}, title = {A Secret}, journaltitle = {Pond Letters}, volume = 12, pages = 101, year = 1990}';
    const { annotations } = await run(
      [['P', 'Toads [1].'], HEADING, ['P', '[1] P. Oak, Pond Letters 12, 101 (1990).']],
      bib,
    );
    expect(annotations[0].contents).toBe('1: P. Oak, Pond Letters 12, 101 (1990).');
  });

  test("keeps the producer's link, which gains the name", async () => {
    const inner = foreignPdf([['P', 'Newts [', ['Link', '1', { link: 'x' }], '] like moss [2].'], ...LIST]).toString(
      'latin1',
    );
    const {
      lines: [text],
      annotations,
    } = await run(Buffer.from(inner.replace('/S/URI/URI(x)', '/S/GoTo/D(xx)'), 'latin1'));
    expect(text).toBe('P[Newts [Reference[Link[1]]] like moss [Reference[Link[2]]].]');
    expect(annotations.map(({ contents }) => contents)).toEqual([
      '1: Ash, 2001, Newts of Wales',
      '2: Elm, 1950, Moss on Stones',
    ]);
  });

  test('without an entry is reported, as is an entry without a citation, but not one inside a range', async () => {
    const list = [...LIST, ['P', '[4] Gum, K. (1970). Algae of Lakes. Riga: Daugava.']];
    const { warnings, summary } = await run([['P', 'Plants [1-3] and toads [5].'], ...list]);
    expect(warnings).toEqual(['page 1: the citation "5" has no entry in the list', 'no citation is found for [4]']);
    expect(summary).toMatchObject({ citations: 2, unlinked: 1, uncited: 1 });
  });

  test('that is ambiguous gets no link, and is reported', async () => {
    const list = [ASH, 'Ash, B. (2001). Toads of Kent. Kiel: Ufer.', ELM, FIR].map((text) => ['P', text]);
    const { warnings, annotations } = await run([
      ['P', 'See Ash (2001), Elm (1950) and Fir (1960).'],
      HEADING,
      ...list,
    ]);
    expect(annotations.map(({ contents }) => contents)).toEqual([
      'Elm (1950): Elm, 1950, Moss on Stones',
      'Fir (1960): Fir, 1960, Ferns of the North',
    ]);
    expect(warnings).toEqual([
      'page 1: the citation "Ash (2001)" may mean "Ash, B. (2001). Newts of" or "Ash, B. (2001). Toads of", so it gets no link',
    ]);
  });

  test('that is ambiguous is reported with enough words to tell the works apart', async () => {
    const list = ['Newts of Wales', 'Toads of Kent'].map((title) => [
      'P',
      `Ash, B., & Oak, P. (2001). ${title}. Kiel: Ufer.`,
    ]);
    const { warnings } = await run([['P', 'See Ash and Oak (2001) and Elm (1950).'], HEADING, ...list, ['P', ELM]]);
    expect(warnings[0]).toMatch(/\(2001\)\. Newts of" or ".*\(2001\)\. Toads of"/);
  });

  test('is left alone with fieldsOnly, as is an address', async () => {
    const bib = '@book{ash, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001, url = {https://example.org}}';
    const pdf = foreignPdf([['P', 'Newts [1].'], HEADING, ['P', `[1] ${ASH}https://example.org`]]);
    expect(await annotationsOf((await retag(pdf, bib, { fieldsOnly: true })).pdf)).toEqual([]);
    expect(await annotationsOf((await retag(pdf, bib)).pdf)).toHaveLength(2);
  });
});
