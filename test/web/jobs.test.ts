import { expect, test } from '@jest/globals';
import { listStyles } from '../../src/index.js';
import { run } from '../../src/web/jobs.js';
import { STYLE_NAMES } from '../../src/web/style-names.js';
import { example, fixture } from '../support/index.js';

const BIB =
  '@book{a, author={Ash, Bo}, title={Newts of Wales}, year=2004} @book{b, author={Elm, Cy}, title={Toads}, year=1999}';
const LATEX = String.raw`\documentclass{article}\usepackage{biblatex}\addbibresource{refs.bib}\begin{document}\input{part}\printbibliography\end{document}`;
const paper = (body, front = '') => `---\ntitle: T\n${front}\n---\n\n${body}`;
const PRINTED = 'Ash, B. (2019). On the growth of reeds. Journal of Wetland Ecology, 12(3), 45-67.';

async function perform(task, files, choices = {}, place = undefined) {
  const inputs = Object.entries(files).map(([name, content]) => ({ name, content: Buffer.from(content) }));
  return run({ task, files: inputs, choices, place }, () => undefined);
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
  const { content } = await perform('pdf', { 'refs.bib': BIB }, { standard });
  expect(Buffer.from(content).toString('latin1', 0, 8)).toBe(header);
});

const STRAYS = {
  'frog.gif': 'GIF89a\0\0\x01\0',
  'counts.csv': 'pond,frogs,year\nMere,4,2020\n',
  '_quarto.yml': 'project:\n  type: book\ntitle: Frogs\n',
  'package.json': '{"name": "frogs"}',
  Makefile: 'all:\n\tpandoc p.md\n',
  'empty.bib': '',
  'old.aux': '\\relax',
  'README.md': '# Frogs\n\nHow to build this.',
  'error.pdf': '<html>Not found</html>',
};

test.each([
  ['a list', {}],
  ['a paper that names its bibliography', { 'p.md': paper('[@a; @b]', 'bibliography: refs.bib') }],
  ['a paper that names none', { 'p.md': paper('[@a; @b]') }],
  ['a LaTeX document', { 'p.tex': LATEX, 'part.tex': '\\cite{a,b}' }],
])('files of no use to %s are set aside', async (_, files) => {
  const outcome = await perform('list', { ...STRAYS, 'refs.bib': BIB, ...files });
  expect(outcome.diagnostics).toEqual([]);
  expect(keysIn(outcome)).toEqual(['a', 'b']);
  expect([...outcome.setAside.keys()].sort()).toEqual(Object.keys(STRAYS).sort());
});

test.each([
  { 'p.md': paper('[@a]', 'bibliography: [refs.bib, empty.bib]') },
  { 'p.tex': LATEX.replace('\\begin', '\\addbibresource{empty.bib}\\begin'), 'part.tex': '\\cite{a}' },
])('an empty bibliography stops nothing, even if it is named', async (files) => {
  const outcome = await perform('list', { ...files, 'refs.bib': BIB, 'empty.bib': '' });
  expect([keysIn(outcome), [...outcome.setAside]]).toEqual([['a'], [['empty.bib', 'the file is empty']]]);
});

test('a bibliography that cannot be read is an error, beside the entries of the others', async () => {
  const outcome = await perform('list', { 'refs.bib': BIB, 'more.bib': 'book{c, title={Mud}}' });
  expect(keysIn(outcome)).toEqual(['a', 'b']);
  expect(outcome.diagnostics).toMatchObject([{ severity: 'error', file: 'more.bib', line: 1 }]);
});

test.each([
  [{}, 'error', 'the bibliography lit/mine.bib is not found; add that file'],
  [{ 'refs.bib': BIB }, 'warning', 'the bibliography lit/mine.bib is not found, so entries are taken from refs.bib'],
])('a missing bibliography is named, and the paper is shown', async (files, severity, message) => {
  const outcome = await perform('list', { 'p.md': paper('Newts [@a]', 'bibliography: lit/mine.bib'), ...files });
  expect(outcome.content).toContain('Newts');
  expect(outcome.diagnostics[0]).toMatchObject({ severity, message });
});

const PLOTS = paper('![One](exp1/plot.png)\n\n![Two](exp2/plot.png)');
const picturesIn = ({ content }) => content.match(/(?<=<img src="data:image\/)\w+/g) ?? [];

test.each([
  [
    {
      'w/p.md': PLOTS,
      'w/old/exp2/plot.png': example('badge.png'),
      'w/exp2/plot.png': example('pond.jpg'),
      'w/exp1/plot.png': example('badge.png'),
    },
    ['png', 'jpeg'],
    0,
  ],
  [{ 'p.md': PLOTS, 'exp1/plot.png': example('badge.png') }, ['png'], 1],
  [{ 'p.md': PLOTS, 'plot.png': example('badge.png') }, [], 2],
])('pictures of one name are never taken for each other', async (files, pictures, warnings) => {
  const outcome = await perform('list', files);
  expect([picturesIn(outcome), outcome.diagnostics.length]).toEqual([pictures, warnings]);
});

test('of several papers, the one that cites is printed, unless another is chosen', async () => {
  const files = { 'notes.md': '# Notes', 'p.md': paper('[@a]'), 'refs.bib': BIB };
  expect((await perform('list', files)).name).toBe('p');
  expect((await perform('list', files, { document: 'notes.md' })).name).toBe('notes');
});

test.each([
  [`# Mine\nFrom last year:\n\n${BIB}`, 'references'],
  [`# Mine\n\n\`\`\`bibtex\n${BIB}\n\`\`\``, 'references'],
  [`# References\n\n${PRINTED}`, 'references'],
  ['# Newts\n\nThey swim.', 'paper'],
])('pasted text under a heading: %j', async (text, name) => {
  const outcome = await perform('list', { 'pasted text': text });
  expect([outcome.name, outcome.content.includes('bib-title')]).toEqual([name, name === 'references']);
});

test("a LaTeX document's lists do not take the name of its PDF", async () => {
  expect((await perform('list', { 'p.tex': LATEX, 'part.tex': '\\cite{a}', 'refs.bib': BIB })).name).toBe(
    'p-references',
  );
});

test.each([
  [{ 'refs.bib': BIB }, undefined, undefined],
  [{ 'refs.bib': BIB, 'n.csl': fixture('csl/numeric.csl') }, 'n.csl', ['options']],
  [{ 'refs.bib': BIB, 'n.bst': fixture('texmf/pondnat.bst') }, 'n.bst', ['options']],
  [
    { 'refs.bib': BIB, 'n.csl': fixture('csl/numeric.csl'), 'p.md': paper('[@a]', 'csl: n.csl') },
    undefined,
    ['options'],
  ],
  [{ 'refs.bib': BIB, 'p.tex': LATEX, 'part.tex': '\\cite{a}' }, 'apa', ['style', 'lang']],
  [{ 'pasted text': PRINTED }, undefined, ['options', 'annotations']],
  [{ 'pasted text': PRINTED }, 'apa', undefined],
])('choices without effect are known, and stop nothing', async (files, style, names) => {
  const { idle, content } = await perform('list', files, { style, options: { giveninits: true } });
  expect([idle?.names, typeof content]).toEqual([names, 'string']);
});

const TWO = '@book{a,\n  title = {Newts},\n\n  year = 2004}\n\n@book{b,\n  title = {Toads}}\n';
const RIS = 'TY  - BOOK\nID  - a\nTI  - Newts\nER  - \n\nTY  - BOOK\nID  - b\nTI  - Toads\nER  - \n';

test.each([
  [{ 'refs.bib': TWO }, { key: 'a' }, /^@book\{a,[^@]*2004\}$/],
  [{ 'refs.bib': TWO }, { file: 'refs.bib', line: 7 }, /^@book\{b,[^@]*Toads\}\}$/],
  [{ 'refs.bib': TWO, 'old.bib': BIB, 'p.tex': LATEX, 'part.tex': '\\cite{b}' }, { key: 'b' }, /^@book\{b,\n/],
  [{ 'refs.ris': RIS }, { key: 'b' }, /^TY {2}- BOOK\nID {2}- b\n/],
  [{ 'pasted text': `${PRINTED}\n${PRINTED.replace('Ash', 'Elm')}` }, { key: 'ash2019' }, /^Ash.*67\.$/],
])("an excerpt is one entry's text, and the rest of its file is kept", async (files, place, pattern) => {
  const { excerpt } = await perform('excerpt', files, {}, place);
  expect(excerpt.text).toMatch(pattern);
  expect(excerpt.before + excerpt.text + excerpt.after).toBe(files[excerpt.file]);
});

test('every built-in style has a proper name', () => {
  expect(Object.keys(STYLE_NAMES).sort()).toEqual(
    listStyles()
      .map(({ name }) => name)
      .sort(),
  );
});
