import { describe, expect, test } from '@jest/globals';
import { BibtagError, read } from '../../src/index.js';
import { entriesOf, entryOf, problemsOf, ris } from '../support/readers.js';
import { list } from '../support/index.js';

const ARTICLE = {
  '@': 'article',
  author: 'Ash, Bo C. and Elm, Cy',
  title: 'Reeds of New Zealand and their frogs',
  journaltitle: 'Pond Letters',
  volume: '7',
  number: '2',
  pages: '123--129',
  date: '2020-03',
  doi: '10.1000/x',
};

const PUBMED = `PMID- 101
OWN - NLM
IS  - 1234-5679 (Electronic)
VI  - 7
IP  - 2
DP  - 2020 Mar
TI  - Reeds of New Zealand and
      their frogs.
PG  - 123-9
LID - 10.1000/x [doi]
FAU - Ash, Bo C
AU  - Ash BC
AD  - Fen University. bo@example.org.
FAU - Elm, Cy
AU  - Elm C
LA  - eng
PL  - England
TA  - Pond Lett
JT  - Pond Letters
MH  - Animals
`;

const ENDNOTE = `%0 Journal Article
%T Reeds of New Zealand
and their frogs
%A Ash, Bo C
%A Elm, Cy
%J Pond Letters
%V 7
%N 2
%P 123-129
%D 2020
%8 Mar
%R 10.1000/x
%+ Fen University
`;

const styled = (text, face = 'normal') => `<style face="${face}" font="default" size="100%">${text}</style>`;
const xml = (...records) =>
  `<?xml version="1.0" encoding="UTF-8" ?><xml><records>${records.map((record) => `<record>${record}</record>`).join('\n')}</records></xml>`;
const XML_RECORD = `<database name="a.enl">a.enl</database><rec-number>4</rec-number><ref-type name="Journal Article">17</ref-type>
  <contributors><authors><author>${styled('Ash, Bo C')}</author><author>${styled('Elm, Cy')}</author></authors></contributors>
  <titles><title>${styled('Reeds of New Zealand and their frogs')}</title><secondary-title>${styled('Pond Letters')}</secondary-title></titles>
  <periodical><full-title>${styled('Pond Letters')}</full-title></periodical><pages>${styled('123-9')}</pages><volume>7</volume>
  <number>2</number><dates><year>${styled('2020')}</year><pub-dates><date>${styled('Mar')}</date></pub-dates></dates><urls></urls>
  <electronic-resource-num>${styled('10.1000/x')}</electronic-resource-num>`;

const WEB_OF_SCIENCE = `FN Clarivate Analytics Web of Science
VR 1.0
PT J
AU Ash, BC
   Elm, C
AF Ash, Bo C.
   Elm, Cy
TI Reeds of New Zealand and
   their frogs
SO Pond Letters
C1 [Ash, Bo C.] Fen Univ, Reedham, England.
CR Oak D, 1999, POND LETT, V1, P1
PU POND PRESS
PD MAR
PY 2020
VL 7
IS 2
BP 123
EP 129
DI 10.1000/x
UT WOS:0001
ER

EF
`;
const TABLE = `PT\tAU\tAF\tTI\tSO\tVL\tIS\tBP\tEP\tPY\tPD\tDI\tTC
J\tAsh, BC; Elm, C\tAsh, Bo C.; Elm, Cy\tReeds of New Zealand and their frogs\tPond Letters\t7\t2\t123\t129\t2020\tMAR\t10.1000/x\t4
`;

describe.each([
  ['PubMed', PUBMED],
  ['EndNote', ENDNOTE],
  ['EndNote XML', xml(XML_RECORD)],
  ['Web of Science', WEB_OF_SCIENCE],
  ["Web of Science's table", TABLE],
])('%s', (_, source) => {
  test('gives every field of an article', () => {
    expect(entriesOf(source)).toMatchObject([ARTICLE]);
    expect(problemsOf(source)).toEqual([]);
  });

  test('may be joined, with byte order marks and Windows line ends', () => {
    const other = source.replace('Reeds', 'Rushes').replace(/101|0001/, '102');
    const joined = `\ufeff${source}\ufeff${other}`.replaceAll('\n', '\r\n');
    expect(entriesOf(joined).map(({ title }) => title?.split(' ')[0])).toEqual(['Reeds', 'Rushes']);
    expect(problemsOf(joined)).toEqual([]);
  });
});

describe('PubMed', () => {
  test('a translated title follows the original', () => {
    const source =
      'PMID- 1\nTI  - [Reeds].\nTT  - Schilf.\nLA  - ger\nAU  - Ash BC Jr\nCN  - Pond Study Group\nDP  - 2020\nLID - e62 [pii]\nJT  - Teich';
    expect(entryOf(source)).toMatchObject({ key: 'pmid1', langid: 'german', eprint: '1' });
    expect(list(source, { style: 'apa' })).toEqual([
      'Ash, B. C., Jr, & Pond Study Group. (2020). Schilf [Reeds]. Teich, Article e62.',
    ]);
  });

  test('a chapter of a book', () => {
    expect(
      entryOf(
        'PMID- 1\nPB  - Pond Press\nDP  - 2020\nTI  - Reeds\nBTI - Ponds\nFED - Elm, Cy\nED  - Elm C\nPL  - Kiel',
      ),
    ).toMatchObject({
      '@': 'incollection',
      booktitle: 'Ponds',
      editor: 'Elm, Cy',
      location: 'Kiel',
    });
  });
});

describe('EndNote', () => {
  test('a label is the key only if it looks like one', () => {
    const keys = entriesOf('%0 Book\n%T Reeds\n%F ash2004\n\n%0 Book\n%T Rushes\n%F include').map(({ key }) => key);
    expect(keys).toEqual(['ash2004', 'rushes']);
  });

  test('a section of a book', () => {
    expect(
      entryOf('%0 Book Section\n%T Reeds\n%B Ponds\n%E Elm, Cy\n%S Waters\n%N 4\n%I Pond Press\n%& 3'),
    ).toMatchObject({
      '@': 'incollection',
      booktitle: 'Ponds',
      editor: 'Elm, Cy',
      series: 'Waters',
      number: '4',
      chapter: '3',
    });
  });

  test('a message names the tag as the file has it', () => {
    expect(problemsOf('%0 Book Section\n%T Reeds\n%Y Elm, Cy')).toEqual([expect.stringMatching(/^%Y has no place/)]);
    expect(problemsOf(xml(`${XML_RECORD}<pond>x</pond>`))).toEqual([expect.stringMatching(/^<pond> has no place/)]);
  });

  test('XML keeps the faces of a title', () => {
    const record = `<ref-type>6</ref-type><titles><title>${styled('On ')}${styled('Rana', 'italic')}${styled(' &amp; newts')}</title></titles>`;
    expect(entryOf(xml(record))).toMatchObject({ '@': 'book', title: 'On \\emphRana \\& newts' });
  });

  test('a broken record of XML costs only itself', () => {
    const source = xml('<titles><title>Ponds</titles>', XML_RECORD);
    expect(entriesOf(source)).toMatchObject([ARTICLE]);
    expect(read(source).diagnostics[0]).toMatchObject({ severity: 'error', line: 1 });
  });
});

describe('Web of Science', () => {
  test('a paper in proceedings', () => {
    const source =
      'PT C\nAU Ash, B\nBE Elm, C\nTI Reeds\nSO PONDS 2019\nCT Pond Days\nCY MAY 12-15, 2019\nCL Ely\nPY 2019\nAR 62\nER\n';
    expect(entryOf(source)).toMatchObject({
      '@': 'inproceedings',
      booktitle: 'PONDS 2019',
      editor: 'Elm, C.',
      eventtitle: 'Pond Days',
      eventdate: '2019-05-12/2019-05-15',
      venue: 'Ely',
      eid: '62',
    });
  });

  test('an article that has no issue yet has the date on which it went online', () => {
    expect(entryOf('PT J\nTI Reeds\nEA JAN 2024\nER\n').date).toBe('2024-01');
  });
});

describe('recognising a format', () => {
  test.each([
    ['prose', 'Ash wrote on reeds in 2020, and on much else that grows in a pond.\n% see also\n'],
    ['other XML', '<?xml version="1.0"?>\n<mods><titleInfo>a@b(c)</titleInfo></mods>'],
    ['HTML', '<!DOCTYPE html><style>\n@media (min-width: 1px) {}\n</style>'],
    ['a spreadsheet', 'Authors,Title,Year\nAsh,Reeds,2020\n'],
    ['other YAML', 'name: pond\ntype: module\nsteps:\n  - run: make\n'],
    ['other JSON', '{"name": "pond", "version": "1.0.0"}'],
    ['EndNote XML without records', '<xml><records></records></xml>'],
    ['a LaTeX document', '% paper\n\\documentclass{article}\n\\begin{document}x\\end{document}'],
  ])('%s is an error', (_, source) => {
    expect(() => read(source)).toThrow(BibtagError);
  });

  test('a .bib file may start with front matter, or with a comment that looks like a tag', () => {
    for (const head of ['---\ntitle: Papers\n---\n', '%0 entries were lost\n', 'Note: mine\n'])
      expect(entriesOf(`${head}@book{a, title={Reeds}}`)).toEqual([{ '@': 'book', key: 'a', title: 'Reeds' }]);
  });

  test('a second format in a file is an error', () => {
    const { diagnostics } = read(`@book{a, title={Reeds}}\n${ris('BOOK', 'TI Rushes')}`);
    expect(diagnostics).toMatchObject([
      { severity: 'error', line: 2, message: expect.stringContaining('the RIS here is not read') },
    ]);
  });
});
