import { describe, expect, test } from '@jest/globals';
import { compose, extract, readMarkdown, readTags, render, toDocument, toPdf } from '../src/index.js';
import { all, messages, SAMPLE, tagged, tagsOf, textOf } from './support/index.js';
import { linesOf, rawText } from './support/pdf.js';

const table = (options) => compose({ title: 'T', children: [{ kind: 'table', ...options }] });
const pdfOf = async (options, page = {}) => (await toPdf(table(options).document, page)).pdf;
const words = (node) =>
  all(node, ({ kind }) => kind === 'text')
    .map(({ text }) => text)
    .join('');

/** Each cell as its text, its scope, its spans and the text of its headers. */
function cells(document) {
  const found = all(document, ({ kind }) => kind === 'cell');
  const header = (id) => words(found.find((cell) => cell.id === id));
  return found.map((cell) =>
    [
      words(cell),
      cell.scope,
      cell.rowSpan * cell.columnSpan > 1 && `${cell.rowSpan}x${cell.columnSpan}`,
      cell.headers.length && `<${cell.headers.map(header)}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}

const SPANNED = [
  'Pond Both 2x1',
  'Calls Column 1x2 <Pond',
  'Dusk Column <Pond,Calls',
  'Dawn Column <Pond,Calls',
  'Mill Row <Pond',
  '4 <Mill,Calls,Dusk',
  '<Mill,Calls,Dawn',
];

describe('headers and spans', () => {
  const spanned = {
    headerRows: [1, 2],
    headerColumns: [1],
    rows: [
      [
        { content: 'Pond', rowSpan: 2 },
        { content: 'Calls', columnSpan: 2 },
      ],
      [null, 'Dusk', 'Dawn'],
      ['Mill', '4'],
    ],
  };

  test('from the library', () => {
    expect(cells(table(spanned).document)).toEqual(SPANNED);
  });

  test('from Markdown', () => {
    const { manuscript } = readMarkdown(
      '| Pond {rowspan=2} | Calls {colspan=2} | |\n|-|-|-|\n| | Dusk | Dawn |\n| Mill | 4 |\n\n: {header-rows="1,2" header-columns=1}',
    );
    expect(cells(compose(manuscript).document)).toEqual(SPANNED);
  });

  test('from a field, and back', async () => {
    const tabular =
      '\\tagpdfsetup{table/header-rows={1,2}, table/header-columns=1}\\begin{tabular}{l|rr} \\multirow{2}{*}{Pond} & \\multicolumn{2}{c}{Calls}\\\\ & Dusk & Dawn \\\\ \\hline Mill & 4 \\end{tabular}';
    for (const field of ['annotation', 'note']) {
      const source = `@book{a, title={T}, ${field}={Heard: ${tabular}}}`;
      expect(cells(toDocument(source, { annotations: true }).document)).toEqual(SPANNED);
      const { text } = await extract((await render(source, { annotations: true })).pdf);
      expect(cells(toDocument(text, { annotations: true }).document)).toEqual(SPANNED);
    }
  });

  test('become attributes', async () => {
    const text = rawText(await pdfOf(spanned));
    expect(text).toContain('/O/Table/Scope/Both/RowSpan 2>>');
    expect(text).toContain('/O/Table/Headers[(table 1:3:1)(table 1:1:2)(table 1:2:2)]');
    expect(text).toContain('/ID(table 1:3:1)');
  });

  test('leave no row without cells', () => {
    const { document } = table({ rows: [[{ content: 'a', rowSpan: 2 }], [null], ['b']] });
    expect([all(document, ({ kind }) => kind === 'row').length, cells(document)]).toEqual([2, ['a Column', 'b <a']]);
  });

  test("are read from a float with siunitx's columns, colours and a span upward", () => {
    const float =
      '\\begin{table}[h]\\caption{Cap}\\begin{tabular}{lS[table-format=2.1]} \\rowcolor{gray} a & b \\\\ & 1 \\\\ \\multirow{-2}{*}{c} & 2\\end{tabular}\\end{table}';
    const result = toDocument(`@book{a, title={T}, annotation={${float}}}`, { annotations: true });
    expect(cells(result.document)).toEqual(['a Column', 'b Column', 'c 2x1 <a', '1 <b', '2 <b']);
    expect([all(result.document, ({ kind }) => kind === 'caption').map(words), result.diagnostics]).toEqual([
      ['Cap'],
      [],
    ]);
  });

  test('count from the end if negative', () => {
    expect(
      cells(
        table({
          headerRows: [-1],
          headerColumns: [-1],
          rows: [
            ['a', 'b'],
            ['c', 'd'],
          ],
        }).document,
      ),
    ).toEqual(['a <b,c', 'b Row <d', 'c Column <d', 'd Both']);
  });

  test.each([
    [{ rows: [[{ content: 'a', columnSpan: 2 }, 'b']] }, /a span covers the cell in row 1 and column 2/],
    [{ rows: [[{ content: 'a', rowSpan: 3 }, 'b']] }, /a span of 3 does not fit/],
    [{ rows: [['a', 'b']], headerRows: [5] }, /header rows cannot be 5/],
    [{ rows: [['a', 'b']], widths: ['wide'] }, /width of a column/],
  ])('%j is an error, and loses nothing', (options, message) => {
    const result = table(options);
    expect(result.diagnostics).toMatchObject([{ severity: 'error', message: expect.stringMatching(message) }]);
    expect(words(result.document)).toBe('Tab');
  });
});

describe('tags', () => {
  const shape = (tag) =>
    typeof tag === 'string' ? '' : `${tag.type}(${tag.children.map(shape).join('')})`.replace('()', '');
  const shapeOf = async (options) =>
    tagsOf(await readTags(await pdfOf(options)), 'Document')[0]
      .children.slice(1)
      .map(shape)
      .join('');

  test.each([
    [{ caption: 'c', rows: [['a', 'b'], ['c']] }, 'Table(Caption(P)TR(TH(P)TH(P))TR(TD(P)TD))'],
    [
      {
        headerRows: [],
        rows: [
          [
            [
              { kind: 'table', rows: [['a']] },
              { kind: 'list', items: ['b'] },
            ],
          ],
        ],
      },
      'Table(TR(TD(Table(TR(TH(P)))L(LI(LblLBody)))))',
    ],
    [{ tagging: 'presentation', rows: [['a', 'b']] }, 'Div(Div(Div(P)Div(P)))'],
    [{ tagging: 'off', rows: [['a', [{ kind: 'division', tag: 'Sect', children: 'b' }]]] }, 'PSect(P)'],
  ])('%j', async (options, expected) => {
    expect(await shapeOf(options)).toBe(expected);
  });
});

describe('pages', () => {
  test('repeat the head and foot as artifacts', async () => {
    const body = Array.from({ length: 70 }, (_, index) => `row${index}`);
    const pdf = await pdfOf(
      {
        rows: ['first head', ...body, 'last foot'].map((text) => [text]),
        footRows: 1,
        repeatedHead: [['head']],
        repeatedFoot: [['foot']],
      },
      { pageNumbers: false },
    );
    const pages = await linesOf(pdf);
    expect(pages.map((lines) => [lines.find(({ text }) => text !== 'T').text, lines.at(-1).text])).toEqual([
      ['first head', 'foot'],
      ['head', 'foot'],
      ['head', 'last foot'],
    ]);
    expect(tagsOf(await readTags(pdf), 'TR').map(textOf)).toEqual(['first head', ...body, 'last foot']);
  });

  test('set a wide table smaller rather than divide its words', async () => {
    const [[, line]] = await linesOf(await pdfOf({ headerRows: [], rows: [Array(12).fill('1234.56')] }));
    expect(line.text.match(/1234\.56/g)).toHaveLength(12);
  });

  test('divide a row that is taller than one', async () => {
    const texts = ['left '.repeat(900).trim(), 'right '.repeat(500).trim()];
    const pdf = await pdfOf({ rows: [['a', 'b'], texts] }, { pageNumbers: false });
    const pages = await linesOf(pdf);
    expect(pages.length).toBeGreaterThan(1);
    expect(Math.min(...pages.flat().map(({ y }) => y))).toBeGreaterThan(72);
    expect(tagsOf(await readTags(pdf), 'TD').map(textOf)).toEqual(texts);
  });

  test('give columns the width of their content, or the one that is given', async () => {
    const secondColumn = async (widths) =>
      (
        await linesOf(
          await pdfOf({
            widths,
            rows: [
              ['i', null],
              [null, 'x'],
            ],
          }),
        )
      )[0].find(({ text }) => text === 'x').left;
    expect(await secondColumn(undefined)).toBeLessThan(100);
    expect(await secondColumn(['50%'])).toBeCloseTo(72 + 234 + 4.95, 1);
  });
});

describe('a bibliography', () => {
  test('sets labels beside references', async () => {
    const rows = tagsOf(
      await tagged(SAMPLE, { layout: 'table', cite: ['pike1902', 'pike1975'], options: { related: false } }),
      'TR',
    );
    expect(rows.map((row) => row.children.map((cell) => `${cell.type} ${textOf(cell).trim()}`))).toEqual([
      ['TH Label', 'TH Reference'],
      ['TH Pike, Abel. 1902.', 'TD The Compleat Ditcher. London: Spade.'],
      ['TH Pike, Abel. 1975.', 'TD The Ditcher. Leeds: Heron Books.'],
    ]);
  });

  test('has the columns that are named, with their field tags', async () => {
    const root = await tagged(SAMPLE, { columns: ['year', 'author', 'doi'], cite: ['levels2022'], lang: 'de' });
    expect(tagsOf(root, 'TH').map(textOf)).toEqual(['Jahr', 'Verfasser', 'DOI']);
    expect(tagsOf(root, 'TD').map((cell) => all(cell, ({ type }) => type?.startsWith('Bib-'))[0].type)).toEqual([
      'Bib-year',
      'Bib-author',
      'Bib-doi',
    ]);
    expect(() => toDocument(SAMPLE, { columns: ['autor'] })).toThrow('unknown column "autor"; did you mean "author"?');
  });

  test('gets a table of shorthands', async () => {
    const root = await tagged('@book{a, author={Ash, Bo}, title={Newts}, shorthand={NW}} @book{b, title={B}}', {
      shorthands: true,
      style: 'authortitle',
    });
    expect(
      tagsOf(root, 'TR')
        .slice(1)
        .map((row) => row.children.map(textOf)),
    ).toEqual([['NW', 'Ash, Bo. Newts.']]);
    expect(messages(toDocument(SAMPLE, { shorthands: true }))).toEqual([
      expect.stringContaining('no entry has a shorthand'),
    ]);
  });
});
