import { expect, test } from '@jest/globals';
import { taskFor } from '../../src/web/routing.js';

const PDF = '%PDF-1.7\n';
const filesOf = (files) => Object.entries(files).map(([name, text]) => ({ name, content: Buffer.from(text) }));

test.each([
  ['a PDF of any name, with its sources', { download: PDF, 'a.bib': '' }, {}, 'list', ['download', 'a.bib']],
  ['no file that is only called a PDF', { 'a.pdf': '<html>' }, {}, 'list', []],
  ['any drop while mending is shown', { 'a.bib': '' }, {}, 'mend', ['a.bib']],
  ["no paper's picture", { 'p.md': '![A plot](figures/plot.pdf)', 'plot.pdf': PDF }, {}, 'mend', []],
  ['no picture of a paper that came earlier', { 'plot.pdf': PDF }, { 'p.md': '![A plot](plot.pdf)' }, 'list', []],
  ['a PDF that a paper only links to', { 'p.md': '[It](p.pdf)', 'p.pdf': PDF }, {}, 'list', ['p.md', 'p.pdf']],
  [
    'a PDF beside a paper and its picture',
    { 'p.md': '![A](a.pdf)', 'a.pdf': PDF, 'p.pdf': PDF },
    {},
    'list',
    ['p.pdf'],
  ],
  ["a PDF whose name ends a picture's", { 'p.md': '![A](data.pdf)', 'a.pdf': PDF }, {}, 'list', ['p.md', 'a.pdf']],
])('mending gets %s', (_, drop, listed, shown, mended) => {
  const { mend, list } = taskFor(filesOf(drop), filesOf(listed), shown);
  expect(mend.map(({ name }) => name)).toEqual(mended);
  expect(mend.length + list.length).toBe(Object.keys(drop).length);
});
