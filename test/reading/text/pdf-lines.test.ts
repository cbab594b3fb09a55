import { describe, expect, test } from '@jest/globals';
import { render } from '../../../src/index.js';
import { readLines } from '../../../src/reading/text/pdf-lines.js';
import { Report } from '../../../src/support/diagnostics.js';
import { foreignPdf } from '../../support/foreign.js';
import { at, pagesPdf, shown, stream } from '../../support/pages.js';

const linesIn = async (pdf, report = new Report()) => (await readLines(pdf, report)).lines;
const textsOf = async (pages, options) => (await linesIn(pagesPdf(pages, options))).map(({ text }) => text);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const line = (operators, font) => shown(50, 300, operators, font);

describe('a line', () => {
  test('has its place, its size and its italics', async () => {
    const page = [
      at(50, 280, 'Works', 'B', 14),
      at(50, 300, '[1]', 'C'),
      shown(90, 300, '(Ash, )Tj/I 10 Tf(Pond Life)Tj/C 10 Tf(.)Tj'),
    ];
    const [heading, entry] = await linesIn(pagesPdf([page]));
    expect(heading).toMatchObject({ text: 'Works', size: 14, isBold: true });
    expect(entry).toEqual({
      ...{ text: '[1] Ash, Pond Life.', italics: [{ start: 9, end: 18 }], page: 1, column: 1, size: 10, isBold: false },
      ...{ left: 50, afterFirstWord: 90, right: 156.28, baseline: 300 },
    });
  });

  test('is italic if it is slanted, and bold if it is stroked', async () => {
    const page = 'BT/R 10 Tf 2 Tr 1 0 0.3 1 50 500 Tm(Reeds)Tj ET';
    expect(await linesIn(pagesPdf([page]))).toMatchObject([
      { italics: [{ start: 0, end: 5 }], isBold: true, size: 10 },
    ]);
  });

  test.each([
    ['strings that touch', at(50, 300, '20') + at(60, 300, '08'), '2008'],
    ['gaps and kerns', line('[(W)80(ater)-200(of)-60(f)]TJ'), 'Water off'],
    ['several spaces', line('( Pond     life )Tj'), 'Pond life'],
    ['a space that takes no room', line('[(Onlin )250(e)]TJ'), 'Online'],
    ['justified text', line('14 Tw(Reeds of fens)Tj'), 'Reeds of fens'],
    ['spaced-out words', line('3 Tc(WORKS CITED)Tj'), 'WORKS CITED'],
    ['a spaced-out name', line('[(by)-500(M)-200(a)-200(n)-180(n)-500(and)]TJ'), 'by Mann and'],
    ['initials', line('[(Tolkien)-250(J)-250(R)-250(R)-250(and)]TJ'), 'Tolkien J R R and'],
    [
      'a stretched address',
      line('[(At:)-400(http)-200(:)-200(/)-200(/)-200(fen)-200(.)-200(org)-400(now)]TJ'),
      'At: http://fen.org now',
    ],
    ['an accent before its letter', line('[(M)-83(\xa8)417(uller)]TJ'), 'Müller'],
    ['an accent after its letter', line('[(Garc)388(\xb8)-55(on)]TJ'), 'Garçon'],
    ['a raised accent', at(51.4, 297.5, '\xb4') + at(50, 300, 'Emile'), 'Émile'],
    ['an accent by itself', line('(O\xb4Neil fen.org/~bo)Tj'), 'O´Neil fen.org/~bo'],
    ['a superscript', line('(2)Tj/R 6 Tf 4 Ts(nd)Tj/R 10 Tf 0 Ts( ed.)Tj'), '2nd ed.'],
    ['replacement text', line('(o)Tj/Span<</ActualText(ffi)>>BDC(XY)Tj EMC(ce)Tj'), 'office'],
    ['a hyphen that is an artifact', line('(Wet)Tj/Artifact BMC(-)Tj EMC'), 'Wet-'],
    ['a soft hyphen that can be seen', line('(1\xad9 Wet\xad)Tj'), '1-9 Wet\u00ad'],
    ['words painted out of order', at(50, 300, 'ab', 'C') + at(74, 300, 'ef', 'C') + at(62, 300, 'cd', 'C'), 'abcdef'],
    ['text painted twice', at(50, 300, 'Little mill') + at(50.3, 300.3, 'Little mill'), 'Little mill'],
    ['letters painted twice', line('[(a)590(a)(l)590(l)(l)590(l)]TJ', 'C'), 'all'],
    ['invisible text', line('3 Tr(Scanned)Tj'), 'Scanned'],
    [
      'a stamp and a watermark',
      `${line('(Reeds)Tj')}BT/R 10 Tf 0 1 -1 0 20 480 Tm(arXiv)Tj 3 3 -3 3 40 490 Tm(DRAFT)Tj ET`,
      'Reeds',
    ],
  ])('is read from %s', async (_, page, text) => {
    expect(await textsOf([page])).toEqual([text]);
  });

  test('in Hebrew is put in the order of reading', async () => {
    const font = '/Subtype/Type1/FirstChar 32/Widths[250]/Encoding<</Differences[97/uni05D0/uni05D1/uni05D2]>>';
    expect(await textsOf([at(50, 300, '.(1999) c ba', 'X')], { font })).toEqual(['אב ג (1999).']);
  });

  test("is read from TeX's bitmap fonts, in units of their own", async () => {
    const font = `/Subtype/Type3/FontMatrix[1 0 0 1 0 0]/FirstChar 0/Widths[${'50 '.repeat(256)}]/Encoding<</Differences[28/a28 101/a101 110/a110 115/a115 255/a255]>>`;
    const lines = await linesIn(pagesPdf([shown(50, 300, '[(\x1cn)-2000(e)-30000(s\xff)]TJ', 'X', 0.1)], { font }));
    expect(lines).toMatchObject([{ text: 'fine sß', size: 10 }]);
  });

  test('is placed through forms, and on a page that is turned and cropped', async () => {
    const form = stream('BT/R 5 Tf(Reeds)Tj -900 0 Td(Cut off)Tj ET', '/Subtype/Form/Matrix[2 0 0 2 0 0]');
    const options = { page: '/Rotate 90/CropBox[10 20 600 800]', forms: '/F 3 0 R', more: [form] };
    const lines = await linesIn(pagesPdf(['0 1 -1 0 310 70 cm/F Do'], options));
    expect(lines).toMatchObject([{ text: 'Reeds', left: 50, baseline: 300, size: 10 }]);
  });
});

const prose = (name, index) => `${name}${index} of the reeds in the fens and`;
const proseOf = (name, count) => times(count, (index) => prose(name, index));
const column = (x, y, name, count) => proseOf(name, count).map((text, index) => at(x, y + 12 * index, text));
const WIDE = 'Text that runs across the whole width of the page, over all of its columns, and then goes on for a while';

describe('columns', () => {
  test('are read in turn, between text of full width', async () => {
    const page = [
      at(50, 250, WIDE),
      column(50, 270, 'a', 7),
      column(200, 270, 'b', 7),
      column(350, 274, 'c', 4),
      at(50, 370, WIDE),
    ];
    const lines = await linesIn(pagesPdf([page]));
    expect(lines.map(({ text }) => text)).toEqual([
      WIDE,
      ...proseOf('a', 7),
      ...proseOf('b', 7),
      ...proseOf('c', 4),
      WIDE,
    ]);
    expect(lines.map((one) => one.column).join('')).toBe('12222222333333344445');
  });

  test('are found if they are painted row by row', async () => {
    const right = column(200, 270, 'b', 8);
    const page = column(50, 270, 'a', 8).map((left, index) => left + right[index]);
    expect(await textsOf([page])).toEqual([...proseOf('a', 8), ...proseOf('b', 8)]);
  });

  test('start afresh for a list below the text', async () => {
    const page = [column(50, 250, 'a', 4), column(200, 250, 'b', 4), column(50, 320, 'c', 4), column(200, 320, 'd', 4)];
    expect(await textsOf([page])).toEqual([...'abcd'].flatMap((name) => proseOf(name, 4)));
  });

  test('go on past gaps that meet, and past a line that is too long', async () => {
    const long = `${prose('x', 0)} on and`;
    const left = [column(50, 250, 'a', 4), at(50, 298, long), column(50, 330, 'b', 4)];
    const texts = await textsOf([[left, column(200, 250, 'c', 5), column(200, 330, 'd', 4)]]);
    expect(texts).toEqual([...proseOf('a', 4), long, ...proseOf('b', 4), ...proseOf('c', 5), ...proseOf('d', 4)]);
  });

  test('keep a heading that starts before the lines under it', async () => {
    const page = [column(50, 250, 'a', 8), at(200, 250, 'References'), column(220, 262, 'b', 7)];
    expect(await textsOf([page])).toEqual([...proseOf('a', 8), 'References', ...proseOf('b', 7)]);
  });

  test('keep the labels that hang before them', async () => {
    const list = (x, name) =>
      times(6, (index) => at(x, 250 + 12 * index, `[${name}]`) + at(x + 30, 250 + 12 * index, prose(name, index)));
    const labelled = (name) => proseOf(name, 6).map((text) => `[${name}] ${text}`);
    expect(await textsOf([[list(50, 'a'), list(240, 'b')]])).toEqual([...labelled('a'), ...labelled('b')]);
  });

  test("are not made by a table's wide first cells, or by a gap in a line", async () => {
    const key = 'Ministry of Ponds 2020';
    const table = times(8, (index) => at(50, 250 + 24 * index, key) + at(170, 250 + 24 * index, WIDE));
    expect(await textsOf([table])).toEqual(times(8, () => `${key} ${WIDE}`));
    const texts = await textsOf([[column(50, 250, 'a', 3), at(200, 262, prose('b', 0))]]);
    expect(texts).toEqual([prose('a', 0), `${prose('a', 1)} ${prose('b', 0)}`, prose('a', 2)]);
  });
});

describe('what is no part of the text', () => {
  const NAMES = [...'abcde'];
  const body = (name) => column(100, 100, name, 8);
  const bodies = NAMES.flatMap((name) => proseOf(name, 8));

  describe('lines that a clip hides', () => {
    const lines = ['Above', 'Seen, and too long for its box', 'Below'].map((text, row) => at(50, 260 + 40 * row, text));
    const SEEN = ['Seen, and too long for its box'];

    test.each([
      ['a rectangle', '40 490 60 30 re W n'],
      ['a path that is scaled', '2 0 0 2 0 0 cm 20 245 m 50 245 l 50 260 l W* n 0.5 0 0 0.5 0 0 cm'],
      ['two shapes', '0 490 600 300 re W n 0 0 600 520 re W n'],
    ])('go, with %s, up to the end of its state', async (_, clip) => {
      expect(await textsOf([[`0 0 9 9 re f q ${clip} `, lines, 'Q ', at(50, 400, 'After')]])).toEqual([
        ...SEEN,
        'After',
      ]);
    });

    test('go from a form, and from a page that is turned', async () => {
      const more = [stream(lines.join(''), '/Subtype/Form/BBox[40 490 100 520]/Matrix[0 1 -1 0 800 0]')];
      expect(await textsOf(['/F Do'], { page: '/Rotate 90', forms: '/F 3 0 R', more })).toEqual(SEEN);
    });
  });

  test('running heads go, and the heading that says the same stays', async () => {
    const heads = ['Methods', 'Methods', 'Results', 'References', 'References'];
    const pages = NAMES.map((name, index) => [
      at(100, 40, heads[index]),
      body(name),
      at(100, 750, `Fen Letters, page ${index + 7} of 30`),
      at(100, 762, 'Ufer'),
    ]);
    pages[3].push(at(100, 80, 'References', 'B'));
    expect(await textsOf(pages)).toEqual(bodies.toSpliced(24, 0, 'References'));
  });

  test('page numbers go, of any kind', async () => {
    const numbers = ['iv', '- 1 -', 'Page 2', '3 / 9', '4'];
    expect(await textsOf(NAMES.map((name, index) => [body(name), at(300, 700 + 15 * index, numbers[index])]))).toEqual(
      bodies,
    );
  });

  test('last lines that are alike stay', async () => {
    const ends = ['Accessed 3 May 2020.', 'Accessed 3 May 2020.', '2019'];
    const doubleSpaced = (texts) => texts.map((text, index) => at(100, 660 + 24 * index, text));
    const pages = ends.map((end, index) => doubleSpaced([...proseOf(NAMES[index], 3), end]));
    expect(await textsOf(pages)).toEqual(ends.flatMap((end, index) => [...proseOf(NAMES[index], 3), end]));
  });

  test('what is marked as pagination goes, and so does a level watermark', async () => {
    const pages = NAMES.map((name) => [body(name), at(90, 136, 'DRAFT', 'B', 60)]);
    pages[0].push(`/Artifact<</Type/Pagination>>BDC ${at(100, 88, 'Once only')} EMC`);
    expect(await textsOf(pages)).toEqual(bodies);
  });

  test.each([1, 5])('line numbers in steps of %i go', async (step) => {
    const numbers = times(15 / step, (index) => at(60, 238 + 24 * step * (index + 1), `${step * (index + 1)}`));
    const page = proseOf('a', 15).map((text, index) => at(100, 262 + 24 * index, text));
    expect(await textsOf([[page, numbers]])).toEqual(proseOf('a', 15));
  });

  test('bare numbers that are labels stay', async () => {
    const labels = (distance) => times(8, (index) => at(70, 250 + distance * index, `${index + 1}`));
    expect(await textsOf([[column(100, 250, 'a', 16), labels(24)]])).toContain(`2 ${prose('a', 2)}`);
    const short = times(8, (index) => at(100, 250 + 12 * index, 'Ash, B. Reeds.'));
    expect(await textsOf([[short, labels(12)]])).toContain('2 Ash, B. Reeds.');
  });
});

describe('tags', () => {
  test('give each line its block, as far as they go', async () => {
    const list = ['L', ['LI', ['LBody', ['P', 'One'], ['P', 'more']]], ['LI', ['LBody', ['BibEntry', 'Two']]]];
    const table = ['Table', ['TR', ['TD', ['P', 'Key']], ['TD', 'Work']]];
    const pdf = foreignPdf(
      [['H1', 'Works'], ['P', 'Some', ['Span', 'text']], list, table, ['TOC', ['TOCI', ['P', 'Fens']]]],
      {
        lang: 'de-CH',
        encode: (content) => content + at(20, 500, 'Untagged', 'F'),
      },
    );
    const { lines, lang } = await readLines(pdf, new Report());
    const blocks = lines.map(({ block }) => block);
    expect(lang).toBe('de-CH');
    expect(blocks.map((block) => block?.role ?? 'none').join(' ')).toBe(
      'heading paragraph paragraph item item entry cell cell contents none',
    );
    expect(blocks.map((block) => blocks.indexOf(block))).toEqual([0, 1, 1, 3, 3, 5, 6, 7, 8, 9]);
    const parents = blocks.map((block) => block?.parent);
    expect(parents.map((parent) => parents.indexOf(parent))).toEqual([0, 0, 0, 3, 3, 3, 6, 6, 8, 0]);
  });

  test("bibtag's own list is read as it is printed", async () => {
    const { pdf } = await render(
      '@book{a, author={Müller, Bo}, title={Efficient Reeds}, publisher={Ufer}, year=2004}',
      { style: 'apa' },
    );
    expect((await linesIn(pdf)).map(({ text, italics, block }) => [text, italics.length, block.role])).toEqual([
      ['References', 0, 'heading'],
      ['Müller, B. (2004). Efficient reeds. Ufer.', 1, 'entry'],
    ]);
  });
});

describe('a file that cannot be read', () => {
  const font = '/Subtype/Type0/Encoding/Identity-H';
  const warningsOf = async (pdf) => {
    const report = new Report();
    await readLines(pdf, report);
    return report.diagnostics.map(({ message }) => message);
  };

  test('is refused if it is a scan, and reported if most of it is', async () => {
    await expect(textsOf(['', at(300, 760, '2')])).rejects.toThrow(/no text.*OCRmyPDF/);
    expect(await warningsOf(pagesPdf([at(50, 300, 'Cover'), '', '']))).toEqual([
      expect.stringMatching(/^2 of the 3 pages.*OCR/),
    ]);
  });

  test('is refused if no font gives its text, and reported if one does not', async () => {
    await expect(textsOf([at(50, 300, 'abcd', 'X')], { font })).rejects.toThrow(/fonts.*OCRmyPDF/);
    const pdf = pagesPdf([at(50, 300, 'Reeds'), at(50, 300, 'abcd', 'X')], { font });
    expect(await warningsOf(pdf)).toEqual([expect.stringMatching(/^page 2: a font does not say/)]);
  });

  test('is read without its tags if those are damaged', async () => {
    const pdf = Buffer.from(
      foreignPdf([['P', 'Reeds']])
        .toString('latin1')
        .replace('/StructTreeRoot 3 0 R', '/StructTreeRoot 0 0 R'),
      'latin1',
    );
    expect(await warningsOf(pdf)).toEqual([expect.stringContaining('its tags cannot be read')]);
  });

  test('is refused if its forms multiply their text, but not if one paints itself', async () => {
    const form = (content) => stream(content, '/Subtype/Form');
    const more = times(9, (index) =>
      form(index < 8 ? `/F${index + 1} Do `.repeat(10) : at(50, 300, 'Reeds'.repeat(99))),
    );
    const forms = times(9, (index) => `/F${index} ${index + 3} 0 R`).join('');
    await expect(textsOf(['/F0 Do'], { more, forms })).rejects.toThrow('far more text');
    expect(await textsOf(['/F Do'], { more: [form(`${at(50, 300, 'Reeds')}/F Do`)], forms: '/F 3 0 R' })).toEqual([
      'Reeds',
    ]);
  });
});
