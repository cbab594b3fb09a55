// Which entries the warnings are about.
import { describe, expect, test } from '@jest/globals';
import { compose, readMarkdown, toDocument } from '../../src/index.js';
import { latex, POND } from '../support/latex.js';

const odd = (key, more = '') => `@scroll{${key}, title = {T}, year = 2001, ${more}}\n`;
const FINE = '@book{fine, title = {F}, year = 2001, keywords = {x}}\n';
const about = ({ diagnostics }) =>
  diagnostics.map(({ key, message }) => `${key}: ${message.replace(/[,;].*?(?= \(\d|$)/, '')}`);

describe('an entry that is not printed gets no warning', () => {
  const bib = FINE + odd('a') + odd('b') + odd('b') + 'book{c, title = {C}}';
  test.each([
    ['with cite', () => toDocument(bib, { cite: ['fine'] })],
    ['in Markdown', () => compose(readMarkdown('# T\n\n[@fine]').manuscript, bib)],
    ['in LaTeX', () => latex(POND, String.raw`\nocite{fine}\printbibliography`, { bib })],
    ['with a filter', () => toDocument(FINE + odd('a'), { keywords: ['x'] })],
  ])('%s', (_, print) => expect(about(print())).toEqual([]));

  test('but a fault that it shares with printed ones is reported for those', () => {
    const [all] = toDocument(odd('a') + odd('b') + odd('c')).diagnostics;
    expect(all).toMatchObject({ key: 'a', message: expect.stringContaining('(3 times)') });
    expect(toDocument(odd('a') + odd('b') + odd('c'), { cite: ['b', 'c'] }).diagnostics).toEqual([
      { ...all, key: 'b', line: 2, message: all.message.replace('3 times', '2 times') },
    ]);
  });

  test('unless a printed one inherits from it, or it is cited and lacks its @', () => {
    const { diagnostics } = toDocument(`${bib}\n@book{child, title = {C}, crossref = {a}}`, { cite: ['child', 'c'] });
    expect(diagnostics.map(({ key }) => key).sort()).toEqual(['a', 'c', 'c']);
  });
});

describe('with a repeated key', () => {
  const bib = '@book{a, title = {One}}\n@book{a, title = {Two},\n  date = {Whenever}}';
  test('the warnings are about the entry that they concern', () => {
    expect(toDocument(bib).diagnostics.map(({ key, line }) => [key, line])).toEqual([
      ['a-2', 2],
      ['a-2', 2],
    ]);
  });

  test('a citation of the key is told that there are two', () => {
    expect(about(toDocument(bib, { cite: ['a'] }))).toEqual(['a-2: an earlier entry has the same key']);
  });
});

test('an entry for which a CSL style prints nothing is reported', () => {
  const layout = '<layout><text variable="note"/></layout>';
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>x</title><id>x</id></info><citation>${layout}</citation><bibliography>${layout}</bibliography></style>`;
  expect(about(toDocument(FINE, { style: { csl } }))).toEqual(['fine: the entry has nothing that the style prints']);
});

test('front matter that is nested too deeply is refused', () => {
  expect(() => readMarkdown(`---\ntitle: ${'['.repeat(5000)}\n---\n`)).toThrow(
    'the front matter is nested more than 100 deep',
  );
});
