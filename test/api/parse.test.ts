import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract, openJob, parse, render, toDocument, toHtml, toText } from '../../src/index.js';
import { foreignPdf } from '../support/foreign.js';
import { folderWith, messages, run, SAMPLE, tagged, tagsOf, textOf } from '../support/index.js';
import { docx, field, paragraph, run as wordRun } from '../support/word.js';

const REFERENCES = [
  'Ash, B., & Birch, C. (2019). On the growth of reeds. Journal of Wetland Ecology, 12(3), 45-67.',
  'Cedar, D. (2008). A history of ponds (2nd ed.). London: Penguin.',
  'Elm, F. (2015). Roots in still water. Freshwater Biology, 60(2), 10-20. https://doi.org/10.1000/182',
];
const LIST = `References\n\n${REFERENCES.join('\n')}\n`;
const PROSE = 'It was a dark night. The rain fell, and we went home.\n\nWe slept until 1999, and then woke up.\n';
const THESIS = foreignPdf([
  ['H1', 'Ponds'],
  ['P', 'Reeds grow fast (Ash & Birch, 2019).'],
  ['H1', 'Works cited'],
  ...REFERENCES.map((text) => ['P', text]),
]);
const file = (name, content) => ({ name, content });
const textFrom = async (files, options) =>
  new TextDecoder().decode((await (await openJob(files, options)).finish()).content);

describe('parse', () => {
  test('gives a .bib file with types, names and fields', async () => {
    const { text } = await parse(LIST);
    expect(text.match(/^@.*/gm)).toEqual(['@article{ash2019,', '@book{cedar2008,', '@article{elm2015,']);
    expect(text).toContain('author = {Ash, B. and Birch, C.}');
    expect(text).toContain('pages = {45--67}');
    expect(text).toContain('doi = {10.1000/182}');
    expect(text).not.toContain('note');
  });

  test('gives spans as they are printed, each with a confidence', async () => {
    const { text, references } = await parse(LIST, { format: 'spans' });
    expect(text.trim().split('\n').map(JSON.parse)).toEqual(references);
    expect(references.map((reference) => reference.text)).toEqual(REFERENCES);
    const [{ fields, confidence, line }] = references;
    expect(fields).toContainEqual(['journaltitle', 'Journal of Wetland Ecology']);
    expect([confidence.length, Math.min(...confidence) > 0.5, line]).toEqual([fields.length, true, 3]);
  });

  test.each([
    ['ris', 'SP  - 45'],
    ['csl-json', '"title": "Roots in still water"'],
  ])('writes %s', async (format, part) => expect((await parse(LIST, { format })).text).toContain(part));

  test('finds the list in a PDF', async () => {
    const { references } = await parse(THESIS);
    expect(references.map(({ text, page }) => [text, page])).toEqual(REFERENCES.map((text) => [text, 1]));
  });

  test.each([
    ['prose', PROSE, /no list of references/],
    ['a spreadsheet', '"Authors";"Title";"Year"\n"Ash B.";"Reeds";"2020"\n', /no list of references/],
    ['a .bib file', SAMPLE, /needs no parsing/],
    ['a PDF without a list', foreignPdf([['P', 'Reeds grow fast.']]), /no list of references/],
  ])('refuses %s', async (_, source, message) => expect(parse(source)).rejects.toThrow(message));

  test('reports a sentence among the references', async () => {
    const sentence = 'All of these were found with the help of the librarians, whom I thank very much for their work';
    const text = ['References', REFERENCES[0], sentence, REFERENCES[2]].join('\n\n');
    expect((await parse(file('list.txt', text))).diagnostics).toEqual([
      expect.objectContaining({ file: 'list.txt', message: expect.stringContaining('All of these') }),
    ]);
  });

  test('refuses an unknown format', () => expect(parse(LIST, { format: 'xml' })).rejects.toThrow(/format/));
});

test('an item with names, a title and a year gets no warning, however little punctuation it has', async () => {
  const { references, diagnostics } = await parse(`References
[1] Ash, B. (2001). Newts of Wales. Kiel: Ufer.
[2] Elm, C. (1950). Moss on Stones. Oslo: Fjord.
[3] Jo Fir & Ida Yew “Very Deep Ponds for the Large Scale Breeding of Crested Newts” Journal of Pond Applications (2015)`);
  expect([references.length, diagnostics]).toEqual([3, []]);
});

test('a list with labels is one though its items have few dates and few marks', async () => {
  const { references } = await parse(`References
[1] Bo Ash, Cy Elm: Counting the newts of the smaller ponds of Wales by day and by night
[2] 池田 花子, 森 一郎 : 石の上の苔の成長を自動で推定する試み
[3] 川上 次郎, 林 桜 : 野外で蛙を見分ける方法とその評価`);
  expect(references).toHaveLength(3);
});

describe('a printed list', () => {
  test('keeps its text and heading, and gains fields, expansions and links', async () => {
    const thesis = [file('thesis.pdf', THESIS)];
    expect((await textFrom(thesis, { to: 'text' })).trim().split('\n\n')).toEqual(['Works cited', ...REFERENCES]);
    const html = await textFrom(thesis, { to: 'html' });
    expect(html).toContain('<span class="bib-journaltitle">Freshwater Biology</span>');
    expect(html).toContain('<abbr title="edition">ed.</abbr>');
    expect(html).toContain('href="https://doi.org/10.1000/182"');
  });

  test('is printed anew in a style, with a warning that it was parsed', () => {
    const result = toDocument(file('list.txt', LIST), { style: 'ieee' });
    expect(toText(result.document)).toContain('B. Ash and C. Birch, “On the growth of reeds,”');
    expect(messages(result)).toContainEqual(expect.stringContaining('read from the printed text'));
  });

  test('comes back out of its PDF', async () => {
    const { pdf } = await render(file('list.txt', LIST));
    expect((await extract(pdf)).text).toBe((await parse(LIST)).text);
  });

  test("in bibtag's own PDF is restyled from its tags, not parsed", async () => {
    const { pdf } = await render(SAMPLE, { style: 'authoryear' });
    const job = await openJob([file('a.pdf', pdf)], { to: 'text', style: 'authoryear' });
    expect(messages(await job.finish())).toEqual([]);
  });
});

test('a thebibliography without a .bib file gains fields, and keeps its fonts', async () => {
  const bbl = String.raw`\begin{thebibliography}{9}
\bibitem{ash} B. Ash and C. Birch, On the growth of reeds, \emph{Journal of Wetland Ecology} 12 (2019) 45--67.
\end{thebibliography}`;
  expect(tagsOf(await tagged(bbl), 'Bib-journaltitle').map(textOf)).toEqual(['Journal of Wetland Ecology']);
  expect(toHtml(toDocument(bbl).document)).toMatch(/<(?:em|i)>.*Journal of Wetland Ecology/);
});

test('an item that starts with words of no field keeps its later fields', () => {
  const bbl = String.raw`\begin{thebibliography}{}\makeatletter\def\@biblabel#1{}
\bibitem[Anon(2004)]{a} Anonymous work. \bibinfo{title}{Newts of Wales}.
\end{thebibliography}`;
  expect(toHtml(toDocument(bbl).document)).toContain('<span class="bib-title">Newts of Wales</span>');
});

describe('a Word file', () => {
  const list = ['References', ...REFERENCES].map((text) => paragraph(wordRun(text))).join('');
  const keysOf = ({ text }) => text.match(/(?<=^@\w+\{)[^,]+/gm);

  test('without data has its list parsed', async () =>
    expect(keysOf(await parse(docx(list)))).toEqual(['ash2019', 'cedar2008', 'elm2015']));

  test('with the data of some works has the others parsed, with a warning', async () => {
    const itemData = { type: 'book', title: 'A history of ponds', 'citation-key': 'ash2019' };
    const citation = `ADDIN ZOTERO_ITEM CSL_CITATION ${JSON.stringify({ citationItems: [{ id: 1, itemData }] })}`;
    const result = await parse(docx(paragraph(field(citation)) + list));
    expect(keysOf(result)).toEqual(['ash2019', 'ash2019-2', 'elm2015']);
    expect(messages(result)).toEqual([expect.stringMatching(/no data for "Ash, B.*"Elm, F.*may be wrong/)]);
  });
});

test('extract points to parse if a PDF has nothing for it', () => expect(extract(THESIS)).rejects.toThrow(/parse/));

describe('bibtag parse', () => {
  test.each([
    ['refs.bib', '@article{ash2019'],
    ['refs.ris', 'TY  - JOUR'],
    ['refs.json', '"article-journal"'],
    ['refs.jsonl', '{"text":"Ash, B.'],
  ])('writes %s by its name', (name, part) => {
    const folder = folderWith({ 'list.txt': LIST });
    expect(run(folder, ['parse', 'list.txt', '-o', name]).status).toBe(0);
    expect(readFileSync(join(folder, name), 'utf8')).toContain(part);
  });

  test('with --lines answers each line, even one that is no reference', () => {
    const input = [...REFERENCES, 'and so on'].join('\n');
    const { stdout } = run(folderWith({ 'list.txt': input }), ['parse', 'list.txt', '--lines', '--to', 'spans']);
    expect(String(stdout).trim().split('\n')).toHaveLength(4);
  });

  test.each([
    [['prose.txt'], 1],
    [[], 2],
    [['list.txt', '-o', 'list.txt', '--to', 'bib'], 2],
    [['list.txt', '-o', 'refs.xml'], 2],
  ])('%j ends with %i', (args, status) =>
    expect(run(folderWith({ 'list.txt': LIST, 'prose.txt': PROSE }), ['parse', ...args]).status).toBe(status),
  );
});
