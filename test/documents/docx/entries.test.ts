import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { base64, code, docx, escaped, field, fieldChar, odt, opened, paragraph, run } from '../../support/word.js';

const citing = (...codes) => codes.map((text) => paragraph(field(text))).join('');
const item = (title, more = {}) => ({
  id: 'ITEM-1',
  type: 'book',
  title,
  author: [{ family: 'Ash', given: 'Bo' }],
  issued: { 'date-parts': [[2004]] },
  ...more,
});
const cited = (title, more?) => ({ id: 'ITEM-1', uris: [`http://zotero.org/${title}`], itemData: item(title, more) });
const json = (...citationItems) => JSON.stringify({ citationID: 'MENDELEY_CITATION_0a-1b', citationItems });
const zotero = (...items) => ` ADDIN ZOTERO_ITEM CSL_CITATION ${json(...items)} `;
const elements = (values, prefix = '') =>
  Object.entries(values)
    .map(([name, text]) => `<${prefix}${name}>${text}</${prefix}${name}>`)
    .join('');

describe('Zotero and Mendeley', () => {
  test('give each work once, in the order of reading, without what is deleted', () => {
    const body =
      paragraph(field(zotero(cited('Reeds'))) + '<w:r><w:footnoteReference w:id="1"/></w:r>') +
      paragraph(`<w:del>${field(zotero(cited('Gone')))}</w:del>`) +
      citing(
        `ADDIN CSL_CITATION ${json(cited('Moss'), cited('Reeds'), { ...cited('Moss'), uris: ['other library'] })}`,
      );
    const notes = `<w:footnotes><w:footnote w:id="1">${citing(zotero(cited('Sedges')))}</w:footnote></w:footnotes>`;
    const { entries, titles, problems } = opened(docx(body, { 'word/footnotes.xml': notes }));
    expect(titles).toEqual(['Reeds', 'Sedges', 'Moss']);
    expect(entries.map(({ key }) => key)).toEqual(['ash2004', 'ash2004-2', 'ash2004-3']);
    expect(problems).toEqual([]);
  });

  test('keep a citation key that is valid and new', () => {
    const items = ['reeds', 'reeds', 'a b,c'].map((key, index) => cited(`Part ${index}`, { 'citation-key': key }));
    expect(opened(docx(citing(zotero(...items)))).entries.map(({ key }) => key)).toEqual([
      'reeds',
      'ash2004',
      'ash2004-2',
    ]);
  });

  test('have what cannot be read reported', () => {
    const body = citing(
      zotero(cited('Reeds')).slice(0, -9),
      zotero({ uris: ['lost'] }, { uris: cited('Moss').uris }, cited('Moss', { scale: '1:5' })),
      'ADDIN RW.CITE{{1 Ash}}',
      'ADDIN ZOTERO_BIBL {"uncited":[["added"]]} CSL_BIBLIOGRAPHY',
    );
    expect(opened(docx(body)).problems).toEqual(
      [
        /^error: a citation by Zotero is damaged/,
        /marked RW is not read/,
        /no data for the work "lost"/,
        /"added"/,
        /^warning: ash2004: "scale"/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  const pieces = zotero(cited('Reeds'))
    .replace(' ADDIN ', '')
    .match(/.{1,50}/g)
    .map(escaped);

  test('may cite by bookmarks', () => {
    const properties = pieces.map(
      (piece, index) => `<property name="ZOTERO_BREF_a_${index + 1}"><vt:lpwstr>${piece}</vt:lpwstr></property>`,
    );
    const parts = { 'docProps/custom.xml': `<Properties>${properties.reverse().join('')}</Properties>` };
    expect(opened(docx(paragraph('<w:bookmarkStart w:id="1" w:name="ZOTERO_BREF_a"/>'), parts)).titles).toEqual([
      'Reeds',
    ]);
  });

  test('cite in an .odt by reference marks or bookmarks, and list in a section', () => {
    const properties = pieces.map(
      (piece, index) => `<meta:user-defined meta:name="ZOTERO_BREF_a_${index + 1}">${piece}</meta:user-defined>`,
    );
    const text = `<text:p><text:bookmark-start text:name="ZOTERO_BREF_a"/><text:note><text:note-body><text:p>
      <text:reference-mark-start text:name="${escaped(`ZOTERO_ITEM CSL_CITATION ${json(cited('Moss'))} RNDabc`)}"/></text:p></text:note-body></text:note></text:p>
      <text:section text:name="ZOTERO_BIBL {} CSL_BIBLIOGRAPHY RNDx"><text:p>Ash</text:p></text:section>`;
    const { titles, paragraphs } = opened(
      odt(text, '', { 'meta.xml': `<a><office:meta>${properties.join('')}</office:meta></a>` }),
    );
    expect(titles).toEqual(['Reeds', 'Moss']);
    expect(paragraphs.map(({ madeAs }) => madeAs)).toEqual([undefined, 'bibliography']);
  });

  const tag = `MENDELEY_CITATION_v3_${base64(json(cited('Röhricht')))}`;
  test.each([
    [tag, 'Röhricht'],
    [tag.slice(0, 122), 'Copy'],
    ['MENDELEY_BIBLIOGRAPHY', 'Copy'],
  ])("Mendeley Cite is read from its tag, or else from its add-in's copy", (value, title) => {
    const copy = `<we:webextension><we:properties><we:property name="MENDELEY_CITATIONS" value="${escaped(`[${json(cited('Copy'))}]`)}"/></we:properties></we:webextension>`;
    const body = paragraph(
      `<w:sdt><w:sdtPr><w:tag w:val="${value}"/></w:sdtPr><w:sdtContent>${run('2004')}</w:sdtContent></w:sdt>`,
    );
    expect(opened(docx(body, { 'word/webextensions/webextension1.xml': copy })).titles).toEqual([title]);
  });
});

describe('EndNote', () => {
  const cite = (title, library = 'a') =>
    `<Cite><Author>Ash</Author><RecNum>1</RecNum><record><foreign-keys><key db-id="${library}">1</key></foreign-keys>
    <ref-type name="Book">6</ref-type><titles><title>${title}</title></titles></record></Cite>`;

  test('is read from codes and from data in pieces, and its libraries are kept apart', () => {
    const data = Buffer.from(`<EndNote>${cite('Röhricht', 'b')}${cite('Reeds')}</EndNote>\0`);
    const cut = data.indexOf('ö') + 1;
    const inner = [data.subarray(0, cut), data.subarray(cut)].map(
      (piece) => fieldChar('begin', base64(piece)) + code(' ADDIN EN.CITE.DATA ') + fieldChar('end'),
    );
    const long =
      fieldChar('begin', base64(data.subarray(cut))) +
      code(' ADDIN EN.CITE ') +
      inner.join('') +
      fieldChar('separate') +
      fieldChar('end');
    const body = citing(`ADDIN EN.CITE <EndNote>${cite('Reeds')}</EndNote>`) + paragraph(long);
    expect(opened(docx(body))).toMatchObject({ titles: ['Reeds', 'Röhricht'], problems: [] });
  });

  test('has citations without records reported', () => {
    const { problems } = opened(
      docx(
        citing(
          'ADDIN EN.CITE',
          'ADDIN EN.CITE <EndNote><Cite><Author>Elm</Author><Year>1999</Year><RecNum>4</RecNum></Cite></EndNote>',
        ),
      ),
    );
    expect(problems).toEqual([expect.stringMatching(/EndNote is damaged/), expect.stringMatching(/"Elm 1999 #4"/)]);
  });
});

describe('Citavi', () => {
  const Reference = {
    ReferenceType: 'Contribution',
    Title: 'Reeds',
    Authors: [{ $id: '3', FirstName: 'Bo', MiddleName: 'C.', LastName: 'Ash' }],
    PageRange: '<sp><n>5</n><os>5</os></sp><ep><n>9</n><os>9</os></ep><os>5-9</os>',
    ParentReference: {
      ReferenceType: 'ConferenceProceedings',
      Title: 'Fens',
      Subtitle: 'Papers',
      Year: '2004',
      Editors: [{ $ref: '3' }],
      PlaceOfPublication: 'Ely; Hull',
      Publishers: [{ Name: 'Pond Press' }],
    },
  };
  const placeholder = (reference) => JSON.stringify({ Entries: [{ ReferenceId: 'a', Reference: reference }] });
  const entriesIn = (data) => opened(docx(citing(`ADDIN CitaviPlaceholder{${base64(data)}}`))).entries;

  test.each([placeholder(Reference), gzipSync(placeholder(Reference))])(
    'gives a contribution with its parent (%#)',
    (data) => {
      expect(entriesIn(data)).toEqual([
        {
          '@': 'inproceedings',
          key: 'ash2004',
          title: 'Reeds',
          author: 'Ash, Bo C.',
          editor: 'Ash, Bo C.',
          booktitle: 'Fens',
          booksubtitle: 'Papers',
          date: '2004',
          location: 'Ely and Hull',
          publisher: 'Pond Press',
          pages: '5--9',
        },
      ]);
    },
  );

  test('takes an organisation for the author only where there is no other', () => {
    const Organizations = [{ LastName: 'Fen College' }];
    expect(entriesIn(placeholder({ ReferenceType: 'InternetDocument', Organizations }))).toMatchObject([
      { author: 'Fen College' },
    ]);
    expect(
      entriesIn(placeholder({ ReferenceType: 'Thesis', Organizations, Authors: Reference.Authors })),
    ).toMatchObject([{ author: 'Ash, Bo C.', institution: 'Fen College' }]);
  });

  test('may be XML', () => {
    const reference = elements({
      ReferenceTypeId: 'Book',
      Title: 'Reeds',
      Authors: '<Person><FirstName>Bo</FirstName><LastName>Ash</LastName></Person>',
    });
    const xml = `<Placeholder><Entries><Entry><Reference>${reference}</Reference></Entry></Entries></Placeholder>`;
    const { entries } = opened(
      docx(citing(`ADDIN CITAVI.PLACEHOLDER 01234567-89ab-cdef-0123-456789abcdef ${base64(xml)}`)),
    );
    expect(entries).toEqual([{ '@': 'book', key: 'ash', title: 'Reeds', author: 'Ash, Bo' }]);
  });
});

describe("Word's sources", () => {
  const person = (Last, First) => `<b:Person>${elements({ Last, First }, 'b:')}</b:Person>`;
  const role = (name, ...people) => `<b:${name}><b:NameList>${people.join('')}</b:NameList></b:${name}>`;
  const ASH = person('Ash', 'Bo');
  const sources = (...all) => ({
    'customXml/item1.xml': `<b:Sources>${all.map((values) => `<b:Source>${elements(values, 'b:')}</b:Source>`).join('')}</b:Sources>`,
  });
  const books = sources(...['A', 'B', 'C'].map((Tag) => ({ Tag, SourceType: 'Book', Title: Tag })), {
    Tag: 'Placeholder1',
  });

  test('come in the order of citation, and then those that are only listed', () => {
    const { titles, problems } = opened(docx(citing('CITATION C \\l 1033 \\m B', 'CITATION Placeholder1'), books));
    expect(titles).toEqual(['C', 'B', 'A']);
    expect(problems).toEqual([expect.stringMatching(/no data for the work "Placeholder1"/)]);
  });

  test('that nothing refers to give way to a text that may have a list', () => {
    expect(opened(docx(paragraph(run('Ash, B. (2004). Reeds.')), books))).toMatchObject({
      titles: [],
      problems: [expect.stringMatching(/no citation refers to/)],
    });
    expect(opened(docx(paragraph(run('Notes')), books)).titles).toEqual(['A', 'B', 'C']);
  });

  test.each([
    [
      'JournalArticle',
      { JournalName: 'Pond', Issue: 2, Year: 2004, Month: 'Mai', Day: 6, StandardNumber: '10.1000/a' },
      { '@': 'article', journaltitle: 'Pond', number: '2', date: '2004-05-06', doi: '10.1000/a' },
    ],
    [
      'BookSection',
      {
        BookTitle: 'Fens',
        Author: role('Author', ASH, person('al.', 'et')) + role('Editor', ASH),
        City: 'Ely',
        CountryRegion: 'UK',
      },
      { '@': 'incollection', booktitle: 'Fens', author: 'Ash, Bo and others', editor: 'Ash, Bo', location: 'Ely, UK' },
    ],
    [
      'Book',
      { StandardNumber: 'ISBN 978-3-16-148410-0', Publisher: 'Pond' },
      { '@': 'book', isbn: '978-3-16-148410-0', publisher: 'Pond' },
    ],
    [
      'Report',
      { ThesisType: 'PhD thesis', Institution: 'Fen College' },
      { '@': 'thesis', type: 'PhD thesis', institution: 'Fen College' },
    ],
    [
      'InternetSite',
      {
        Author: '<b:Author><b:Corporate>Fens, Inc.</b:Corporate></b:Author>',
        InternetSiteTitle: 'Pond',
        YearAccessed: 2020,
        MonthAccessed: '03',
        DayAccessed: '4.',
      },
      { '@': 'online', author: 'Fens, Inc.', organization: 'Pond', urldate: '2020-03-04' },
    ],
    [
      'Film',
      { Author: role('Director', ASH) + role('Performer', person('Elm', 'Cy')) },
      { '@': 'video', author: 'Ash, Bo', editora: 'Elm, Cy', editoratype: 'performer' },
    ],
    ['Patent', { Author: role('Inventor', ASH), PatentNumber: 7 }, { '@': 'patent', author: 'Ash, Bo', number: '7' }],
    ['Case', { Court: 'High Court', CaseNumber: 7 }, { '@': 'jurisdiction', institution: 'High Court', number: '7' }],
  ])('of the type %s have their fields', (SourceType, values, fields) => {
    const { entries, problems } = opened(docx(citing('BIBLIOGRAPHY'), sources({ Tag: 'k', SourceType, ...values })));
    expect(entries).toEqual([{ key: 'k', ...fields }]);
    expect(problems).toEqual([]);
  });
});

describe("LibreOffice's citations", () => {
  const mark = (values) =>
    `<text:bibliography-mark ${Object.entries(values)
      .map(([name, text]) => `text:${name}="${text}"`)
      .join(' ')}/>`;
  const inText = (...marks) => opened(odt(`<text:p>${marks.map(mark).join('')}</text:p>`));

  test.each([
    ['Ash B, Elm C, Oak D, Yew E', 'Ash, B. and Elm, C. and Oak, D. and Yew, E.'],
    ['Ash, Bo; Elm, Cy', 'Ash, Bo and Elm, Cy'],
  ])('have their fields, with the authors %s', (author, names) => {
    const work = {
      identifier: 'k',
      'bibliography-type': 'phdthesis',
      author,
      title: 'Reeds',
      school: 'Fen College',
      year: ', 2004',
    };
    expect(inText(work, work).entries).toEqual([
      {
        '@': 'thesis',
        key: 'k',
        author: names,
        title: 'Reeds',
        institution: 'Fen College',
        type: 'phdthesis',
        date: '2004',
      },
    ]);
  });

  test('that were made in Word have no data', () => {
    expect(inText({ identifier: ' CITATION Ash04 ', title: '[4]' })).toMatchObject({
      entries: [],
      problems: [expect.stringMatching(/no data/)],
    });
  });
});
