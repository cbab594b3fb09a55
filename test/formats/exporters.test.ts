// What databases write where they depart from their format's specification.
import { describe, expect, test } from '@jest/globals';
import { list } from '../support/index.js';
import { entriesOf, entryOf, problemsOf, ris } from '../support/readers.js';

/** The fields of a record, but for its key and title. */
const fieldsOf = (source) => ({ ...entryOf(source), key: undefined, title: undefined });

describe('RIS', () => {
  test.each([
    ['JOUR', 'IS ab6, 100812345|DB Ovid MEDLINE(R)', {}],
    ['JOUR', 'IS 0372347|IS 4|DB Ovid MEDLINE(R)', { number: '4' }],
    ['JOUR', 'IS 2985151r, 6dr', {}],
    ['JOUR', 'IS 1234567', { number: '1234567' }],
    ['JOUR', 'CP 12th Pond Symposium|C7 PII S0000-0000(02)00054-6|AN WOS:1', {}],
    ['JOUR', 'VL v. 7 issue 4', { volume: '7', number: '4' }],
    ['JOUR', 'VL 50(2)', { volume: '50', number: '2' }],
    ['JOUR', 'VL v. 40', { volume: '40' }],
    ['JOUR', 'A4 Elm, Cy', { translator: 'Elm, Cy' }],
    ['JOUR', 'A4 Elm, Cy|DB Ovid MEDLINE(R)', {}],
    ['JOUR', 'SP pp 37-64', { pages: '37--64' }],
    ['JOUR', 'SP S. 37|EP 64', { pages: '37--64' }],
    ['JOUR', 'SP pp. xi-xx', { pages: 'xi--xx' }],
    ['JOUR', 'SP Pages S1-S5', { pages: 'S1--S5' }],
    ['JOUR', 'SP 37-64 pp.', { pages: '37--64' }],
    ['JOUR', 'SP P12', { pages: 'P12' }],
    ['JOUR', 'SP 51P', { pages: '51P' }],
    ['JOUR', 'PG 12-19', { pages: '12--19' }],
    ['JOUR', 'SP no|EP no', {}],
    ['RPRT', 'SP 146p', { pagetotal: '146' }],
    ['BOOK', 'SP x + 497 pp.-x + 497 pp.', { pagetotal: 'x + 497' }],
    ['JOUR', 'PY 2012|Y1 2012/01/05|DA 2012/04/01', { date: '2012-04-01' }],
    ['JOUR', 'Y1 2012|DA APR 5', { date: '2012-04-05' }],
    ['JOUR', 'PY 2012|DA 09', { date: '2012-09' }],
    ['JOUR', 'DA 04 2006', { date: '2006-04' }],
    ['JOUR', 'LA eng ger', { langid: 'english' }],
    ['CHAP', 'BT Ponds|T2 Waters|SN 9780306406157', { booktitle: 'Ponds', series: 'Waters', isbn: '9780306406157' }],
    ['CHAP', 'BT Waters|T2 Ponds|SN 0378-5955', { booktitle: 'Ponds', series: 'Waters', issn: '0378-5955' }],
    ['RPRT', 'AU Ash, Bo, Ed.|AU Elm, Cy, Ed', { editor: 'Ash, Bo and Elm, Cy' }],
    ['BOOK', 'AU Ash, Bo [Ed]', { editor: 'Ash, Bo' }],
    ['RPRT', 'AU Ash, Ed', { author: 'Ash, Ed' }],
    ['JOUR', 'UR ORCID: 0000-0002-1825-0097|UR bo@example.org', {}],
    ['JOUR', 'UR Library|UR //example.org/a', { url: 'https://example.org/a' }],
    ['JOUR', 'DO https://example.org/a', { url: 'https://example.org/a' }],
    ['JOUR', 'DO 10/abc4', { doi: '10/abc4' }],
  ])('%s: %s', (type, lines, fields) => {
    const source = ris(type, `TI Reeds|${lines}`);
    expect(fieldsOf(source)).toEqual({ '@': expect.any(String), ...fields });
    expect(problemsOf(source)).toEqual([]);
  });

  test('the date of the issue beats the day of going online, with a warning', () => {
    const source = ris('JOUR', 'TI Reeds|Y1 2011/05/28|DA 2012/04/01');
    expect(entryOf(source).date).toBe('2012-04-01');
    expect(problemsOf(source)).toEqual([expect.stringContaining('different years')]);
  });
});

describe('names', () => {
  const authors = (line) => entryOf(ris('BOOK', `AU ${line}|TI Reeds`)).author;

  test.each([
    ['Kit R. Gum, Eva S. Oak, Kay J. Yew, Lee A. Box', 'Gum, Kit R. and Oak, Eva S. and Yew, Kay J. and Box, Lee A.'],
    ['K. Gum, E. van Oak', 'Gum, K. and van Oak, E.'],
    ['Kit Gum, Eva Oak, Kay Yew', 'Gum, Kit and Oak, Eva and Yew, Kay'],
    ['Kit R. Gum and Eva Oak', 'Gum, Kit R. and Oak, Eva'],
    ['Gum, K., Oak, E., & Yew, K.', 'Gum, K. and Oak, E. and Yew, K.'],
    ['Gum K., Oak E., Yew K.', 'Gum, K. and Oak, E. and Yew, K.'],
    ['李雨,陈雪,赵青', '李雨 and 陈雪 and 赵青'],
    ['李雨、陈雪', '李雨 and 陈雪'],
    ['김철수, 이영희', '김철수 and 이영희'],
    ['高橋, 和也', '高橋, 和也'],
    ['Vargas Llosa, Jorge Mario', 'Vargas Llosa, Jorge Mario'],
    ['Vargas Llosa, J. Mario', 'Vargas Llosa, J. Mario'],
    ['St. John, Mary Ann', 'St. John, Mary Ann'],
    ['Van Gum, Kit Lee, Jr.', 'Van Gum, Jr., Kit Lee'],
  ])('%s', (line, expected) => {
    expect(authors(line)).toBe(expected);
  });

  test.each([
    ['TODD A.', 'T. A.'],
    ['SWATI B.', 'S. B.'],
    ['JEFF', 'J.'],
    ['RALPH E', 'R. E.'],
    ['HEINZ', 'H.'],
    ['RWPM', 'R. W. P. M.'],
  ])('in capitals, %s has the initials %s', (given, initials) => {
    expect(list(ris('BOOK', `AU GUM, ${given}|TI Reeds|PY 2021`), { style: 'apa' })).toEqual([
      `GUM, ${initials} (2021). Reeds.`,
    ]);
  });
});

describe('EndNote', () => {
  const paper = '%0 Conference Proceedings\n%T Reeds\n%S Findings on Toads\n%Y Fir, Fay\n';

  test('a series stands for the proceedings only where there are none', () => {
    expect(fieldsOf(paper)).toEqual({ '@': 'inproceedings', booktitle: 'Findings on Toads', editor: 'Fir, Fay' });
    expect(entryOf(`${paper}%B Pond Days`)).toMatchObject({ booktitle: 'Pond Days', series: 'Findings on Toads' });
  });

  test("a record's identifier is no DOI", () => {
    const source = '%0 Book\n%T Reeds\n%R oai:example.org:9983\n%U https://example.org/a';
    expect(fieldsOf(source)).toEqual({ '@': 'book', url: 'https://example.org/a' });
    expect(problemsOf(source)).toEqual([expect.stringContaining('a DOI does not have the form')]);
  });
});

test.each([
  ['PT J|SO Pond Letters|PS 411-22', { '@': 'article', journaltitle: 'Pond Letters', pages: '411--422' }],
  ['PT J|BP 3|EP 9|PS 3-9|AW https://example.org/a', { '@': 'article', pages: '3--9', url: 'https://example.org/a' }],
  ['PT B|SO REEDS|PS xii + 300 pp.', { '@': 'book', pagetotal: 'xii + 300' }],
  ['PT B|SO Ponds|PS 3-9', { '@': 'incollection', booktitle: 'Ponds', pages: '3--9' }],
  ['PT B|SO Reeds|DT Article; Book Chapter', { '@': 'incollection', booktitle: 'Reeds' }],
])('Web of Science: %s', (lines, fields) => {
  const source = `${lines.replaceAll('|', '\n')}\nTI Reeds.\nER\n`;
  expect(entryOf(source)).toEqual({ key: expect.any(String), title: 'Reeds', ...fields });
  expect(problemsOf(source)).toEqual([]);
});

test.each([
  [
    'OID EJ1|JT Pond Teacher|DP Article 10 Jan 2019|ISSN EISSN-0378-5955',
    { '@': 'article', journaltitle: 'Pond Teacher', eid: '10', date: '2019-01', issn: '0378-5955' },
  ],
  [
    'OID ED1|JT ProQuest LLC|SO Ed.D. Dissertation, Reed University|ISSN EISSN-|PT Dissertations/Theses',
    { '@': 'thesis', type: 'Ed.D. Dissertation', institution: 'Reed University' },
  ],
  [
    'OID ED1|JT Pond Press|ISBN ISBN-978-0-3064-0615-7|PT Books',
    { '@': 'book', publisher: 'Pond Press', isbn: '978-0-3064-0615-7' },
  ],
  ['OID ED1|JT Pond Trust|AU Ash, Bo, Ed.', { '@': 'report', institution: 'Pond Trust', editor: 'Ash, Bo' }],
  ['OID ED1|JT Grantee Submission|SO Pond Teacher v9 n2 2019', { '@': 'article', journaltitle: 'Pond Teacher' }],
  [
    'OID ED1|JT Online Submission|SO Paper presented at the Pond Meeting (Ely, May 3, 2019)',
    { '@': 'inproceedings', eventtitle: 'Pond Meeting' },
  ],
])('ERIC: %s', (lines, fields) => {
  const source = ['OWN ERIC', 'TI Reeds', ...lines.split('|')].map((line) => line.replace(' ', ' - ')).join('\n');
  expect(fieldsOf(source)).toEqual(fields);
  expect(problemsOf(source)).toEqual([]);
});

describe("Web of Science's table", () => {
  const titles = (source) => entriesOf(source).map(({ title, volume }) => [title, volume]);

  test('may come from a spreadsheet, with a heading, other columns first, and line ends in cells', () => {
    const source = 'My search\nti\tvl\tpy\tso\tpt\n"Reeds\nand\trushes"\t7\t2020\tPonds\tJ\nToads\t8\t2020\tPonds\tJ';
    expect(titles(source)).toEqual([
      ['Reeds and rushes', '7'],
      ['Toads', '8'],
    ]);
    expect(problemsOf(source)).toEqual([expect.stringContaining('above the row of tags')]);
  });

  test('has quotation marks that are only text', () => {
    const source = 'PT\tTI\tVL\tPY\tSO\nJ\t"Reeds\t7\t2020\tPonds"\nJ\tToads\t8\t2020\tPonds\n';
    expect(titles(source).map(([, volume]) => volume)).toEqual(['7', '8']);
  });
});
