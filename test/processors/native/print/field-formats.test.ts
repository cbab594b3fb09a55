import { expect, test } from '@jest/globals';
import {
  asTerm,
  field,
  isInteger,
  isNumeric,
  isPlural,
  linkedTo,
  ordinal,
  transformed,
  when,
  withPagePrefix,
  withPageSuffix,
  seq,
} from '../../../../src/style-api.js';
import { all } from '../../../support/index.js';
import { print, printedItem } from '../../../support/print.js';

const midSentence = (content, fields, options = {}) => print(seq('x ', content), fields, options).slice(2);

test.each([
  ['pages={7}', 'p.~7'],
  ['pages={7--9}', 'pp.~7–9'],
  ['pages={iv, 7}', 'pp.~iv, 7'],
  ['pages={passim}', 'passim'],
  ['pages={7--9}, bookpagination={column}', 'cols.~7–9'],
])('%s has the prefix of %s', (fields, expected) => {
  expect(midSentence(withPagePrefix('pages', field('pages')), fields)).toBe(expected);
});

test.each([
  ['1', '1~p.'],
  ['300', '300~pp.'],
  ['about 300', 'about 300'],
])('a total of %s pages is %s', (total, expected) => {
  expect(midSentence(withPageSuffix('pagetotal', field('pagetotal')), `pagetotal={${total}}`)).toBe(expected);
});

test.each([
  ['2', 'en-US', '2nd'],
  ['12', 'en-US', '12th'],
  ['2', 'de', '2.'],
  ['1', 'fr', '1re'],
  ['Revised', 'en-US', 'Revised'],
])('the edition %s in %s is %s', (edition, lang, expected) => {
  expect(midSentence(ordinal(field('edition')), `edition={${edition}}`, { lang })).toBe(expected);
});

test.each([
  ['phdthesis', '', 'PhD thesis'],
  ['Essay', '', 'Essay'],
  ['french', 'lang', 'French'],
  ['langfrench', 'lang', 'French'],
])('%s as a term with the prefix "%s" is %s', (type, prefix, expected) => {
  expect(midSentence(asTerm(field('type'), prefix), `type={${type}}`).replace('~', ' ')).toBe(expected);
});

test.each([
  ['7', 'integer numeric '],
  ['VII', 'numeric '],
  ['7-9', 'numeric plural '],
  ['first', ''],
])('the volume %s is: %s', (volume, expected) => {
  const kinds = Object.entries({ integer: isInteger, numeric: isNumeric, plural: isPlural });
  const content = seq(...kinds.map(([name, is]) => when(is('volume'), `${name} `)), 'x');
  expect(print(content, `volume={${volume}}`)).toBe(`${expected}x`);
});

test('the inner of two transformations comes first, and neither outlasts its content', () => {
  const add = (letter, content) => transformed((text) => [...text, letter], content);
  expect(print(seq(add('b', add('a', field('title'))), field('note')), 'title={T}, note={N}')).toBe('TabN');
});

test('a link inside a linked value gives way to it', () => {
  const { item } = printedItem(
    linkedTo(() => 'https://a.org', field('title')),
    'title={See \\url{https://b.org}}',
  );
  expect(all(item, ({ kind }) => kind === 'link').map(({ target }) => target)).toEqual([{ url: 'https://a.org' }]);
});

test.failing('bookpagination=none leaves neither a prefix nor its space', () => {
  expect(midSentence(withPagePrefix('pages', field('pages')), 'pages={7}, bookpagination={none}')).toBe('7');
});
