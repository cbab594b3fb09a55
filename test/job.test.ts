import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesOnDisk, latexToDocument, openJob, render, toText } from '../src/index.js';
import { foreignPdf } from './support/foreign.js';
import { fixture, folderWith, run } from './support/index.js';
import { TEXMF } from './support/latex.js';

const BIB =
  '@book{a, author={Ash, Bo}, title={Newts of Wales}, year=2004} @book{b, author={Elm, Cy}, title={Toads}, year=1999}';
const FILES = {
  'refs.bib': BIB,
  'n.csl': fixture('csl/numeric.csl'),
  'p.md': '---\ntitle: T\nbibliography: refs.bib\ncsl: n.csl\n---\n[@b]',
  'p.aux': '\\citation{b}',
  'new.tex': String.raw`\documentclass{article}\usepackage{biblatex}\addbibresource{refs.bib}\begin{document}\cite{b}\printbibliography\end{document}`,
  'old.tex': String.raw`\begin{document}\cite{a}\bibliographystyle{plain}\bibliography{refs}\end{document}`,
  'old.bbl': String.raw`\begin{thebibliography}{1}\bibitem{a} As BibTeX set it.\end{thebibliography}`,
};
const textOf = async (job) => Buffer.from((await (await job).finish()).content).toString();

test.each([[['refs.bib']], [['refs.bib', 'p.aux']], [['p.md']], [['new.tex']], [['old.tex']]])(
  '%j gives what the command gives, from the disk and from memory',
  async (names) => {
    const folder = folderWith(FILES);
    const { stdout } = run(folder, [...names, '--texmf', 'none', '--to', 'text', '-o', '-']);
    const onDisk = names.map((name) => ({ name: join(folder, name), content: readFileSync(join(folder, name)) }));
    const inMemory = Object.entries(FILES).map(([name, content]) => ({
      name,
      content,
      kind: names.includes(name) ? undefined : 'resource',
    }));
    expect(stdout).toMatch(/Toads|As BibTeX set it/);
    expect(await textOf(openJob(onDisk, { to: 'text', finder: filesOnDisk({ texTrees: [] }) }))).toBe(stdout);
    expect(await textOf(openJob(inMemory, { to: 'text' }))).toBe(stdout);
  },
);

test('latexToDocument gives a BibTeX document its .bbl file, as the command does', () => {
  const bibliography = (name) => ({ name, content: FILES[name] });
  const { document } = latexToDocument({ name: 'old.tex', content: FILES['old.tex'] }, { bibliography });
  expect(toText(document)).toContain('[1] As BibTeX set it.');
});

test('a style may be a file among the others, or the name of a .bbx file', async () => {
  expect(await textOf(openJob([BIB, { name: 'n.csl', content: FILES['n.csl'] }], { to: 'text' }))).toContain(
    '[1] B. Ash',
  );
  const finder = filesOnDisk({ texTrees: [resolve(TEXMF)] });
  expect(await textOf(openJob([BIB], { to: 'text', style: 'pond', finder }))).toContain('(1) Ash Bo');
});

test('the files choose the task', async () => {
  const printed = await openJob([BIB]);
  expect([printed.task, (await printed.finish()).content]).toEqual(['print', (await render(BIB)).pdf]);
  const retagged = await openJob([
    foreignPdf([
      ['H1', 'References'],
      ['P', 'Ash, B. (2004). Newts of Wales.'],
    ]),
    BIB,
  ]);
  expect([retagged.task, retagged.summary.fields]).toEqual(['retag', 3]);
  expect(await textOf(openJob([(await retagged.finish()).content]))).toMatch(/^@book\{a,/);
});

test.each([
  [[BIB], { to: 'bib' }, 'the format cannot be "bib"'],
  [[BIB], { task: 'extract' }, 'add a PDF'],
  [[], {}, 'no file'],
  [[{ name: 'a.tex', content: FILES['new.tex'] }], { style: 'apa' }, 'chooses its own style'],
])('wrong usage is refused: %#', async (files, options, message) => {
  await expect(openJob(files, options)).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringContaining(message),
  });
});
