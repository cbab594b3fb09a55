import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { format, prepare, read, readTags, render, streamPdf, toDocument, typeset, writePdf } from '../src/index.js';
import { list, messages, SAMPLE, SEED, tagged, tagsOf, textOf, UNDASHED } from './support/index.js';
import { linesOf, linksOf, open, rawText } from './support/pdf.js';
import { require } from './support/require.js';

const pdfOf = async (source, options = {}) => (await render(source, options)).pdf;

describe('tags', () => {
  test('follow the contract', async () => {
    const [item] = tagsOf(await tagged(SAMPLE, { cite: ['mueller1998'], options: { isbn: false } }), 'LI');
    const field = (name, text, more = {}) => ({
      type: `Bib-${name}`,
      role: 'Span',
      title: name,
      children: [text],
      ...more,
    });
    expect(item.children).toMatchObject([
      {
        type: 'Lbl',
        title: '@book::mueller1998',
        children: [field('author', 'Müller, Jörg-Peter'), '. ', field('year', '1998'), '. '],
      },
      { type: 'LBody', children: [{ type: 'BibEntry', title: 'mueller1998' }] },
    ]);
    expect(tagsOf(item, 'Bib-title')).toMatchObject([field('title', 'Schilf und Rohr', { lang: 'de' })]);
    expect(tagsOf(item, 'Span')).toMatchObject([{ expansion: 'edition', children: ['ed.'] }]);
  });

  test.each([{}, { justify: true, paper: '8x20cm', margin: '5mm' }])(
    'hold exactly the text of the list with %j',
    async (options) => {
      expect(tagsOf(await tagged(SAMPLE, options), 'LI').map(textOf)).toEqual(list(SAMPLE, UNDASHED));
    },
  );

  test('give the names behind a dash', async () => {
    const authors = tagsOf(await tagged(SAMPLE, { cite: ['ash2004a', 'ash2004b'] }), 'Bib-author');
    expect(authors[1]).toEqual({ type: 'Bib-author', role: 'Span', title: 'author', children: ['Ash, Bo'] });
  });

  test('expand in the language that is printed', async () => {
    const spans = tagsOf(await tagged(SAMPLE, { cite: ['waters2011'], style: 'authoryear', lang: 'de' }), 'Span');
    expect(spans.map(({ expansion, children }) => [children[0], expansion])).toEqual([['Hrsg.', 'Herausgeber']]);
  });

  test("expand a journal's short name if the long one is known", async () => {
    const [journal] = tagsOf(
      await tagged('@article{a, title={T}, journal={Pond Lett.}, fjournal={Pond Letters}}'),
      'Bib-journaltitle',
    );
    expect(journal.children).toMatchObject([{ expansion: 'Pond Letters', children: ['Pond Lett.'] }]);
  });

  test('are a list to an independent reader', async () => {
    const tree = await (await (await open(await pdfOf(SAMPLE, { cite: ['moss'] }))).getPage(1)).getStructTree();
    const roles = (node) => (node.role ? [node.role, ...node.children.flatMap(roles)] : []);
    expect(roles(tree).filter((role) => role !== 'Span')).toEqual([
      'Root',
      'Document',
      'Sect',
      'H1',
      'L',
      'LI',
      'Lbl',
      'LBody',
      'BibEntry',
    ]);
  });

  test.each([
    'Βάτραχοι στη λίμνη',
    'Лягушки',
    'Ếch ở ao',
    'צפרדעים בבריכה',
    'الضفادع في البركة',
    'office \\textsc{Staff}',
    'a) \\textbackslash (b',
  ])('keep %s in logical order', async (title) => {
    const source = `@book{a, author={Ash, Bo}, title={${title}}}`;
    const result = await render(source, { systemFonts: false });
    expect(tagsOf(await readTags(result.pdf), 'LI').map(textOf)).toEqual(list(source));
    expect(result.diagnostics).toEqual([]);
  });

  test('keep a character that no font has, and say which font to install', async () => {
    const result = await render('@book{a, title={青蛙}}', { systemFonts: false });
    expect(tagsOf(await readTags(result.pdf), 'Bib-title').map(textOf)).toEqual(['青蛙']);
    expect(messages(result)).toEqual([expect.stringContaining('Noto Serif CJK')]);
  });

  test('put a formula inside its field, with MathML in PDF/UA-2', async () => {
    const pdf = await pdfOf('@book{a, title={On $x^n$}}', { standard: 'ua-2' });
    expect(tagsOf(tagsOf(await readTags(pdf), 'Bib-title')[0], 'Formula')).toMatchObject([
      { alt: expect.stringMatching(/^x to the/) },
    ]);
    expect(rawText(pdf)).toContain('<msup>');
  });
});

describe('pages', () => {
  const narrow = { paper: '9x12cm', margin: '1cm' };
  const [left, right] = [72 / 2.54, (8 * 72) / 2.54];

  test('have hanging indents and no line that overflows', async () => {
    const source = `${SAMPLE} @online{long, title={${'x'.repeat(90)}}, url={https://example.org/${'a'.repeat(120)}}}`;
    const lines = (await linesOf(await pdfOf(source, { ...narrow, pageNumbers: false }))).flat();
    expect(Math.max(...lines.map((line) => line.right))).toBeLessThan(right + 0.1);
    expect([...new Set(lines.map((line) => Math.round(line.left - left)))].sort()).toEqual([0, 22]);
  });

  test('leave no first or last line of an entry alone', async () => {
    const pages = await linesOf(await pdfOf(SAMPLE, { ...narrow, pageNumbers: false }));
    const isIndented = (line) => line?.left > left + 1;
    const divided = pages
      .slice(1)
      .flatMap((page, index) => (isIndented(page[0]) ? [[pages[index].at(-1), page[1]]] : []));
    expect(divided.length).toBeGreaterThan(0);
    expect(divided.flat().every(isIndented)).toBe(true);
  });

  test('keep a term with its number, and initials together', async () => {
    const source = `@article{a, author={Ash, Al Bo Cy and Elm, Di Ed Flo and Fir, Gil Hal Ida}, title={Reeds},
      journal={Pond Letters}, volume=12, number=3, pages={45--67}}`;
    // As the page widens, each space in turn comes to the end of a line.
    for (let width = 110; width < 250; width += 7) {
      const pdf = await pdfOf(source, { style: 'ieee', paper: `${width}x400`, margin: 5, heading: '' });
      const lines = (await linesOf(pdf)).flat().map(({ text }) => text.replaceAll('\u00a0', ' '));
      const divided = ['A. B. C.', 'D. E. F.', 'G. H. I.', 'vol. 12', 'no. 3', 'pp. 45'].filter(
        (whole) => !lines.some((line) => line.includes(whole)),
      );
      expect({ width, divided }).toEqual({ width, divided: [] });
    }
  });

  test('are justified on request', async () => {
    const [[, ...lines]] = await linesOf(
      await pdfOf(SAMPLE, { cite: ['crowd2019'], justify: true, pageNumbers: false }),
    );
    for (const line of lines.slice(0, -1)) expect(line.right).toBeCloseTo(540, 0);
    expect(lines.length).toBeGreaterThan(1);
  });

  test('have their size, a number, a title and an outline', async () => {
    const pdf = await pdfOf(SAMPLE, { paper: 'a5', title: 'Frogs <&> (newts', lang: 'fr' });
    const document = await open(pdf);
    const { info, metadata } = await document.getMetadata();
    expect((await document.getPage(1)).view.map(Math.round)).toEqual([0, 0, 420, 595]);
    expect((await linesOf(pdf))[1].at(-1).text).toBe('2');
    expect([info.Language, metadata.get('dc:title'), (await document.getOutline())[0].title]).toEqual([
      'fr',
      'Frogs <&> (newts',
      'Frogs <&> (newts',
    ]);
  });

  test('link DOIs, URLs and arXiv', async () => {
    const links = await linksOf(await pdfOf(SAMPLE, { cite: ['ash2023', 'teal2021', 'snipe2018'] }));
    expect([...new Set(links.map(({ target }) => target))]).toEqual([
      'https://doi.org/10.1000/pond.2023.12',
      'https://arxiv.org/abs/1802.00001',
      'https://example.org/guides/tides?page=2&lang=en',
    ]);
  });

  test("use a user's font", async () => {
    const font = readFileSync('node_modules/@expo-google-fonts/noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf');
    expect(rawText(await pdfOf(SAMPLE, { fonts: [font] }))).toMatch(/\/BaseFont\/[A-Z]{6}\+NotoSansMono-Regular/);
  });

  test.each([
    [{ paper: 'a9' }, /unknown paper/],
    [{ margin: '5in' }, /leave no room/],
    [{ fontSize: 'big' }, /font size cannot be/],
    [{ fonts: [Buffer.from('no font')] }, /TrueType or OpenType/],
    [{ standard: 'ua-3' }, /standard cannot be/],
  ])('refuse %j', async (options, message) => {
    await expect(render(SAMPLE, options)).rejects.toThrow(message);
  });
});

describe('the file', () => {
  test.each([
    [{}, '%PDF-1.7', ['<pdfuaid:part>1<', '/ObjStm']],
    [{ standard: 'ua-2' }, '%PDF-2.0', ['<pdfuaid:part>2<', 'wtpdf#accessibility1.0', '/RoleMapNS']],
    [{ pdfa: true }, '%PDF-1.7', ['<pdfaid:part>3<', '<pdfaid:conformance>A<', '/OutputIntents']],
    [{ pdfa: true, standard: 'ua-2', attachSource: true }, '%PDF-2.0', ['<pdfaid:part>4<', '<pdfaid:conformance>F<']],
  ])('declares %j', async (options, header, parts) => {
    const text = rawText(await pdfOf(SAMPLE, options));
    expect(text.slice(0, 8)).toBe(header);
    for (const part of parts) expect(text.includes(part)).toBe(true);
  });

  test('is the same from one call, from the stages, as a stream, and among concurrent calls', async () => {
    const [whole, , again] = await Promise.all([
      pdfOf(SAMPLE),
      pdfOf(SAMPLE, { style: 'ieee', lang: 'de', justify: true }),
      pdfOf(SAMPLE),
    ]);
    const { document } = format(prepare(read(SAMPLE).databases[0]).bibliography);
    const staged = (await writePdf(typeset(document).layout)).pdf;
    const chunks = [];
    for await (const chunk of streamPdf(toDocument(SAMPLE).document)) chunks.push(chunk);
    for (const other of [again, staged, Buffer.concat(chunks)]) expect(Buffer.compare(whole, other)).toBe(0);
  });

  test('has a date only if it is given one', async () => {
    expect(rawText(await pdfOf(SAMPLE))).not.toContain('CreateDate');
    expect(rawText(await pdfOf(SAMPLE, { date: new Date(0) }))).toContain('<xmp:CreateDate>1970-01-01T00:00:00Z<');
  });
});

test('the bundled font, which is shaped pair by pair, is set as it is when a user gives it', async () => {
  const font = readFileSync(require.resolve('@expo-google-fonts/noto-serif/400Regular/NotoSerif_400Regular.ttf'));
  const word = fc.string({ unit: fc.constantFrom(...'AVWTYLPfijlrtvy.,:-/()17"'), minLength: 2, maxLength: 9 });
  const source = JSON.stringify([
    { id: 'a', type: 'book', publisher: fc.sample(word, { seed: SEED, numRuns: 400 }).join(' ') },
  ]);
  // The two are subset by different code, so the embedded fonts have other bytes.
  const setting = async (options) => rawText(await pdfOf(source, options)).match(/^.*T[Jjdmf]$/gm);
  const bundled = await setting({});
  expect(bundled.join()).toMatch(/> ?-?[\d.]+ ?</);
  expect(await setting({ fonts: [font] })).toEqual(bundled);
});
