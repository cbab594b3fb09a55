// Whatever a producer has made of a reference list, it becomes a list with one item for each reference.
import { describe, expect, test } from '@jest/globals';
import { parse, retag } from '../../src/index.js';
import { foreignPdf, literal, NEW_PAGE } from '../support/foreign.js';
import { tagsOf, textOf } from '../support/index.js';
import { handWritten } from '../support/pdf.js';
import { retagged } from '../support/retagged.js';

const HEADING = ['H1', 'References'];
const ASH = 'Ash, B. (2001). Newts of Wales. Kiel: Ufer. ';
const ELM = 'Elm, C. (1950). Moss on Stones. Oslo: Fjord. ';
const FIR = 'Fir, J. (1960). Ferns of the North. Bern: Aare. ';

/** Text at a place on the page. */
const at = (x, y, text) => ({ paint: `BT/F 9 Tf ${x} ${y} Td ${literal(text)}Tj ET` });

/** The outline of some tags without what is inside each `BibEntry`. */
function shape(tag) {
  if (typeof tag === 'string') return tag.trim();
  return tag.type === 'BibEntry' ? `@${tag.title}` : `${tag.type}[${tag.children.map(shape).join('')}]`;
}

async function run(children, bib, ofFile) {
  const result = await retagged([HEADING, ...children], bib, {}, ofFile);
  return { ...result, shapes: result.tags.children[0].children.slice(1).map(shape) };
}

const item = (key, label) => `LI[${label ? `Lbl[${label}]` : ''}LBody[P[@${key}]]]`;
const PLAIN = `L[${item('ash2001')}${item('elm1950')}${item('fir1960')}]`;
const NUMBERED = `L[${item('ash2001', '[1]')}${item('elm1950', '[2]')}${item('fir1960', '[3]')}]`;
const numbered = [ASH, ELM, FIR].map((text, index) => `[${index + 1}] ${text}`);

describe('a list is made', () => {
  const row = (y, label, text, cell = 'TD') => ['TR', ['TH', ['P', at(20, y, label)]], [cell, ['P', at(50, y, text)]]];
  test.each([
    ['of paragraphs', [ASH, ELM, FIR].map((text) => ['P', text]), PLAIN],
    ['of paragraphs with labels', numbered.map((text) => ['P', text]), NUMBERED],
    ['across empty paragraphs', [ASH, ' ', ELM, ' ', ' ', FIR].map((text) => ['P', text]), PLAIN],
    ['of headings', numbered.map((text) => ['H1', text]), NUMBERED],
    ['of a table of contents', [['TOC', ...numbered.map((text) => ['TOCI', ['P', text]])]], NUMBERED],
    [
      'of a table whose first row is a header',
      [['Table', ['THead', row(700, '[1] ', ASH, 'TH')], ['TBody', row(680, '[2] ', ELM), row(660, '[3] ', FIR)]]],
      NUMBERED,
    ],
    ['of one paragraph with all the references', [['P', ...numbered]], NUMBERED],
    [
      'of one sequence of marked content',
      [['P', { show: numbered.map((text) => `${literal(text)}Tj T*`).join(' ') }]],
      NUMBERED,
    ],
    [
      'of a paragraph for each line',
      numbered.flatMap((text, index) => [
        ['P', at(20, 700 - 24 * index, text.slice(0, 26))],
        ['P', at(35, 689 - 24 * index, text.slice(26))],
      ]),
      NUMBERED,
    ],
    [
      "of a producer's paragraphs whose style is called Biblio",
      numbered.map((text) => ['Biblio', text]),
      NUMBERED.replaceAll('P[', 'Biblio['),
    ],
  ])('%s', async (_, children, expected) => {
    expect((await run(children, undefined, { root: '/RoleMap<</Biblio/P>>' })).shapes).toEqual([expected]);
  });

  test('of endnotes, inside their one note', async () => {
    const { shapes, pdf } = await run([['Note', ...numbered.map((text) => ['P', text])]]);
    expect(shapes).toEqual([`Note[${NUMBERED}]`]);
    expect((await retag(pdf)).summary).toMatchObject({ items: 3, notes: 0 });
  });

  test('inside the one cell that has all the references', async () => {
    const { shapes } = await run([
      ['Table', ['TR', ['TD', ['P', 'Sources '], ...numbered.map((text) => ['P', text])]]],
    ]);
    expect(shapes).toEqual([`Table[TR[TD[P[Sources]${NUMBERED}]]]`]);
  });

  test('and says how it is numbered', async () => {
    const numbering = async (texts, ofFile) => {
      const { pdf } = await run(
        texts.map((text) => ['P', text]),
        undefined,
        ofFile,
      );
      return /ListNumbering \/(\w+)/.exec(Buffer.from(pdf).toString('latin1'))[1];
    };
    expect(await numbering(numbered)).toBe('Decimal');
    expect(await numbering([ASH, ELM, FIR])).toBe('None');
    expect(await numbering([ASH, ELM, FIR], { root: '/Namespaces[]' })).toBe('Description');
  });
});

describe('what is no reference stays outside', () => {
  test('a subheading ends one list, and another follows it', async () => {
    const { shapes } = await run([
      ['H2', 'Books'],
      ['P', numbered[0]],
      ['P', numbered[1]],
      ['H2', 'Reports'],
      ['P', numbered[2]],
    ]);
    expect(shapes).toEqual([
      'H2[Books]',
      `L[${item('ash2001', '[1]')}${item('elm1950', '[2]')}]`,
      'H2[Reports]',
      `L[${item('fir1960', '[3]')}]`,
    ]);
  });

  test('a heading in the paragraph of the first reference', async () => {
    const { tags } = await retagged([['P', 'References ', ...numbered]]);
    expect(tags.children[0].children.map(shape)).toEqual(['P[References]', NUMBERED]);
  });

  test('a figure between two references', async () => {
    const { shapes } = await run([
      ['P', numbered[0]],
      ['Figure/Alt(A newt)', { paint: '9 9 5 5 re f' }],
      ['P', numbered[1]],
      ['P', numbered[2]],
    ]);
    expect(shapes[1]).toBe('Figure[]');
  });

  test('footnotes that are tagged as paragraphs', async () => {
    const prose = 'The survey went on for as long as there was anyone left who could count the newts of the pond. ';
    const PONDS = ['Mill Pond', 'the Long Water', 'Heron Reach', 'Quarry Pool', 'Old Ferry Lake'];
    const pages = [ASH, ELM, FIR, ASH, ELM].flatMap((text, index) => [
      [
        'P',
        ...['Spring', 'Summer', 'Autumn', 'Winter'].map((season) => `${season} at ${PONDS[index]} came late. ${prose}`),
      ],
      ['P', at(20, 72, `[${2 * index + 1}] ${text}`)],
      ['P', at(20, 60, `[${2 * index + 2}] ${FIR}`)],
      NEW_PAGE,
    ]);
    const { pdf } = await retagged([...pages, HEADING, ['P', ASH], ['P', ELM]]);
    expect((await retag(pdf)).summary.items).toBe(2);
    await expect(retag(foreignPdf(pages))).rejects.toThrow('no references are found');
  });
});

describe("the producer's list", () => {
  const list = (...texts) => ['L/T(theirs)', ...texts.map((text) => ['LI', ['LBody', ['P', text]]])];

  test('is kept, and its typed labels become Lbl', async () => {
    const { shapes, tags } = await run([list(...numbered)]);
    expect([shapes, tagsOf(tags, 'L')[0].title]).toEqual([[NUMBERED], 'theirs']);
  });

  test('takes in an address that has a paragraph of its own', async () => {
    const { shapes, tags } = await run([
      list(numbered[0]),
      ['P', 'https://example.org/newts '],
      list(...numbered.slice(1)),
    ]);
    expect(shapes).toEqual([NUMBERED]);
    expect(textOf(tagsOf(tags, 'Bib-url')[0])).toBe('https://example.org/newts');
  });

  test('loses an item that is only the second line of an address', async () => {
    const labelled = (label, y, text) => [
      'LI',
      ['Lbl', at(20, y, label)],
      ['LBody', at(20 + 5 * label.length, y, text)],
    ];
    const { summary } = await run([
      [
        'L',
        labelled('[1] ', 700, ASH),
        labelled('https://example.org/2020', 689, '-newts'),
        labelled('[2] ', 670, ELM),
        labelled('[3] ', 650, FIR),
      ],
    ]);
    expect(summary.items).toBe(3);
  });
});

test('an entry of the source keeps its paragraph whole, whatever the lines look like', async () => {
  const lines = ['[1] Ash, B. (2001). Newts, with a reply to. ', '[2] Oak, P. (1990). Toads. '];
  const children = [
    ['P', ...lines],
    ['P', numbered[2]],
  ];
  const bib = '@book{ash, author = {Ash, Bo}, title = {Newts, with a reply to [2] Oak, P. (1990), Toads}, year = 2001}';
  expect((await run(children)).summary.items).toBe(3);
  expect((await run(children, bib)).shapes).toEqual([`L[${item('ash', '[1]')}${item('fir1960', '[3]')}]`]);
});

test('the language and the ID of a paragraph that is joined to another are kept', async () => {
  const { tags } = await run([
    ['Div/Lang(cy)', ['P', at(20, 700, numbered[0].slice(0, 26))]],
    ['P/Lang(de)', at(35, 689, numbered[0].slice(26))],
    ['P', at(20, 670, numbered[1])],
    ['P', at(20, 650, numbered[2])],
  ]);
  const [first] = tagsOf(tags, 'LI');
  expect([tagsOf(first, 'P')[0].lang, tagsOf(first, 'Span').at(-1).lang]).toEqual(['cy', 'de']);
});

describe('runs of text that each have a replacement text', () => {
  const replaced = (y, text, shown = text) => [`Span/ActualText${literal(text)}`, at(20, y, shown)];

  test('are divided where that only repeats them, and only those that are divided lose it', async () => {
    const { tags, summary } = await retagged([
      ['P', replaced(760, 'Newts live in ponds [1]. '), replaced(750, 'So do toads.')],
      ['H1', at(20, 720, 'References')],
      ['P', ...numbered.map((text, index) => replaced(700 - 20 * index, text))],
    ]);
    expect(tagsOf(tags, 'Lbl').map((label) => textOf(label).trim())).toEqual(['[1]', '[2]', '[3]']);
    expect(tagsOf(tags, 'Bib-title').map(textOf)).toEqual(['Newts of Wales', 'Moss on Stones', 'Ferns of the North']);
    expect(summary.citations).toBe(1);
    expect(tagsOf(tags, 'Span').flatMap(({ actualText }) => actualText ?? [])).toEqual(['So do toads.']);
  });

  test('stay whole where it says something else, and the warning has the page', async () => {
    const { warnings } = await retagged([
      ['P', replaced(760, 'Newts live in ponds [1].', 'Newts live in pools [1].')],
      ['H1', at(20, 720, 'References')],
      ...numbered.map((text, index) => ['P', at(20, 700 - 20 * index, text)]),
    ]);
    expect(warnings[0]).toMatch(/^page 1: the citation "1" cannot be parted/);
  });
});

describe('what cannot be served is said', () => {
  const loose = (y, text) => `EMC BT/F 9 Tf 20 ${y} Td ${literal(text)}Tj ET/Artifact BMC`;

  test('tags that stop before the references', async () => {
    const paint = [loose(700, 'References'), ...numbered.map((text, index) => loose(680 - 20 * index, text))].join(' ');
    const pdf = foreignPdf([['P', 'A thesis on newts'], NEW_PAGE, ['P', { paint }]]);
    await expect(retag(pdf)).rejects.toThrow('the tags stop on page 1, before the 3 references from page 2 on');
  });

  test('tags that are empty, because the mark of a footer is never closed', async () => {
    const lines = ['References', ...numbered].map((text, index) => at(20, 700 - 20 * index, text).paint);
    const paint = `EMC/Artifact<</Type/Pagination>>BDC ${lines.join(' ')}/Span BMC`;
    const pdf = foreignPdf([['P', { paint }]]);
    await expect(retag(pdf)).rejects.toThrow('the PDF has no tags. Either export it again');
    expect((await parse(pdf)).references).toHaveLength(3);
  });

  test('one reference that the tags lack', async () => {
    const { warnings } = await run([
      ['P', at(20, 700, numbered[0]), { paint: loose(680, numbered[1]) }],
      ['P', at(20, 660, numbered[2])],
    ]);
    expect(warnings).toEqual([expect.stringContaining('page 1: [2]: the tags lack some or all of the printed text')]);
  });

  test('references that are all inside a figure, which a tagger is asked to mend', async () => {
    const list = ['References', ...numbered].map((text, index) => ['P', at(20, 700 - 20 * index, text)]);
    const pdf = foreignPdf([['Figure/Alt(logo.png)', ...list]]);
    await expect(retag(pdf)).rejects.toThrow(
      /^the tags have the 3 references from page 1 on inside an element that cannot be divided.*--autotag/,
    );
    expect((await retag(pdf, [], { autotag: () => foreignPdf(list) })).summary.items).toBe(3);
  });

  test('citations that are links to the web, in one warning', async () => {
    const cite = (label) => ['P', 'As is known ', ['Link', label, { link: 'https://example.org/library' }]];
    const { warnings } = await retagged([
      cite('[1]'),
      cite('[2]'),
      cite('[3]'),
      HEADING,
      ...numbered.map((text) => ['P', text]),
    ]);
    expect(warnings).toEqual([expect.stringMatching(/^page 1: the citation "1" and 2 more cannot be parted/)]);
  });

  test('references under one replacement text', async () => {
    const { warnings } = await run([
      ['P', ['Span/Alt(two works)', ...numbered.slice(0, 2)]],
      ['P', numbered[2]],
    ]);
    expect(warnings.slice(0, 2)).toEqual(
      ['[1]', '[2]'].map((label) => expect.stringContaining(`${label}: its tags cannot be parted`)),
    );
  });

  test("a reference in a table's row that has other text too", async () => {
    const row = (y, first, text) => ['TR', ['TD', ['P', at(20, y + 40, first)]], ['TD', ['P', at(20, y, text)]]];
    const { warnings, shapes } = await run([
      ['Table', row(660, 'Books', numbered[0]), row(640, ' ', numbered[1]), row(620, ' ', numbered[2])],
    ]);
    expect(warnings[0]).toContain('[1]: its tags cannot be parted');
    expect(shapes[0]).toMatch(/^Table\[TR\[TD\[P\[Books\]\]TD\[P\[/);
  });

  test('a document without references', async () => {
    await expect(retag(foreignPdf([['P', 'A thesis on newts']]))).rejects.toThrow('no references are found in the PDF');
  });

  test.each([
    ['Arbortext Advanced Print Publisher', 'ask its publisher'],
    ['iText 7.1', 'export it again'],
    ['LuaHBTeX', 'DocumentMetadata'],
    ['MiKTeX pdfTeX-1.40', 'DocumentMetadata'],
    ['Skia/PDF m120 Google Docs Renderer', 'Google Docs'],
    ['Microsoft: Print To PDF', 'printing leaves the tags out'],
    ['macOS Quartz PDFContext Word', 'Best for electronic distribution'],
  ])('an untagged file from %s gets advice that fits', async (producer, advice) => {
    const pdf = handWritten([
      '<</Type/Catalog/Pages 2 0 R>>',
      '<</Type/Pages/Kids[]/Count 0>>',
      `<</Producer(${producer})>>`,
    ]);
    const withInformation = Buffer.from(pdf.toString('latin1').replace('/Root 1 0 R', '$&/Info 3 0 R'), 'latin1');
    await expect(retag(withInformation)).rejects.toThrow(advice);
  });
});

test('a reference is not called missing from the tags because untagged words stand just below it', async () => {
  const titles = ['Newts of Wales', 'Moss on Stones', 'Ferns of the North and of the Islands beyond It'];
  const items = titles.map((title, index) => `${index + 1}. Ash, B. (200${index}). ${title}. Kiel: Ufer and Sons`);
  const label = 'Figure of ponds, ditches, lakes and other waters in which they live';
  const untagged = { paint: `EMC BT/F 9 Tf 30 639 Td (${label})Tj ET /Artifact BMC` };
  const list = ['L', ...items.map((text) => ['LI', ['LBody', text]])];
  const { summary, warnings } = await retagged([['H1', 'References'], list, ['Figure', untagged]]);
  expect([summary.items, warnings.filter((warning) => warning.includes('the tags lack'))]).toEqual([3, []]);
});
