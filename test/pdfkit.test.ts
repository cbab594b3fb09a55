import { describe, expect, test } from '@jest/globals';
import { buffer } from 'node:stream/consumers';
import { extract, readTags } from '../src/index.js';
import { addBibliography, addContent, Citations } from '../src/pdfkit.js';
import { example, fixture, list, SAMPLE, tagsOf, textOf, UNDASHED } from './support/index.js';
import { linesOf, linksOf, rawText } from './support/pdf.js';
import { require } from './support/require.js';

const FONT = require.resolve('@expo-google-fonts/noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf');

describe.each(['pdfkit', 'pdfkit-oldest'])('in %s', (name) => {
  function start(options = {}) {
    const doc = new (require(name))({ tagged: true, pdfVersion: '1.7', lang: 'en-US', font: FONT, ...options });
    const root = doc.struct('Document');
    doc.addStructure(root);
    const say = (text) => root.add(doc.struct('P', () => doc.text(text)));
    return { doc, root, say, end: () => (doc.end(), buffer(doc)) };
  }

  test("lists flow over pages between the caller's text, and join its tags", async () => {
    const { doc, root, say, end } = start({ size: 'A5' });
    doc.on('pageAdded', () => {
      doc
        .markContent('Artifact')
        .font('Times-Roman')
        .fontSize(7)
        .fillColor('blue')
        .text('Header', 20, 20)
        .endMarkedContent();
    });
    doc.fontSize(10).fillColor('red');
    say('Before');
    const font = doc._font;
    addBibliography(doc, SAMPLE, { parent: root, headingLevel: 2 });
    addBibliography(doc, SAMPLE, { parent: root, style: 'ieee', cite: ['moss'], title: 'More' });
    expect([doc.x, doc._font === font, doc._fontSize, doc._fillColor[0]]).toEqual([72, true, 10, 'red']);
    say('After');
    const pdf = await end();

    const tags = await readTags(pdf);
    expect(tagsOf(tags, 'Document')[0].children.map(({ type, role }) => role ?? type)).toEqual([
      'P',
      'Sect',
      'Sect',
      'P',
    ]);
    expect([tagsOf(tags, 'H2').map(textOf), tagsOf(tags, 'P').map(textOf)]).toEqual([
      ['References'],
      ['Before', 'After'],
    ]);
    expect(tagsOf(tags, 'LI').slice(0, -1).map(textOf)).toEqual(list(SAMPLE, UNDASHED));
    expect(list((await extract(pdf)).text)).toEqual(list(SAMPLE));
    const pages = await linesOf(pdf);
    expect(pages.slice(1).map(([first]) => first.text)).toEqual(pages.slice(1).map(() => 'Header'));
    expect(pages.length).toBeGreaterThan(2);
    expect(Math.max(...pages.flat().map(({ right }) => right))).toBeLessThan(419.6 - 72);
    expect(pages.at(-1).at(-1).y).toBeLessThan(pages.at(-1).at(-2).y - 10);
  });

  test("a list has the given width and the caller's font", async () => {
    const { doc, root, end } = start();
    doc.registerFont('Body', FONT).x = 200;
    addBibliography(doc, SAMPLE, { parent: root, cite: ['moss'], width: 150, fonts: ['Body'], heading: '' });
    const pdf = await end();
    const [lines] = await linesOf(pdf);
    expect([Math.min(...lines.map(({ left }) => left)), Math.max(...lines.map(({ right }) => right)) <= 350]).toEqual([
      200,
      true,
    ]);
    expect(rawText(pdf)).not.toContain('NotoSerif');
  });

  test.each([
    [{ style: 'ieee' }, '[1] [2, p. 3] [1]', ['[1] M. Teal', '[2] B. Ash']],
    [{ style: 'numeric', cite: ['teal2021', 'ash2023'] }, '[2] [1, p. 3] [2]', ['[2] Mina Teal', '[1] Bo Ash']],
    [{ style: { csl: fixture('csl/numeric.csl') } }, '[1] [2] [1]', ['[1] M. Teal', '[2] B. Ash']],
    [
      { options: { backref: true } },
      '(Teal 2021) (Ash, Birch, and Cedar 2023, 3) (Teal 2021)',
      ['Teal, Mina', 'Ash, Bo'],
    ],
  ])('citations with %j link to a later list', async (options, text, targets) => {
    const { doc, root, end } = start({ size: 'A3' });
    const citations = new Citations(doc, SAMPLE, options);
    const parent = doc.struct('P');
    root.add(parent);
    const space = () => parent.add(() => doc.text(' ', { continued: true }));
    citations.cite('teal2021', { parent });
    space();
    citations.cite('ash2023', { parent, locator: 'p. 3' });
    space();
    citations.cite(['teal2021'], { parent, continued: false });
    doc.addPage();
    expect(citations.addList({ parent: root }).diagnostics).toEqual([]);
    const pdf = await end();
    const tags = await readTags(pdf);
    expect([
      textOf(tagsOf(tags, 'P')[0]),
      tagsOf(tagsOf(tags, 'P')[0], 'Link').length,
      tagsOf(tags, 'LI').length,
    ]).toEqual([text, 3, 2]);
    expect((await linksOf(pdf)).slice(0, 2).map(({ target }, index) => target.slice(0, targets[index].length))).toEqual(
      targets,
    );
  });

  test('a citation goes on over a page whose listener writes text', async () => {
    const { doc, root, end } = start({ size: [200, 200], margin: 40 });
    doc.on('pageAdded', () => {
      const { x, y } = doc;
      Object.assign(doc.text('Header', 5, 5, { lineBreak: false }), { x, y });
    });
    doc.y = 140;
    new Citations(doc, SAMPLE).cite(['ash2023', 'moss'], { parent: root, continued: false });
    const [, second] = await linesOf(await end());
    expect(second.map(({ text }) => text)).toEqual(['Header', 'and Cedar 2023;', 'Moss, n.d.)']);
  });

  test('tables and figures can be added', async () => {
    const { doc, root, end } = start();
    addContent(
      doc,
      [{ kind: 'table', rows: [['a'], [[{ kind: 'image', source: example('pond.jpg'), alt: 'Pond' }]]] }],
      { parent: root, lang: 'de' },
    );
    const [table] = tagsOf(await readTags(await end()), 'Table');
    expect([table.lang, tagsOf(table, 'Figure')[0].alt]).toEqual(['de', 'Pond']);
  });

  test('an untagged document is refused, or gets plain text', async () => {
    const doc = new (require(name))();
    expect(() => addBibliography(doc, SAMPLE)).toThrow(/not tagged; create it with \{ tagged: true \}/);
    const citations = new Citations(doc, SAMPLE, { untagged: true });
    citations.cite('moss', { continued: false }).addList();
    doc.end();
    const pdf = await buffer(doc);
    expect(await linksOf(pdf)).toContainEqual({
      page: 1,
      text: 'Moss, no date: Moss, Notes Towards a History of Peat',
      target: expect.stringMatching(/^Moss, Ivo/),
    });
    expect(rawText(pdf)).not.toMatch(/StructTreeRoot|MCID/);
  });

  test('wrong use gets a clear error', () => {
    const { doc, root } = start();
    expect(() => addBibliography({}, SAMPLE)).toThrow(/must be a PDFDocument/);
    expect(() => addBibliography(start({ userPassword: 'x' }).doc, SAMPLE)).toThrow(/encrypted/);
    expect(() => root.add(doc.struct('P', () => addBibliography(doc, SAMPLE)))).toThrow(/marked content open/);
  });
});
