import { describe, expect, test } from '@jest/globals';
import PDFDocument from 'pdfkit';
import {
  compose,
  format,
  loadBiblatexStyle,
  prepare,
  read,
  readMarkdown,
  toDocument,
  toText,
} from '../../src/index.js';
import { Citations } from '../../src/pdfkit.js';
import { installed } from '../support/latex.js';

const BIB = '@book{k, title = {One}}';
const COUNTING = String.raw`\newcounter{n}\DeclareFieldFormat[book]{title}{\stepcounter{n}#1 (\arabic{n})}`;

describe.each([
  ['a built-in style with a preamble', 'numeric', undefined],
  ["a style's files", 'pond', installed],
])('%s', (_, name, texFiles) => {
  test('starts each job with the counters that it was loaded with', () => {
    const style = loadBiblatexStyle(name, { texFiles, preamble: COUNTING });
    const inSteps = () => format(prepare(read(BIB, style).databases[0], style).bibliography);
    const cited = () => compose(readMarkdown('---\nnocite: "@k"\n---\n# T').manuscript, BIB, style);
    const whole = () => toDocument(BIB, style);
    const counts = [whole, inSteps, cited, inSteps, whole].map(
      (job) => /One \((\d+)\)/.exec(toText(job().document))[1],
    );
    expect(new Set(counts).size).toBe(1);
  });
});

const WARNING = String.raw`\DeclareFieldFormat{title}{\iffieldequalstr{entrykey}{odd}{\frobnicate}{}#1}`;
const ODD = '@book{odd, title = {Two}}';
const unknownCommands = ({ diagnostics }) => diagnostics.filter(({ message }) => message.includes('frobnicate')).length;

test('each job gets its own warnings from a loaded style, and no others', () => {
  const style = loadBiblatexStyle('pond', { texFiles: installed, preamble: WARNING });
  expect([ODD, BIB, ODD].map((bib) => unknownCommands(toDocument(bib, style)))).toEqual([1, 0, 1]);
});

test('two lists in progress share nothing', () => {
  const style = loadBiblatexStyle('pond', { texFiles: installed, preamble: WARNING });
  const [odd, even] = [ODD, BIB].map(
    (bib) => new Citations(new PDFDocument({ tagged: true, lang: 'en-US' }), bib, { ...style, cite: ['*'] }),
  );
  expect([odd.addList(), even.addList()].map(unknownCommands)).toEqual([1, 0]);
});

test('the files of a loaded style are asked for once, however many jobs it serves', () => {
  const asked = [];
  const style = loadBiblatexStyle('pond', { texFiles: (name) => (asked.push(name), installed(name)) });
  const texts = [1, 2].map(() => toText(toDocument(BIB, style).document));
  expect(texts[1]).toBe(texts[0]);
  expect(asked.filter((name) => name === 'pond.bbx')).toHaveLength(1);
});
