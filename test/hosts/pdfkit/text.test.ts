import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { readTags } from '../../../src/index.js';
import { addBibliography, Citations } from '../../../src/pdfkit.js';
import { messages, SAMPLE, tagsOf, textOf } from '../../support/index.js';
import { linesOf, linksOf, open, rawText } from '../../support/pdf.js';
import { require } from '../../support/require.js';

const MONO = readFileSync('node_modules/@expo-google-fonts/noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf');
const RAISED = {
  csl: `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
<citation><layout vertical-align="sup"><text variable="citation-number"/></layout></citation>
<bibliography><layout><text variable="citation-number" suffix=". "/><text variable="title"/></layout></bibliography></style>`,
};
const SENTENCE = 'Frogs are heard, says Ash, Birch, and Cedar (2023), and nobody doubts that any more today.';

describe.each(['pdfkit', 'pdfkit-oldest'])('in %s', (name) => {
  function start(options = {}) {
    const doc = new (require(name))({ tagged: true, font: MONO, margin: 40, ...options });
    const citations = new Citations(doc, SAMPLE, { style: options.style });
    const end = () => (doc.end(), buffer(doc));
    return { doc, citations, end };
  }

  function write({ doc, citations }, options, after = ', and nobody doubts that any more today.') {
    doc.text('Frogs are heard, says ', { ...options, continued: true });
    citations.cite('ash2023', { mode: 'textual' });
    doc.text(after, { align: options.align });
  }

  test.each(['left', 'justify', 'center', 'right'])(
    'a citation in text aligned %s breaks at spaces alone, at any width',
    async (align) => {
      const own = start({ size: [600, 14_000] });
      for (let width = 120; width < 460; width += 7) write(own, { width, align });
      const lines = (await linesOf(await own.end())).flat();
      const text = lines.map((line) => line.text.replace(/ +/g, ' ')).join(' ');
      expect(new Set(text.split(/(?<=today\.) /))).toEqual(new Set([SENTENCE]));
    },
  );

  test('justified text keeps the space after a citation, and the caller hears of addText', async () => {
    const own = start();
    write(own, { width: 420, align: 'justify' }, ' and nobody doubts that any more today.');
    expect(messages(own.citations.addList())).toEqual([expect.stringMatching(/addText/)]);
    expect((await linesOf(await own.end()))[0][0].text).toMatch(/\(2023\) +and/);
  });

  test('a raised citation is raised and small, and the text goes on as it was', async () => {
    const { doc, citations, end } = start({ style: RAISED });
    doc.text('Frogs', { continued: true });
    citations.cite('ash2023');
    doc.text(' sing.');
    const page = await (await open(await end())).getPage(1);
    const items = (await page.getTextContent()).items.filter(({ str }) => str.trim());
    expect(items.map(({ transform }) => [transform[0], transform[5] - items[0].transform[5]])).toEqual([
      [12, 0],
      [expect.closeTo(8.64), expect.closeTo(4.56)],
      [12, 0],
    ]);
    expect(await page.getAnnotations()).toHaveLength(1);
  });

  test('a citation that fails leaves the document as it was', async () => {
    const { doc, citations, end } = start({ size: [200, 200] });
    expect(() => citations.cite('moss', { italicFont: 'Nothing' })).toThrow(/italicFont "Nothing"/);
    doc.once('pageAdded', () => {
      throw new Error('no more paper');
    });
    doc.y = 140;
    expect(() => citations.cite(['ash2023', 'moss'])).toThrow('no more paper');
    expect(['addPage', 'goTo'].filter((method) => Object.hasOwn(doc, method))).toEqual([]);
    expect((await end()).length).toBeGreaterThan(0);
  });

  test("addText sets a paragraph in the caller's font, with links to the list and back", async () => {
    const doc = new (require(name))({ tagged: true, font: MONO });
    const citations = new Citations(doc, SAMPLE, { options: { backref: true }, fonts: [MONO] });
    const citation = { kind: 'citation', mode: 'textual', works: ['ash2023'] };
    citations.addText(['Frogs are heard, says ', citation, ', and nobody doubts that any more today.'], {
      fonts: [],
      align: 'center',
    });
    doc.addPage();
    expect(citations.addList({ heading: '' }).diagnostics).toEqual([]);
    doc.end();
    const pdf = await buffer(doc);
    expect(textOf(tagsOf(await readTags(pdf), 'P')[0])).toBe(SENTENCE);
    for (const { left, right } of (await linesOf(pdf))[0]) expect((left + right) / 2).toBeCloseTo(306, 0);
    expect(rawText(pdf)).not.toMatch(/NotoSerif-Regular/);
    const links = await linksOf(pdf);
    expect([links[0].target, links.at(-1).target]).toEqual([
      expect.stringMatching(/^Ash, Bo/),
      expect.stringMatching(/^Frogs/),
    ]);
  });

  test('a list flows through columns, from the one that it is told', async () => {
    const { doc, end } = start({ size: [440, 400] });
    doc.y = 200;
    addBibliography(doc, SAMPLE, {
      columns: 2,
      columnGap: 20,
      firstColumn: 2,
      heading: '',
      style: 'numeric',
      fontSize: 8,
    });
    const pdf = await end();
    const starts = (await linesOf(pdf)).map((lines) => [...new Set(lines.map(({ left }) => (left < 220 ? 1 : 2)))]);
    expect(starts.slice(0, 2)).toEqual([[2], [1, 2]]);
    expect((await linesOf(pdf)).flat().filter(({ left, right }) => left < 220 && right > 210.5)).toEqual([]);
    expect(tagsOf(await readTags(pdf), 'L')).toHaveLength(1);
  });
});

test.each([
  [{ columns: 0 }, /number of columns cannot be 0/],
  [{ columns: '2' }, /option columns cannot be "2"; give a number or an array of strings/],
  [{ columns: 2, firstColumn: 3 }, /first column cannot be 3/],
  [{ columns: 19 }, /no room/],
  [{ fonts: 'Serif' }, /option fonts cannot be "Serif"/],
  [{ style: null }, /option style cannot be null/],
  [{ align: 'middle' }, /alignment cannot be "middle"/],
])('%j is refused', (options, message) => {
  const doc = new (require('pdfkit'))({ tagged: true });
  expect(() => new Citations(doc, SAMPLE).addList(options)).toThrow(message);
});

test('an unknown option is reported', () => {
  const doc = new (require('pdfkit'))({ tagged: true });
  expect(messages(addBibliography(doc, SAMPLE, { colums: 2 }))).toEqual([expect.stringMatching(/"colums".*columns/)]);
});
