// The options and variants of the built-in styles that a preamble may ask for.
import { expect, test } from '@jest/globals';
import { compose, readMarkdown, toText } from '../../src/index.js';
import { bibmacro } from '../../src/style-api.js';
import { list } from '../support/index.js';
import { BIB } from '../support/latex.js';

const plain = (text) => text.replaceAll('\u00a0', ' ');
const entry = (key, options, more = {}) =>
  plain(
    list(`${BIB} @misc{trip, title={T}, date={2001-03-02/2001-06-04}}`, {
      style: 'numeric',
      cite: [key],
      options,
      ...more,
    })[0],
  );

test.each([
  ['frog', { giveninits: true, terseinits: true }, 'BE Ash and C Birch.'],
  ['frog', { abbreviate: false }, '(Mar. 5, 2023), pages 101–108. DOI: '],
  ['frog', { dateabbrev: false }, '(March 5, 2023), pp.'],
  ['frog', { date: 'year' }, '12.3 (2023),'],
  ['frog', { date: 'short' }, '(03/05/2023)'],
  ['tide', { urldate: 'long' }, '(visited on Mar. 9, 2022)'],
  ['tide', { alldates: 'ymd' }, '2021-06-14. URL: https://example.org/t (visited on 2022-03-09)'],
  ['trip', { date: 'long' }, 'Mar. 2, 2001–June 4, 2001'],
  ['trip', { date: 'iso' }, '2001-03-02/2001-06-04'],
])('%s with %j has "%s"', (key, options, expected) => {
  expect(entry(key, options)).toContain(expected);
  expect(entry(key, {})).not.toContain(expected);
});

test.each([
  [{}, /Birch \(Mar\. 5, 2023\)\..*12\.3, pp/],
  [{ mergedate: false }, /Birch \(2023\)\..*12\.3 \(Mar\. 5, 2023\), pp/],
  [{ mergedate: 'basic' }, /Birch \(2023\)\..*12\.3 \(Mar\. 5, 2023\), pp/],
  [{ mergedate: 'basic', date: 'year' }, /Birch \(2023\)\..*12\.3, pp/],
  [{ mergedate: false, labeldate: 'short' }, /Birch \(03\/05\/2023\)/],
])('authoryear with %j', (options, expected) => {
  expect(entry('frog', options, { style: 'authoryear' })).toMatch(expected);
});

test('an option that cannot affect a list is accepted, but not one of another style', () => {
  expect(entry('frog', { backend: 'biber', hyperref: true, natbib: true })).toBe(entry('frog', {}));
  expect(() => entry('frog', { mergedate: false })).toThrow('belongs to another style');
});

test('in plain English, a period follows the quotation mark', () => {
  expect(entry('frog', {}, { lang: 'en' })).toContain('Delta”. In');
  expect(entry('frog', {}, { lang: 'en-US' })).toContain('Delta.” In');
});

test.each([
  ['numeric', {}, '[@tide; @frog; @reed]', '[3, 1, 2]'],
  ['numeric', { sortcites: true }, '[@tide; @frog; @reed]', '[1, 2, 3]'],
  ['numeric-comp', {}, '[@tide; @frog; @reed] [@frog; @reed]', '[1–3] [1, 2]'],
  ['numeric-verb', {}, '[@frog; @reed; @tide]', '[1]; [2]; [3]'],
  ['authoryear-comp', {}, '[@tide; @ebb]', '(Teal 2020, 2021)'],
  ['authoryear-ibid', {}, '[@tide] [@tide, p. 4]', '(Teal 2021) (ibid., p. 4)'],
])('%s with %j cites %s as %s', (style, options, text, expected) => {
  const bib = `${BIB} @book{ebb, author={Teal, Mina}, title={Ebb}, date={2020}}`;
  const { document } = compose(readMarkdown(`# T\n\n${text}`).manuscript, bib, { style, options });
  expect(plain(toText(document).split('\n\n')[1])).toBe(expected);
});

test('a style sets a delimiter by its name, but not one that it never prints', () => {
  const style = (delimiters) => ({ style: { extends: 'numeric', delimiters } });
  expect(entry('reed', {}, style({ finallistdelim: '/', subtitlepunct: ': ' }))).toContain(
    'Reeds: A Guide. German. 2nd ed. Kiel/Wien',
  );
  expect(() => entry('reed', {}, style({ finalnamesdelim: '/' }))).toThrow('finalnamedelim');
});

test('a macro that is replaced by itself is refused', () => {
  const style = { extends: 'numeric', macros: { title: () => bibmacro('title', 'x') } };
  expect(() => list(BIB, { style })).toThrow('contains that macro');
});
