// The built-in styles beside biblatex's own files, on generated entries. It runs where those are installed.
import { describe, expect, test } from '@jest/globals';
import { agree, compare, styleFiles } from '../bench/agreement/compare.js';
import { generateEntries } from '../bench/agreement/entries.js';
import * as bibtag from '../src/index.js';
import { SEED, STYLES } from './support/index.js';

const texFiles = bibtag.texFilesIn([]);
const version = /\\def\\abx@version\{([\d.]+)/.exec(String(texFiles('biblatex.sty')?.content))?.[1];

/** These have faults on every twentieth entry, which bibtag does not copy. */
const LEAST_SHARE = { mla: 0.93, vancouver: 0.95 };

(version === '3.22' ? describe : describe.skip)('with biblatex 3.22', () => {
  test.each(STYLES)('%s agrees on generated entries', (style) => {
    const referee = styleFiles(bibtag, texFiles, style);
    const { rows } = compare(bibtag, referee, { style, count: 400, seed: SEED % 1000 });
    expect(rows.length).toBeGreaterThan(380);
    expect(rows.filter(({ agrees }) => agrees).length / rows.length).toBeGreaterThanOrEqual(LEAST_SHARE[style] ?? 0.97);
  });
});

test('a seed gives the same entries again, with what their recipe requires', () => {
  const recipes = { book: 'title year | note | isbn', 'inbook with a parent': 'title=A;B crossref>book' };
  const entries = generateEntries(recipes, 40, 1);
  expect(generateEntries(recipes, 40, 1)).toEqual(entries);
  expect(generateEntries(recipes, 40, 2)).not.toEqual(entries);
  const sources = entries.map(({ source }) => source);
  for (const source of sources) expect(source).toMatch(/^@book.*title.*year|^@inbook.*title = \{[AB]\}, crossref/);
  expect(new Set(sources.map((source) => source.includes('note'))).size).toBe(2);
});

test('entries agree in their text and their italics', () => {
  expect(agree('⟦A\u00a0b.⟧ C', '⟦A b⟧. C')).toBe(true);
  expect([agree('⟦A⟧ b', '⟦A b⟧'), agree('A, b', 'A. b')]).toEqual([false, false]);
});
