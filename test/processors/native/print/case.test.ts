import { expect, test } from '@jest/globals';
import { alwaysCapitalised, capitalised, field, sentenceCase, seq } from '../../../../src/style-api.js';
import { print } from '../../../support/print.js';

const title = field('title');

test.each([
  ['Still Waters Run Deep', false, 'Still waters run deep'],
  // The braces of a command's argument protect too.
  ['the {DNA} Of \\emph{Rana}', false, 'The DNA of Rana'],
  ['{DNA} Tests', false, 'DNA tests'],
  ['Reeds: A Study', false, 'Reeds: a study'],
  ['Reeds: A Study', true, 'Reeds: A study'],
  ['At 10:30 Sharp', true, 'At 10:30 sharp'],
  ['100 Ponds', false, '100 ponds'],
])('%s in sentence case, with afterColon=%s, is %s', (text, afterColon, expected) => {
  expect(print(sentenceCase(title, { afterColon }), `title={${text}}`)).toBe(expected);
});

test.each([
  ['langid={german}', 'en-US', 'Der Teich'],
  ['langid={british}', 'de', 'Der teich'],
  ['', 'de', 'Der Teich'],
])('only English loses its capitals: "%s" in a list in %s', (fields, lang, expected) => {
  expect(print(sentenceCase(title), `title={Der Teich}, ${fields}`, { lang })).toBe(expected);
});

test.each([
  ['étang', 'Étang'],
  ['(ponds)', '(Ponds)'],
  ['\\itshape ponds', 'Ponds'],
  ["``ponds''", '“Ponds”'],
  ['{e}Books', 'eBooks'],
  ['ß', 'ß'],
])('%s with a capital is %s', (text, expected) => {
  expect(print(seq('a ', alwaysCapitalised(title)), `title={${text}}`)).toBe(`a ${expected}`);
});

test.each([
  ['End. ', 'End. Ponds'],
  ['In: ', 'In: ponds'],
])('a capitalised value after "%s" gives %s', (before, expected) => {
  expect(print(seq(before, capitalised(title)), 'title={ponds}')).toBe(expected);
});
