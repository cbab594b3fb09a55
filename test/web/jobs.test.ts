import { expect, test } from '@jest/globals';
import { run } from '../../src/web/jobs.js';
import { foreignPdf } from '../support/foreign.js';
import { example, fixture } from '../support/index.js';

const BIB =
  '@book{a, author={Ash, Bo}, title={Newts of Wales}, year=2004} @book{b, author={Elm, Cy}, title={Toads}, year=1999}';
const LATEX = String.raw`\documentclass{article}\usepackage{biblatex}\addbibresource{refs.bib}\begin{document}\input{part}\printbibliography\end{document}`;
const THESIS = foreignPdf([
  ['H1', 'References'],
  ['P', 'Ash, B. (2004). Newts of Wales.'],
]);

async function perform(task, files, choices = {}) {
  const inputs = Object.entries(files).map(([name, content]) => ({ name, content: Buffer.from(content) }));
  return run({ task, files: inputs, choices }, () => undefined);
}
const keysIn = ({ content }) => content.match(/(?<=data-key=")\w+/g);

test.each([
  ['an .aux file', { 'p.aux': '\\citation{b}' }],
  ['an .aux file with a chapter', { 'ch.aux': '\\citation{b}', 'p.aux': '\\@input{parts/ch.aux}' }],
  ['a Markdown paper', { 'p.md': '# T\n\n[@b]' }],
  ['a LaTeX document', { 'part.tex': '\\cite{b}', 'p.tex': LATEX, 'unused.bib': BIB.replace('Toads', 'Other') }],
])('%s selects the entries', async (_, files) => {
  const outcome = await perform('list', { 'refs.bib': BIB, ...files });
  expect([keysIn(outcome), outcome.diagnostics]).toEqual([['b'], []]);
});

test('pasted entries replace the file that a LaTeX document names, and its own style holds', async () => {
  const outcome = await perform(
    'list',
    { 'part.tex': '\\cite{b}', 'p.tex': LATEX, 'pasted text': BIB },
    { style: 'apa' },
  );
  expect([keysIn(outcome), outcome.content.includes('class="numbers"')]).toEqual([['b'], true]);
});

test('a CSL style counts if it is chosen, or named by the paper', async () => {
  const files = { 'refs.bib': BIB, 'n.csl': fixture('csl/numeric.csl') };
  const paper = { 'p.md': '---\ntitle: T\ncsl: styles/n.csl\n---\n[@a]' };
  const outcomes = [
    await perform('list', files),
    await perform('list', files, { style: 'n.csl' }),
    await perform('list', { ...files, ...paper }),
  ];
  expect(outcomes.map(({ content }) => content.includes('class="numbers"'))).toEqual([false, true, true]);
  expect((await perform('list', { 'refs.bib': BIB, ...paper })).diagnostics).toMatchObject([
    { severity: 'error', file: 'styles/n.csl' },
  ]);
});

test('a picture is found without its folder', async () => {
  const { content } = await perform('html', {
    'p.md': '# T\n\n![Badge](figures/b.png)',
    'b.png': example('badge.png'),
  });
  expect(content).toMatch(/^<!DOCTYPE html>[^]*<img /);
});

test.each([
  ['ua-1', '%PDF-1.7'],
  ['ua-2', '%PDF-2.0'],
])('the standard %s is followed', async (standard, header) => {
  const { content } = await perform('pdf', { 'refs.bib': BIB, 'thesis.pdf': THESIS }, { standard });
  expect(Buffer.from(content).toString('latin1', 0, 8)).toBe(header);
});

test('a PDF is retagged, and then gives its tags and its entries', async () => {
  const { content, summary } = await perform('retag', { 'thesis.pdf': THESIS, 'refs.bib': BIB });
  expect(summary).toBe('tagged 1 entry, with 3 fields and 0 expansions; 1 entry has no citation');
  expect((await perform('tags', { 'a.pdf': content })).content).toContain('Bib-title');
  expect((await perform('extract', { 'a.pdf': content, 'refs.bib': BIB })).content).toMatch(/^@book\{a,/);
});

test("a PDF's printed list is parsed, whatever else has been dropped", async () => {
  const pdf = foreignPdf([
    ['H1', 'References'],
    ['P', 'Ash, B. (2004). Newts of Wales. Journal of Ponds, 12(3), 45-67.'],
  ]);
  expect((await perform('parse', { 'refs.bib': BIB, 'a.pdf': pdf })).content).toContain('title = {Newts of {Wales}}');
});

test.each([
  ['extract', { 'refs.bib': BIB }, 'add a PDF'],
  ['list', { 'a.md': '# A', 'b.md': '# B' }, 'Markdown'],
])('%s says what it lacks', async (task, files, message) => {
  expect(await perform(task, files)).toEqual({
    diagnostics: [{ severity: 'error', message: expect.stringContaining(message) }],
  });
});
