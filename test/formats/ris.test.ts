import { describe, expect, test } from '@jest/globals';
import { read, render } from '../../src/index.js';
import { list, STYLES } from '../support/index.js';
import { rawText } from '../support/pdf.js';
import { entriesOf, entryOf, problemsOf, ris } from '../support/readers.js';

describe('types and tags', () => {
  test.each([
    [
      'JOUR',
      'JA Pond Lett|JF Pond Letters|VL 7|IS 2|C7 e62|SN 12345679 (ISSN)',
      'article',
      {
        journaltitle: 'Pond Letters',
        shortjournal: 'Pond Lett',
        volume: '7',
        number: '2',
        eid: 'e62',
        issn: '1234-5679',
      },
    ],
    ['JOUR', 'JO Pond Letters|M1 2', 'article', { journaltitle: 'Pond Letters', number: '2' }],
    ['INPR', 'T2 Pond Letters', 'article', { journaltitle: 'Pond Letters', pubstate: 'inpress' }],
    ['NEWS', 'T2 Fen Times', 'article', { journaltitle: 'Fen Times', entrysubtype: 'newspaper' }],
    [
      'BOOK',
      'AU Ash, Bo|T2 Waters|M1 4|SP 320|A3 Elm, Cy|A4 Oak, Di|ET 2|PB Pond Press|CY Kiel|SN 978-3-16-148410-0',
      'book',
      {
        author: 'Ash, Bo',
        series: 'Waters',
        number: '4',
        pagetotal: '320',
        editor: 'Elm, Cy',
        translator: 'Oak, Di',
        edition: '2',
        publisher: 'Pond Press',
        location: 'Kiel',
        isbn: '978-3-16-148410-0',
      },
    ],
    ['BOOK', 'SP 1|EP 320', 'book', { pagetotal: '320' }],
    ['BOOK', 'SP 45|EP 67', 'book', { pages: '45--67' }],
    ['BOOK', 'A2 Elm, Cy', 'collection', { editor: 'Elm, Cy' }],
    ['EDBOOK', 'AU Elm, Cy', 'collection', { editor: 'Elm, Cy' }],
    [
      'CHAP',
      'T2 Ponds|A2 Elm, Cy|T3 Waters|SV 4|C2 Oak, Di|SP 3|EP 9',
      'incollection',
      { booktitle: 'Ponds', editor: 'Elm, Cy', series: 'Waters', number: '4', bookauthor: 'Oak, Di', pages: '3--9' },
    ],
    ['CHAP', 'BT Ponds|ED Elm, Cy', 'incollection', { booktitle: 'Ponds', editor: 'Elm, Cy' }],
    ['ENCYC', 'T2 Ponds', 'inreference', { booktitle: 'Ponds' }],
    [
      'CONF',
      'C3 Proceedings|T2 Pond Days|C1 Kiel|CY Ely',
      'inproceedings',
      { booktitle: 'Proceedings', eventtitle: 'Pond Days', location: 'Kiel', venue: 'Ely' },
    ],
    [
      'CONF',
      'T2 Proceedings|JO Proceedings|JA Proceedings|VO 3|IS ',
      'inproceedings',
      { booktitle: 'Proceedings', volume: '3' },
    ],
    [
      'THES',
      'PB Fen University|M3 PhD thesis|SP 210',
      'thesis',
      { institution: 'Fen University', type: 'PhD thesis', pagetotal: '210' },
    ],
    ['RPRT', 'PB Fen Trust|SN FT-12', 'report', { institution: 'Fen Trust', number: 'FT-12' }],
    ['RPRT', 'SN 978-3-16-148410-0|M1 12', 'report', { isbn: '978-3-16-148410-0', number: '12' }],
    [
      'ELEC',
      'T2 Pond Site|UR https://example.org/a|Y2 2024/05/01/',
      'online',
      { organization: 'Pond Site', url: 'https://example.org/a', urldate: '2024-05-01' },
    ],
    ['ELEC', 'VL 2024|M1 1 May', 'online', { urldate: '2024-05-01' }],
    ['COMP', 'ET 1.10', 'software', { version: '1.10' }],
    ['DATA', 'PB Fen Archive', 'dataset', { publisher: 'Fen Archive' }],
    ['PAT', 'SN US123|PB Ponds, Inc.', 'patent', { number: 'US123', holder: 'Ponds, Inc.' }],
    ['CASE', 'T2 F.2d|VL 12|SP 345|PB 9th Cir.', 'jurisdiction', { citation: '12 F.2d 345', organization: '9th Cir.' }],
    ['STAT', 'T2 U.S.C.|VL 16|SE 1531', 'legislation', { location: '16 U.S.C. § 1531' }],
    ['GEN', 'JF Pond Letters|VL 7', 'article', { journaltitle: 'Pond Letters', volume: '7' }],
  ])('%s: %s', (type, lines, expected, fields) => {
    const source = ris(type, `TI Reeds|${lines}`);
    expect(entryOf(source)).toEqual({ '@': expected, key: 'k', title: 'Reeds', ...fields });
    expect(problemsOf(source)).toEqual([]);
  });

  const TYPES =
    `ABST ADVS AGGR ANCIENT ART BILL BLOG BOOK CASE CHAP CHART CLSWK COMP CONF CPAPER CTLG DATA DBASE DICT EBOOK ECHAP
    EDBOOK EJOUR ELEC ENCYC EQUA FIGURE GEN GOVDOC GRANT HEAR ICOMM INPR JFULL JOUR LEGAL MANSCPT MAP MGZN MPCT MULTI MUSIC NEWS
    PAMP PAT PCOMM RPRT SER SLIDE SOUND STAND STAT THES UNBILL UNPB VIDEO`.split(/\s+/);

  // These two give no date for a web page.
  test.each(STYLES.filter((style) => style !== 'ieee' && style !== 'nature'))(
    'every type prints its title and year in %s',
    (style) => {
      const printed = TYPES.map((type) => [type, list(ris(type, 'AU Ash, Bo|TI Reeds|PY 2004'), { style })[0]]);
      expect(printed.filter(([, text]) => !/Reeds/.test(text) || !/2004/.test(text))).toEqual([]);
      expect(TYPES.flatMap((type) => problemsOf(ris(type, 'TI Reeds')))).toEqual([]);
    },
  );

  test('a newspaper is cited by its day in APA', () => {
    expect(list(ris('NEWS', 'AU Ash, Bo|TI Reeds|T2 Fen Times|DA 2015/03/04/'), { style: 'apa' })).toEqual([
      'Ash, B. (2015, March 4). Reeds. Fen Times.',
    ]);
  });

  test.each([
    [ris('POND', 'TI Reeds'), 'the type "POND" is unknown'],
    [ris('JOUR', 'TI Reeds|ZZ x'), 'ZZ has no place in an entry of the type @article'],
    [ris('CHAP', 'TI Reeds|A3 Elm, Cy'), 'A3 has no place'],
    [ris('JOUR', 'TI Reeds|TI Rushes'), 'TI is given twice'],
    [ris('JOUR', 'TI Reeds|SN 12'), 'neither an ISBN nor an ISSN'],
    [ris('JOUR', 'TI Reeds|N1 Read this again'), 'the notes in N1 are not printed'],
    [ris('JOUR', 'TI '), 'the record is empty'],
    ['TY  - JOUR\nTI  - Reeds\nER  - \nstray words\n', 'outside any record'],
    ['TY  - JOUR\nTI  - Ree', 'may be cut off'],
    ['TI  - Reeds\nER  - \n', 'has no type'],
  ])('what is not understood is reported: %j', (source, message) => {
    expect(problemsOf(source)).toEqual([expect.stringContaining(message)]);
  });
});

describe('links', () => {
  test.each([
    ['DO https://dx-doi-org.proxy.example.edu/10.1000/a%3Cb', { doi: '10.1000/a<b' }],
    ['L3 10.1000/x', { doi: '10.1000/x' }],
    ['UR https://doi.org/10.1000/x', { doi: '10.1000/x' }],
    ['DO 10.1000/x|UR https://www.scopus.com/inward/record.uri?eid=1', { doi: '10.1000/x' }],
    ['UR https://www.scopus.com/inward/record.uri?eid=1', { url: 'https://www.scopus.com/inward/record.uri?eid=1' }],
    ['UR <Go to ISI>://WOS:0001|Y2 2024/05/01/', {}],
    ['UR https://example.org/a; https://example.org/b', { url: 'https://example.org/a' }],
    ['DB PubMed|AN 123', { eprint: '123', eprinttype: 'pubmed' }],
  ])('%s', (lines, fields) => {
    expect(entryOf(ris('JOUR', lines))).toEqual({ '@': 'article', key: 'k', ...fields });
  });
});

describe('the language', () => {
  test.each([
    ['TI Schilf am Teich|LA German', 'german'],
    ['TI Schilf am Teich|LA ger', 'german'],
    ['TI The reeds of the fen|LA German', undefined],
    ['TI Kamysh|LA Russian', undefined],
    ['TI Камыш|LA rus', 'russian'],
  ])('%s', (lines, langid) => {
    expect(entryOf(ris('JOUR', lines)).langid).toBe(langid);
  });
});

describe('the layout of a file', () => {
  const record = (title) => `TY  - JOUR\nAU  - Ash, Bo\nTI  - ${title}\nPY  - 2004\nER  - \n`;
  const [first, second] = [record('Reeds'), record('Rushes')];

  test.each([
    ['carriage returns', (first + second).replaceAll('\n', '\r')],
    ['doubled line ends', (first + second).replaceAll('\n', '\r\r\n')],
    ['byte order marks', `\ufeff${first}\ufeff${second}`],
    ['no line end between files', first.slice(0, -1) + second],
    ['no ER between records', first.replace('ER  - \n', '') + second],
    ['other spacing', first.replaceAll('  - ', ' - ') + second.replaceAll('  - ', '  -  ')],
    ['numbers and links around records', `1. \n${first}Link to the Ovid Full Text or citation: x\n\n2. \n${second}`],
    ['a banner', `Provider: Pond Press\nContent: text/plain\n\n${first}${second}\x1a`],
  ])('%s', (_, source) => {
    expect(list(source)).toEqual(['Ash, Bo. 2004a. “Reeds.”', '———. 2004b. “Rushes.”']);
    expect(problemsOf(source)).toEqual([]);
  });

  test('a line without a tag goes on from the last, or is a further item of a list', () => {
    const source =
      'TY  - JOUR\nAU  - Ash, Bo\nElm, Cy\nTI  - Reeds in the\nUK - a\n\n   review\nKW  - a\nb\nUR  - https://example.org/a\n/b\nER  -';
    expect(entryOf(source)).toMatchObject({
      author: 'Ash, Bo and Elm, Cy',
      title: 'Reeds in the UK - a review',
      keywords: 'a, b',
      url: 'https://example.org/a/b',
    });
  });

  test('a record has the line that it starts on', () => {
    expect(read(first + second).databases[0].entries.map(({ position }) => position?.line)).toEqual([1, 6]);
  });
});

describe("a database's own remarks", () => {
  const SECRET =
    'N1 RAYYAN-INCLUSION: SECRET|AD SECRET University|RN SECRET|U1 SECRET|LB SECRET|M2 SECRET|AB SECRET|KW SECRET';
  const sources = [
    ris('JOUR', `TI Reeds|A2 Secret, A.|M1 (Ash) SECRET Institute, Reedham, 12 Fen Road|M3 SECRET|C1 SECRET|${SECRET}`),
    ris('CPAPER', `TI Reeds|T2 Proceedings|C3 SECRET University|AN WOS:0001|${SECRET}`),
    ris('BOOK', `TI Reeds|${SECRET}`),
  ];

  test.each(STYLES)('are not printed in %s', (style) => {
    expect(entriesOf(sources)).toHaveLength(3);
    expect(list(sources, { style }).join()).not.toMatch(/secret/i);
  });

  test('are not in the PDF, or in the source that it carries', async () => {
    const text = rawText((await render(sources, { attachSource: true })).pdf);
    expect(text).toContain('@inproceedings');
    expect(text).not.toMatch(/secret/i);
  });
});

describe("an exporter's own habits", () => {
  test.each([
    ['Ovid', 'JOUR', 'M1 vwt, 1307333|AI x|SP No|EP Specified', {}],
    ['Ovid', 'JOUR', 'M1 101282906', {}],
    [
      'IEEE',
      'JOUR',
      'AU L. Van Gool|AU L. -C. Chen|AU J. Bo Ash',
      { author: 'Van Gool, L. and Chen, L.-C. and Ash, J. Bo' },
    ],
    ['Cochrane', 'JOUR', 'IS 1) (no pagination', { number: '1' }],
    ['Cambridge', 'JOUR', 'IS 01|VN 25', { number: '1', volume: '25' }],
    [
      'ScienceDirect',
      'CHAP',
      'T1 Chapter Four - Reeds|T2 Ponds|BT Waters|VL Volume 5',
      { title: 'Reeds', booktitle: 'Ponds', series: 'Waters', volume: '5' },
    ],
    ['Scopus', 'CONF', 'Y2 26 June 2016 through 1 July 2016', { eventdate: '2016-06-26/2016-07-01' }],
    [
      'Web of Science',
      'CPAPER',
      'AU Ash, B|A1 IEEE|PU POND PRESS|PI ELY|AN WOS:1',
      { author: 'Ash, B.', organization: 'IEEE', publisher: 'POND PRESS', location: 'ELY' },
    ],
    [
      'EBSCO',
      'THES',
      'M1 Ph.D.|UR https://proxy.example.edu/login?url=https://example.org/a',
      { type: 'Ph.D.', url: 'https://example.org/a' },
    ],
    ['ProQuest', 'BOOK', 'AU Ash, Bo eds|ET 3rd', { editor: 'Ash, Bo', edition: '3' }],
  ])('%s: %s %s', (_, type, lines, fields) => {
    expect(entryOf(ris(type, lines))).toEqual({ '@': expect.any(String), key: 'k', ...fields });
    expect(problemsOf(ris(type, lines))).toEqual([]);
  });

  test('Springer has the DOI as the key', () => {
    expect(entryOf('TY  - CHAP\nTI  - Reeds\nID  - 10.1000/x_2\nER  - \n').doi).toBe('10.1000/x_2');
  });
});
