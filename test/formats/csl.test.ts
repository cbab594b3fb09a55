import { describe, expect, test } from '@jest/globals';
import { read } from '../../src/index.js';
import { entriesOf, entryOf, problemsOf } from '../support/readers.js';
import { list } from '../support/index.js';

const json = (variables, type = 'book') => JSON.stringify([{ id: 'k', type, title: 'Reeds', ...variables }]);
const ASH = { family: 'Ash', given: 'Bo' };

describe('CSL-JSON', () => {
  const NAMES = `author chair collection-editor compiler composer container-author contributor curator director editor
    editor-translator editorial-director executive-producer guest host illustrator interviewer narrator organizer original-author
    performer producer recipient reviewed-author script-writer series-creator translator`;
  const DATES = 'accessed available-date event-date issued original-date submitted';
  const OTHERS = `abstract annote archive archive_collection archive_location archive-place authority call-number chapter-number
    citation-label collection-number collection-title container-title container-title-short dimensions division DOI edition event
    event-place event-title genre ISBN ISSN issue journalAbbreviation jurisdiction keyword language locator medium note number
    number-of-pages number-of-volumes original-publisher original-publisher-place original-title page page-first part part-title
    PMCID PMID printing publisher publisher-place references reviewed-genre reviewed-title scale section shortTitle source status
    supplement title-short URL version volume volume-title volume-title-short year-suffix`;
  const TYPES =
    `article article-journal article-magazine article-newspaper bill book broadcast chapter classic collection dataset
    document entry entry-dictionary entry-encyclopedia event figure graphic hearing interview legal_case legislation manuscript map
    motion_picture musical_score pamphlet paper-conference patent performance periodical personal_communication post post-weblog
    regulation report review review-book software song speech standard thesis treaty webpage`.split(/\s+/);

  test('every type is known', () => {
    expect(TYPES.flatMap((type) => problemsOf(json({}, type)))).toEqual([]);
  });

  test.each(['book', 'article-journal', 'legal_case', 'song'])(
    'every variable of a %s has a place, or is reported',
    (type) => {
      const values = [
        [NAMES, [{ family: 'X1987' }]],
        [DATES, { 'date-parts': [[1987]] }],
        [OTHERS, 'X1987'],
      ] as const;
      const lost = values.flatMap(([variables, value]) =>
        variables.split(/\s+/).filter((variable) => {
          const source = json({ [variable]: value }, type);
          return !JSON.stringify(entryOf(source)).includes('1987') && problemsOf(source).length === 0;
        }),
      );
      expect(lost).toEqual([]);
    },
  );

  test('of two variables for one field, the second is reported', () => {
    expect(problemsOf(json({ number: 3, 'collection-number': 4 }))).toEqual([
      expect.stringContaining('"collection-number" has no place'),
    ]);
  });

  test.each([
    [{ 'date-parts': [['2020', '3', '4']] }, '2020-03-04'],
    [
      {
        'date-parts': [
          [2015, 14],
          [2016, 16],
        ],
      },
      '2015-22/2016-24',
    ],
    [{ 'date-parts': [[2015, 21]] }, '2015-21'],
    [{ 'date-parts': [[2015]], season: 3 }, '2015-23'],
    [{ 'date-parts': [[2015]], season: 'Winter' }, '2015-24'],
    [{ 'date-parts': [[2015], [0]] }, '2015/'],
    [{ 'date-parts': [[2015], [2015]] }, '2015'],
    [{ 'date-parts': [[-44]], circa: true }, '-0043~'],
    [{ 'date-parts': [2015, 3] }, '2015-03'],
    [{ 'date-parts': [[null]] }, undefined],
    [{ raw: 'May 3, 2004' }, '2004-05-03'],
    [{ year: 2004, month: 5 }, '2004-05'],
    [[{ year: 2004 }, { year: 2006 }], '2004/2006'],
    ['2004-05/2004-07', '2004-05/2004-07'],
    [2004, '2004'],
  ])('the date %j', (issued, expected) => {
    const { date, year } = entryOf(json({ issued }));
    expect(date ?? year).toBe(expected);
    expect(problemsOf(json({ issued }))).toEqual([]);
  });

  test('a day that does not exist is reported', () => {
    const source = json({ issued: { 'date-parts': [[2021, 2, 30]] } });
    expect(entryOf(source).date).toBe('2021-02');
    expect(problemsOf(source)).toEqual([expect.stringContaining('"2021-2-30" does not exist')]);
  });

  test.each([
    [json({ director: [ASH], issued: 2004 }, 'motion_picture'), 'apa', 'Ash, B. (Director). (2004). Reeds.'],
    [
      json({ author: [ASH], illustrator: [{ literal: 'Fen Studio' }], issued: 2004 }),
      'authoryear',
      'Ash, Bo (2004). Reeds. Illustrator Fen Studio.',
    ],
    [
      json({ authority: '9th Cir.', volume: 12, 'container-title': 'F.2d', page: 345, issued: 1993 }, 'legal_case'),
      'apa',
      'Reeds, 12 F.2d 345 (9th Cir. 1993).',
    ],
    [
      json({ archive: 'Fen Archive', archive_location: 'Box 3', issued: 1901 }, 'manuscript'),
      'apa',
      'Reeds. (1901). Box 3, Fen Archive.',
    ],
    [
      json({
        author: [{ family: 'Berg', given: 'JP', 'non-dropping-particle': 'van den' }, { literal: 'others' }],
        issued: 2004,
      }),
      'apa',
      'van den Berg, J. P., et al. (2004). Reeds.',
    ],
  ])('%s', (source, style, expected) => {
    expect(list(source, { style })[0].replaceAll('\u00a0', ' ')).toBe(expected);
  });
});

describe("Zotero's Extra field", () => {
  test('gives variables, and keeps its prose as the note', () => {
    const note =
      'Original Date: 1867\nPublisher: Pond Press\neditor: Elm || Cy\nCitation Key: ash\nOCLC: 12\nSigned copy';
    const source = json({ note, author: [ASH] });
    expect(entryOf(source)).toMatchObject({
      key: 'ash',
      origdate: '1867',
      publisher: 'Pond Press',
      editor: 'Elm, Cy',
      note: 'Signed copy',
    });
    expect(problemsOf(source)).toEqual([]);
  });

  test("replaces only the item's dates and type", () => {
    const source = json({ volume: 1, issued: 2004, note: 'volume: 2\nissued: 2005/2006\n{:type: dataset}' });
    expect(entryOf(source)).toEqual({ '@': 'dataset', key: 'k', title: 'Reeds', volume: '1', date: '2005/2006' });
  });

  test('gives an e-print', () => {
    expect(entryOf(json({ note: 'arXiv:2101.00001 [q-bio]' }))).toMatchObject({
      eprint: '2101.00001',
      eprintclass: 'q-bio',
    });
  });

  test('an unknown key among known ones is reported, and a note with a colon is not', () => {
    expect(problemsOf(json({ note: 'PMID: 1\nShelf: 4' }))).toEqual([expect.stringContaining('"Shelf:"')]);
    expect(entryOf(json({ note: 'Reprint: with corrections' })).note).toBe('Reprint: with corrections');
  });
});

describe('a reply of Crossref', () => {
  const work = {
    DOI: '10.1000/x',
    URL: 'http://dx.doi.org/10.1000/x',
    type: 'book-chapter',
    title: ['Reeds'],
    subtitle: ['A <i>short</i> life'],
    'container-title': ['Waters', 'Ponds'],
    author: [{ ...ASH, sequence: 'first', affiliation: [{ name: 'Fen University' }] }, { name: 'Pond Group' }],
    issued: { 'date-parts': [[2019, 12]] },
    'published-print': { 'date-parts': [[2020]] },
    'reference-count': 3,
  };
  const expected = {
    '@': 'incollection',
    key: '10.1000/x',
    doi: '10.1000/x',
    title: 'Reeds: A \\emphshort life',
    booktitle: 'Ponds',
    series: 'Waters',
    author: 'Ash, Bo and Pond Group',
    date: '2020',
  };

  test.each([
    { status: 'ok', 'message-type': 'work', message: work },
    { 'message-type': 'work', message: work },
    { status: 'ok', 'message-type': 'work-list', message: { items: [work] } },
    work,
  ])('gives its works', (reply) => {
    expect(entriesOf(JSON.stringify(reply))).toEqual([expected]);
    expect(problemsOf(JSON.stringify(reply))).toEqual([]);
  });

  test.each([
    [['', 'Rushes'], 'Rushes'],
    ['Do toads (\n  <i>Bufo</i>\n  ) or\n  <i>Rana</i>\n  -like frogs sing', 'Do toads (Bufo) or Rana-like frogs sing'],
    ['H\n  <sub>2</sub>\n  O, CO\n  <sub>2</sub>\n  Levels and\n  <sup>13</sup>\n  C', 'H₂O, CO₂ Levels and ¹³C'],
    ['Eggs of<i>Bufo bufo</i>in ponds', 'Eggs of Bufo bufo in ponds'],
    ['On $$\\alpha $$\n  <mml:math><mml:mi>α</mml:mi></mml:math>\n  -stable ponds', 'On α-stable ponds'],
    ['On $\\beta$, $k$ and \\(x^2\\)', 'On β, k and x²'],
    ['Save $$ and make $$ at $5 or US$6', 'Save $$ and make $$ at $5 or US$6'],
  ])('has the title %j', (title, expected) => {
    const source = JSON.stringify({ DOI: '10.1000/x', type: 'monograph', title: [title].flat() });
    expect(list(source, { style: 'authortitle' })[0].split('. ')[0]).toBe(expected);
  });

  test('without works is an error', () => {
    expect(() => read('{"status":"failed","message-type":"validation-failure","message":[]}')).toThrow(
      'holds no works',
    );
  });
});

describe('CSL-YAML', () => {
  const item = `- id: k
  type: book
  author:
  - family: Ash
    given: Bo
  issued: 2020-03
  volume: 010
  title: "The *Rana* of [pH]{.nocase} 7, H~2~O and $\\\\sqrt{x}$"
`;

  test.each([`---\nnocite: "[@*]"\nreferences:\n${item}...\n`, `# mine\n${item}`])(
    'is read as pandoc reads it',
    (source) => {
      expect(entriesOf(source)).toEqual([
        {
          '@': 'book',
          key: 'k',
          author: 'Ash, Bo',
          date: '2020-03',
          volume: '010',
          title: 'The \\emphRana of pH 7, H\\textsubscript2O and $\\sqrtx$',
        },
      ]);
    },
  );

  test('has Markdown in its names too', () => {
    expect(entryOf("- {id: k, type: book, title: Reeds, author: [{literal: 'Fen \\[Trust\\]'}]}").author).toBe(
      'Fen [Trust]',
    );
  });

  test('that is not valid is an error with its line', () => {
    expect(() => read('references:\n- id: k\n  title: a: b\n')).toThrow(
      expect.objectContaining({ position: expect.objectContaining({ line: 3 }) }),
    );
  });
});

describe('Hayagriva', () => {
  const source = `reeds:
  type: Article
  title: "{DNA} of reeds"
  author: ["Ash, Bo", "Pond Group"]
  page-range: 7-9
  serial-number: {doi: 10.1000/x}
  url: {value: "https://example.org/a", date: 2024-05-01}
  parent: {title: Pond Letters, volume: 7, issue: 2, date: 2020-03}
rushes:
  type: anthos
  title: {value: Rushes and sedges, short: Rushes}
  affiliated: [{role: Translator, names: "Oak, Di"}]
  parent:
    type: anthology
    title: Ponds
    editor: Elm, Cy
    publisher: {name: Pond Press, location: Kiel}
    parent: {type: anthology, title: Waters, volume: 4}
talk:
  type: article
  title: Sedges
  time-range: 00:57-06:21
  parent: [{type: proceedings, title: Proceedings}, {type: conference, title: Pond Days, location: Ely}]
`;

  test('takes the journal, book, series and conference from the parents', () => {
    expect(entriesOf(source)).toEqual([
      {
        '@': 'article',
        key: 'reeds',
        title: 'DNA of reeds',
        author: 'Ash, Bo and Pond Group',
        pages: '7--9',
        doi: '10.1000/x',
        url: 'https://example.org/a',
        urldate: '2024-05-01',
        journaltitle: 'Pond Letters',
        volume: '7',
        number: '2',
        date: '2020-03',
      },
      {
        '@': 'incollection',
        key: 'rushes',
        title: 'Rushes and sedges',
        shorttitle: 'Rushes',
        translator: 'Oak, Di',
        booktitle: 'Ponds',
        editor: 'Elm, Cy',
        publisher: 'Pond Press',
        location: 'Kiel',
        series: 'Waters',
        number: '4',
      },
      {
        '@': 'inproceedings',
        key: 'talk',
        title: 'Sedges',
        booktitle: 'Proceedings',
        eventtitle: 'Pond Days',
        venue: 'Ely',
      },
    ]);
  });

  const book = (fields) => `k: {type: book, ${fields}}`;

  test.each([
    ['Elm, Jr., Cy', 'Elm, Jr., Cy'],
    ['Elm, Cy, Jr.', 'Elm, Jr., Cy'],
    ['{Reed, Rush}', 'Reed, Rush'],
  ])('the name %s', (name, author) => {
    expect(entryOf(book(`title: Reeds, author: "${name}"`)).author).toBe(author);
  });

  test.each([
    ['$alpha^(1+2) <= RR^10$', 'α¹⁺² ≤ ℝ¹⁰'],
    ['$\\beta_{12}$ and $CO_2$', 'β₁₂ and CO₂'],
    ['{{DNA} tests} of \\{sets\\}', 'DNA tests of {sets}'],
  ])('the title %s', (title, expected) => {
    expect(list(book(`title: '${title}'`), { style: 'authortitle' })[0].replace(/\s/g, ' ')).toBe(`${expected}.`);
  });

  test('an author that is left blank is no fault', () => {
    expect(problemsOf('k:\n  type: book\n  title: Reeds\n  author:\n')).toEqual([]);
  });

  test("a chapter has the date of its book's original, but not the title", () => {
    const reprint = `k: {type: chapter, title: Sedges, parent: {title: Ponds, parent: {type: original, title: Fens, date: 1984}}}`;
    expect(entryOf(reprint)).toEqual({
      '@': 'incollection',
      key: 'k',
      title: 'Sedges',
      booktitle: 'Ponds',
      origdate: '1984',
    });
    expect(problemsOf(reprint)).toEqual([expect.stringContaining('the title "Fens" of a parent')]);
  });

  test.each([
    ['author: {name: Ash, alias: bo}', '"alias"'],
    ['serial-number: {serial: 1, lccn: 2}', '"lccn"'],
    ['publisher: {name: Heron, location: Ely}, location: Kiel', '"location"'],
    ['parent: [{title: Fens}, {title: Ponds}]', '"Ponds"'],
  ])('reports what it leaves out of %s', (fields, name) => {
    expect(problemsOf(book(`title: Reeds, ${fields}`))).toEqual([expect.stringContaining(name)]);
  });

  test('reports a field that has no place, with its entry', () => {
    expect(read(source).diagnostics).toMatchObject([
      { key: 'talk', line: 19, message: expect.stringContaining('"time-range"') },
    ]);
  });
});
