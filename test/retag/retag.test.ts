import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { extract, readTags, render, retag } from '../../src/index.js';
import { foreignPdf, literal, NEW_PAGE, outline } from '../support/foreign.js';
import { SEED, tagsOf, textOf } from '../support/index.js';
import { handWritten, linksOf, open } from '../support/pdf.js';
import { checkIsSound, retagged } from '../support/retagged.js';

const BIB = `@book{reed, author = {Cedar, Dev}, title = {Reeds and Rushes}, year = 1998, url = {http://a.org/r}}
  @book{newt, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001}`;
const [REED, NEWT] = ['Cedar, D. (1998). Reeds and Rushes.', 'Ash, B. (2001). Newts of Wales.'];
const TAGGED_REED = 'author‹Cedar, D.› (year‹1998›). title‹Reeds and Rushes›.';
const HEADING = ['H1', 'References'];
const FIELDS_ONLY = { fieldsOnly: true };

const run = (children, options, bib = BIB) => retagged(children, bib, FIELDS_ONLY, options);

describe('finding entries', () => {
  test('a list needs no heading, and keeps its labels', async () => {
    const item = (label, text) => ['LI', ['Lbl', label], ['LBody', ['P', text]]];
    const { lines, summary } = await run([
      ['L', item('[1]', REED), item('[2]', 'Elm, C. (1950). Moss.'), item('[3]', NEWT)],
    ]);
    expect(lines[0]).toContain(
      `L[LI[Lbl[[1]]LBody[P[@reed[${TAGGED_REED}]]]]LI[Lbl[[2]]LBody[P[Elm, C. (1950). Moss.]]]`,
    );
    expect(summary).toMatchObject({ fields: 6, unmatched: ['[2] Elm, C. (1950). Moss.'] });
  });

  test('sentences, lists of titles and footnotes are no entries', async () => {
    const prose = [
      ['P', 'Cedar (1998) wrote Reeds and Rushes.'],
      ['P', 'Ash (2001) wrote Newts of Wales.'],
      ['L', ['LI', ['LBody', 'Reeds and Rushes']], ['LI', ['LBody', 'Newts of Wales']]],
      ['Note', ['P', REED], ['P', NEWT]],
    ];
    await expect(retag(foreignPdf(prose), BIB, FIELDS_ONLY)).rejects.toThrow('no entry of the bibliography is found');
    const { summary } = await run([...prose, HEADING, ['P', NEWT], ['H1', 'Appendix'], ['P', REED]]);
    expect(summary.entries.map(({ key }) => key)).toEqual(['newt']);
  });

  test('there may be several lists, under subheadings', async () => {
    const { summary } = await run([HEADING, ['H2', 'Plants'], ['P', REED], ['H2', 'Animals'], ['P', NEWT]]);
    expect(summary.entries).toHaveLength(2);
  });

  test('an entry goes on over a page, in one element or in two', async () => {
    const [first, second] = ['Cedar, D. (1998). Reeds ', 'and Rushes.'];
    for (const children of [[['P', first, NEW_PAGE, second]], [['P', first], NEW_PAGE, ['P', second]]])
      expect((await run([HEADING, ...children])).lines).toEqual([`P[@reed[${TAGGED_REED}]]`]);
  });

  test('all the paragraphs of the part on the next page stay in the tags', async () => {
    const item = (...texts) => ['LI', ['LBody', ...texts.map((text) => ['P', text])]];
    const { lines } = await run([HEADING, ['L', item('Cedar, D. (1998). Reeds '), NEW_PAGE, item('and ', 'Rushes.')]]);
    expect(lines).toEqual([`L[LI[LBody[P[@reed[${TAGGED_REED}]]]]]`]);
  });

  test('content whose page is known only to the parent tree stays in the tags', async () => {
    const before = foreignPdf([HEADING, ['P', 'Cedar, D. (1998). Reeds ', NEW_PAGE, 'and Rushes.']]).toString('latin1');
    const bare = before.replace(/(?<=MCID 1>> +)<<.Type.MCR[^>]*>>/, (reference) => '0'.padEnd(reference.length));
    const { pdf } = await retag(Buffer.from(bare, 'latin1'), BIB, FIELDS_ONLY);
    expect(outline((await readTags(pdf)).children[0].children[1])).toBe(`P[@reed[${TAGGED_REED}]]`);
  });

  test("a .bbl file of BibTeX's gives the entries, without fields", async () => {
    const bbl = String.raw`\begin{thebibliography}{9}\bibitem{reed} Cedar, D. (1998). \emph{Reeds and Rushes}.\end{thebibliography}`;
    expect((await run([HEADING, ['P', REED]], {}, bbl)).lines).toEqual([`P[@reed[${REED}]]`]);
  });
});

describe("the producer's elements", () => {
  const start = 'author‹Cedar, D.› (year‹1998›). ';
  test.each([
    [['Cedar, D. (1998). ', ['Em', 'Reeds and Rushes'], '.'], `${start}title‹Em[Reeds and Rushes]›.`],
    [['Cedar, D. (1998). ', ['Em', 'Reeds and Rushes.']], `${start}Em[title‹Reeds and Rushes›.]`],
    [['Cedar, D. (1998). Reeds ', ['Em', 'and Rushes.']], `${start}title‹Reeds ›Em[title‹and Rushes›.]`],
    [
      [
        ['NonStruct', 'Cedar, D. (1998). Reeds '],
        ['NonStruct', 'and Rushes.'],
      ],
      `NonStruct[${start}]title‹NonStruct[Reeds ]NonStruct[and Rushes]›NonStruct[.]`,
    ],
    [[REED, ['Formula/Alt(x)', ' x']], `${TAGGED_REED}Span[Formula[ x]]`],
  ])('stay whole unless they mean nothing: %j', async (children, marked) => {
    const { lines, pdf } = await run([HEADING, ['P', ...children]]);
    expect(lines).toEqual([`P[@reed[${marked}]]`]);
    expect((await extract(pdf)).text).toContain('title = {Reeds and Rushes}');
  });

  test('a BibEntry is used, and keeps its attributes', async () => {
    const { lines, pdf } = await run([
      ['L', ['LI', ['LBody', ['BibEntry/A<</O/Layout/TextIndent 0.123456789>>', REED]]]],
    ]);
    expect(lines).toEqual([`L[LI[LBody[@reed[${TAGGED_REED}]]]]`]);
    expect(
      Buffer.from(pdf)
        .toString('latin1')
        .match(/TextIndent 0.123456789/g),
    ).toHaveLength(2);
  });

  test('a list item gets its LBody, and a link its description, but only in the list', async () => {
    const link = (text) => ['Link', text, { link: 'http://a.org/r' }];
    const { lines, pdf } = await run([
      ['L', ['LI', link('elsewhere')]],
      HEADING,
      ['L', ['LI', ['Lbl', '1.'], `${REED} `, link('http://a.org/r')]],
    ]);
    expect(lines).toEqual([
      'L[LI[Link[elsewhere]]]',
      `L[LI[Lbl[1.]LBody[@reed[${TAGGED_REED} url‹Link[http://a.org/r]›]]]]`,
    ]);
    expect((await linksOf(pdf)).map(({ text }) => text)).toEqual(['', 'http://a.org/r']);
  });

  test('fields are mapped to Span, in a namespace where the file has those', async () => {
    const { tags, pdf } = await run([HEADING, ['P', REED]], { root: '/Namespaces[]' });
    expect(tagsOf(tags, 'Bib-title')).toMatchObject([{ role: 'Span', title: 'title' }]);
    expect(Buffer.from(pdf).toString('latin1')).toMatch(
      /\(urn:bibtag:tags\)\/RoleMapNS <<\/Bib-author \[\/Span \d+ 0 R\]/,
    );
    const tree = await (await (await open(pdf)).getPage(1)).getStructTree();
    expect(JSON.stringify(tree).match(/"Span"/g)).toHaveLength(3);
  });
});

describe('dividing content', () => {
  const text = (y, shown) => `BT/F 9 Tf 20 ${y} Td ${literal(shown)}Tj ET`;
  test.each([
    ['kerned', { show: '[(Ce)-20.123456(dar, D. \\(19)15<39>(8\\). Reeds and Rushes.)]TJ' }],
    ['on new lines', { show: `(Cedar,)Tj ${literal(' D. (1998). Reeds')}' 2 1 ( and Rushes.)"` }],
    [
      'with replacement text',
      { show: `${literal('Cedar, D. (1998). Reeds and Ru')}Tj/Span<</ActualText(sh)>>BDC(#)Tj EMC(es.)Tj` },
    ],
    [
      'with artifacts and rules',
      {
        paint: `${text(500, 'Cedar, D. (1998). Ree')}/Artifact BMC ${text(490, '-')} EMC 20 480 50 1 re f ${text(470, 'ds and Rushes.')}`,
      },
    ],
    ...[
      '/W 1/H 1/BPC 8/CS/G/F/AHx ID 80>EI',
      '/W 5/H 1/BPC 8/CS/G ID  EI (EI',
      '/W 32/H 1/IM true ID  EI \nEI',
      '/W 6/H 1/BPC 8/CS/G/F/RL ID \x05 EI \x81(\x80 EI',
    ].map((image) => [
      `after the inline image ${JSON.stringify(image)}`,
      { paint: `q BI${image} Q ${text(500, REED)}` },
    ]),
    ['in a form', { paint: `${text(500, 'Cedar, ')} q /X0 Do Q` }],
  ])('%s', async (_, child) => {
    const { lines } = await run([HEADING, ['P', child]], { forms: [text(400, 'D. (1998). Reeds and Rushes.')] });
    expect(lines).toEqual([`P[@reed[${TAGGED_REED}]]`]);
  });

  test.each([
    [
      'replacement text',
      [{ paint: text(500, 'Cedar, D. ') }, { show: '(x)Tj', properties: '/ActualText(\\(1998\\). Reeds and Rushes.)' }],
      [],
    ],
    ['a form that is painted twice', [{ paint: `${text(500, 'Cedar, D. ')} /X0 Do` }], [['H1', { paint: '/X0 Do' }]]],
  ])('%s is not divided, which is reported', async (_, children, more) => {
    const { lines, warnings } = await run([HEADING, ['P', ...children], ...more], {
      forms: [text(400, '(1998). Reeds and Rushes.')],
    });
    expect(lines).toEqual(['P[@reed[author‹Cedar, D.› (1998). Reeds and Rushes.]]']);
    expect(warnings).toEqual([expect.stringContaining('title, year cannot be tagged')]);
  });

  test('a path that only clips gets no sequence of its own', async () => {
    const { pdf } = await run([HEADING, ['P', { paint: `q 0 0 900 800 re W* n ${text(500, REED)} Q` }]]);
    const { items } = await (await (await open(pdf)).getPage(1)).getTextContent({ includeMarkedContent: true });
    expect(items.filter(({ id }) => id)).toHaveLength(7);
  });

  test('a form has the font of what paints it', async () => {
    const children = [HEADING, ['P', { paint: '/F 9 Tf /X0 Do' }]];
    const { lines } = await run(children, { forms: [`BT 20 400 Td ${literal(REED)}Tj ET`] });
    expect(lines).toEqual([`P[@reed[${TAGGED_REED}]]`]);
  });

  test('a sequence keeps its replacement text, unless that is a dash for names', async () => {
    const replaced = (words) => ({ show: '(x)Tj', properties: `/ActualText${literal(words)}` });
    const bib = `${BIB} @book{moss, author = {Cedar, Dev}, title = {Moss of Wales}, year = 1999}`;
    const before = foreignPdf([
      HEADING,
      ['P', replaced('Cedar, D.'), REED.slice(9)],
      ['P', replaced('---'), '. (1999). Moss of Wales.'],
    ]);
    const { pdf } = await retag(before, bib);
    await checkIsSound(pdf);
    expect(textOf(await readTags(pdf))).toMatch(/Cedar, D\. \(1998\).*Rushes\.Cedar, Dev\. \(1999\)/);
  });

  test('a sequence that is taken up again keeps its parts in order', async () => {
    const paint = `${text(500, REED.slice(0, 20))} EMC /P<</MCID 1>>BDC ${text(490, REED.slice(20))}`;
    expect((await run([HEADING, ['P', { paint }]])).lines).toEqual([`P[@reed[${TAGGED_REED}]]`]);
  });

  test('however the text is cut into operators and sequences', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(2)), { minLength: 35, maxLength: 35 }),
        async (cuts) => {
          const children = [{ show: '' }];
          let at = 0;
          for (const [length, kind] of cuts) {
            const piece = literal(REED.slice(at, (at += length)));
            if (kind === 0 && REED[at - length - 1] === ' ') children.push({ show: '' });
            children.at(-1).show += kind === 1 ? `${piece}Tj` : `[${piece}-7.5]TJ`;
          }
          expect((await run([HEADING, ['P', ...children]])).lines).toEqual([`P[@reed[${TAGGED_REED}]]`]);
        },
      ),
      { seed: SEED, numRuns: 10 },
    ));
});

describe('other files', () => {
  test('a file from bibtag is left as it is', async () => {
    const { pdf } = await render(BIB);
    const result = await retag(pdf, BIB);
    expect(result.pdf).toBe(pdf);
    expect(result.summary).toMatchObject({ entries: [], ownLists: 1 });
  });

  test.each([
    ['pdfTeX-1.40', String.raw`\DocumentMetadata{tagging=on`],
    ['Typst 0.13', '--no-pdf-tags'],
    ['Skia/PDF m120', 'tagged: true'],
    ['LibreOffice 7.4', 'Universal accessibility'],
    ['Other', 'export it again'],
  ])('an untagged file from %s is refused with advice', async (producer, advice) => {
    const pdf = handWritten([
      '<</Type/Catalog/Pages 2 0 R>>',
      '<</Type/Pages/Kids[]/Count 0>>',
      `<</Producer(${producer})>>`,
    ]);
    const withInformation = Buffer.from(pdf.toString('latin1').replace('/Root 1 0 R', '$&/Info 3 0 R'), 'latin1');
    await expect(retag(withInformation, BIB)).rejects.toThrow(advice);
  });

  test('a signed file is refused', async () => {
    const catalog = '/AcroForm<</Fields[<</FT/Sig/V<</ByteRange[0 1 2 3]>>>>]>>';
    await expect(retag(foreignPdf([HEADING, ['P', REED]], { catalog }), BIB)).rejects.toThrow('the PDF is signed');
  });

  test('permissions count as a signature only if there is one', async () => {
    const retagged = (catalog) => retag(foreignPdf([HEADING, ['P', REED]], { catalog }), BIB);
    await expect(retagged('/Perms<</UR3<</Type/Sig>>>>')).rejects.toThrow('the PDF is signed');
    expect((await retagged('/Perms<<>>')).summary.fields).toBe(3);
  });

  test('names keep their bytes, whatever their encoding', async () => {
    const root = '/RoleMap<</#DCber/H1/#D6ber/P/\xc3\x9cber/Note/\xe4/Sect>>';
    const { pdf, tags } = await run(
      [
        ['#DCber', 'References'],
        ['#D6ber', REED],
        ['\xc3\x9cber', 'x'],
      ],
      { root },
    );
    expect(tags.children[0].children.map(({ type, role }) => `${type} ${role}`)).toEqual([
      'Über H1',
      'Öber P',
      'Über Note',
    ]);
    expect(Buffer.from(pdf).toString('latin1')).toContain('<</#dcber /H1/#d6ber /P/#c3#9cber /Note/#e4 /Sect/Bib-');
  });

  test('the trailer keeps its keys', async () => {
    const keys = '/DocChecksum /0A1B/AdditionalStreams [/text#2fplain 4 0 R]';
    const before = foreignPdf([HEADING, ['P', REED]])
      .toString('latin1')
      .replace('/Root 1 0 R', `$&${keys}`);
    const { pdf } = await retag(Buffer.from(before, 'latin1'), BIB);
    expect(Buffer.from(pdf).toString('latin1', before.length)).toContain(`trailer\n<</Root 1 0 R${keys}/ID[`);
  });

  test('roles are followed through any number of namespaces', async () => {
    const more = [
      '<</NS(urn:a)/RoleMapNS<</list[/ul 6 0 R]/item[/li 6 0 R]>>>>',
      '<</NS(urn:b)/RoleMapNS<</ul/Liste/li[/LI 7 0 R]>>>>',
      '<</NS(http://iso.org/pdf2/ssn)>>',
    ];
    const root = '/Namespaces[5 0 R 6 0 R 7 0 R]/RoleMap<</Liste/L>>';
    const { tags, lines } = await run([HEADING, ['list/NS 5 0 R', ['item/NS 5 0 R', REED]]], { more, root });
    expect(tagsOf(tags, 'list')).toMatchObject([{ role: 'L', children: [{ role: 'LI' }] }]);
    expect(lines).toEqual([`list[item[LBody[@reed[${TAGGED_REED}]]]]`]);
  });

  test('a file with a broken cross-reference table is refused', async () => {
    const broken = foreignPdf([HEADING, ['P', REED]])
      .toString('latin1')
      .replace(/startxref\n\d+/, 'startxref\n7');
    await expect(retag(Buffer.from(broken, 'latin1'), BIB)).rejects.toThrow('repair it first');
  });
});
