import { describe, expect, test } from '@jest/globals';
import {
  block,
  field,
  followedBy,
  italic,
  parens,
  prefixed,
  quoted,
  seq,
  sticky,
  unit,
  units,
} from '../../../../src/style-api.js';
import { all } from '../../../support/index.js';
import { print, printedItem, spell } from '../../../support/print.js';

const NOTHING = field('note');

describe('separators', () => {
  test.each([
    ['wait for something to follow', seq('a', unit(', ', NOTHING), block('b'), block(NOTHING)), 'a. b'],
    ['need something before them', seq(unit(', ', 'a')), 'a'],
    ['give way to a later one', seq('a', block(NOTHING, unit(', ', 'b'))), 'a, b'],
    ['hold if they are sticky', seq('a', sticky(': ', unit(', ', 'b'))), 'a: b'],
    ['hold after what they belong to', seq(followedBy('a', ': '), block('b')), 'a: b'],
    ['do not double a mark', seq('a.', block('b?'), block('c')), 'a. b? c'],
    ['do not double a space, or leave one before a mark', seq('a ', unit(' ', 'b '), unit(', ', 'c')), 'a b, c'],
    ['stay outside brackets', seq('a', unit(' ', parens(unit(', ', 'b '))), block('c')), 'a (b). c'],
    ['follow a bracket that ends in a dot', seq(parens('ed.'), block('a')), '(ed.). a'],
    [
      'go, with brackets and prefixes, if the content is missing',
      units(', ', 'a', parens(NOTHING), quoted(NOTHING), prefixed('p', NOTHING), 'b'),
      'a, b',
    ],
  ])('%s', (_, content, expected) => {
    expect(print(content)).toBe(expected);
  });
});

describe('quotation marks', () => {
  test.each([
    ['en-US', '“a ‘b,’” c'],
    ['en-GB', '‘a “b”’, c'],
    ['de', '„a ‚b‘“, c'],
  ])('in %s are %s', (lang, expected) => {
    expect(print(seq(quoted('a ', quoted('b')), unit(', ', 'c')), undefined, { lang })).toBe(expected);
  });

  test('in American usage take in a period, but not a colon or a mark after more text', () => {
    expect(print(seq(quoted('a'), block(quoted('b')), unit(': ', quoted('c'), 'd'), block('e')))).toBe(
      '“a.” “b”: “c”d. e',
    );
  });

  test.each([
    ['en-US', {}, '“Why?” a'],
    ['en-US', { commaAfterQuestion: true }, '“Why?,” a'],
    ['en-GB', {}, '‘Why?’, a'],
    ['en-GB', { marksInsideQuotes: true }, '‘Why?’ a'],
  ])('after a question in %s with %j give %s', (lang, own, expected) => {
    const style = { punctuation: { end: '', ...own } };
    expect(print(seq(quoted('Why?'), unit(', ', 'a')), undefined, { lang, style })).toBe(expected);
  });
});

test('French has one fixed space before a colon or question mark, but not in an address', () => {
  const content = seq(field('title'), unit(': ', 'b'), unit('; ', field('url')));
  expect(print(content, 'title={Où ? Ici! a}, url={https://a.fr/?b}', { lang: 'fr' })).toBe(
    'Où~? Ici~! a~: b~; https://a.fr/?b',
  );
});

test.each([
  [false, 'a'],
  [true, 'a,'],
])('with followsFont=%s, the italic text is "%s"', (followsFont, expected) => {
  const style = { punctuation: { end: '', followsFont } };
  const { item } = printedItem(seq(italic('a'), unit(', ', 'b'), unit(', ', 'c')), 'title={T}', { style });
  expect(spell(all(item, ({ font }) => font?.italic))).toBe(expected);
});

test('a field holds neither the separators around it nor those typed at its edges', () => {
  const { item } = printedItem(seq('a', unit(' ', field('title')), ' b'), 'title={; \\emph{Reeds,} :}');
  expect([spell(all(item, ({ name }) => name === 'title')), spell(item)]).toEqual(['Reeds', 'a ; Reeds, : b']);
});
