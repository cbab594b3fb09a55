// The expected values are BibTeX's.
import {
  addPeriod,
  changeCase,
  purify,
  substring,
  textLength,
  textPrefix,
  width,
} from '../../../../src/processors/bibtex/bst/text.js';
import { Traced, withFillers, withoutFillers } from '../../../../src/processors/bibtex/bst/traced.js';

const traced = (text) => new Traced(withFillers(text));
const shown = ({ text }) => withoutFillers(text);

test.each([
  ['The DNA of {RNA}: A Tale', 'The dna of {RNA}: A tale', 'the dna of {RNA}: a tale', 'THE DNA OF {RNA}: A TALE'],
  [
    "{\\'E}tude {\\AE}r {\\ss} {\\i}x",
    "{\\'E}tude {\\ae}r {\\ss} {\\i}x",
    "{\\'e}tude {\\ae}r {\\ss} {\\i}x",
    "{\\'E}TUDE {\\AE}R {SS} {I}X",
  ],
  ['A:B: {\\O}re-Two~3', 'A:b: {\\O}re-two~3', 'a:b: {\\o}re-two~3', 'A:B: {\\O}RE-TWO~3'],
  [
    "{{\\'E}}x \\LaTeX {\\relax Ch}",
    "{{\\'E}}x \\latex {\\relax ch}",
    "{{\\'E}}x \\latex {\\relax ch}",
    "{{\\'E}}X \\LATEX {\\relax CH}",
  ],
  ['{\\\\aa}{\\}\\OE', '{\\\\aa}{\\}\\oe', '{\\\\aa}{\\}\\oe', '{\\\\AA}{\\}\\OE'],
  ['Été Ж', 'Été Ж', 'Été Ж', 'ÉTé Ж'],
])('change.case$ of %s', (text, ...expected) => {
  expect(['t', 'l', 'u'].map((change) => shown(changeCase(traced(text), change)))).toEqual(expected);
});

test.each([
  ['The DNA of {RNA}: A Tale', 'The DNA of RNA A Tale', 22, 12390],
  ["{\\'E}tude {\\AE}r {\\ss} {\\i}x", 'Etude AEr ss ix', 13, 6061],
  ['A:B: {\\O}re-Two~3', 'AB Ore Two 3', 14, 7183],
  ["{{\\'E}}x \\LaTeX {\\relax Ch}", 'Ex LaTeX Ch', 13, 9362],
  ['{\\\\aa}{\\}\\OE', 'aOE', 5, 2014],
  ['Été Ж', 'Été Ж', 8, 667],
])('purify$, text.length$ and width$ of %s', (text, ...expected) => {
  const value = traced(text);
  expect([shown(purify(value)), textLength(value.text), width(value.text)]).toEqual(expected);
});

test.each([
  ["{\\'E}tude", 2, "{\\'E}t"],
  ['a{b{cd}}', 3, 'a{b{c}}'],
  ['ab', 0, ''],
  ['ab', 9, 'ab'],
])('text.prefix$ of %s, %i', (text, length, expected) => {
  expect(shown(textPrefix(traced(text), length))).toBe(expected);
});

test.each([
  [2, 3, 'bcd'],
  [-1, 2, 'de'],
  [-4, 9, 'ab'],
  [0, 2, ''],
  [6, 1, ''],
  [1, -1, ''],
])('substring$ from %i, of length %i', (start, length, expected) => {
  expect(shown(substring(traced('abcde'), start, length))).toBe(expected);
});

test.each([
  ['a', 'a.'],
  ['{a?}', '{a?}'],
  ['{a}', '{a}.'],
  ['', ''],
  ['}', '}.'],
])('add.period$ of %j', (text, expected) => {
  expect(shown(addPeriod(traced(text)))).toBe(expected);
});

test('a letter that BibTeX would cut in two stays whole', () => {
  expect([1, 2, 3].map((start) => shown(substring(traced('Ét'), start, 1)))).toEqual(['É', '', 't']);
});
