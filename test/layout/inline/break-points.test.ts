import { expect, test } from '@jest/globals';
import { segmentsOf } from '../../../src/layout/inline/break-points.js';
import { NEVER, PENALTY } from '../../../src/layout/inline/items.js';

const marked = (word, breaks = undefined) =>
  (segmentsOf(word, breaks) ?? [{ text: word }]).map(({ text }) => text).join('|');
const penalties = (word, breaks = undefined) => segmentsOf(word, breaks).map(({ penalty }) => penalty);

test.each([
  'well-|known',
  'and/|or',
  'reeds—|and',
  'Ely–|Kiel',
  'e-mail',
  'type-A',
  '101–118',
  'COVID-19',
  'reeds',
  'a\u200b|b',
  // Unicode's rules keep a closing mark from the start of a line, and an opening one from its end.
  '池|の|蛙。|「古|池」',
])('a word may be divided as in %s', (expected) => {
  expect(marked(expected.replaceAll('|', ''))).toBe(expected);
});

test.each(['https://|example|.org|/a|-b|_c|?d=|e&|f|#g', 'doi:|10|.1000|/pond', 'https://|example|.org/'])(
  'an address may be divided as in %s',
  (expected) => {
    expect(marked(expected.replaceAll('|', ''), 'address')).toBe(expected);
  },
);

test.each(['Jean-Luc', '山田川子'])('the name %s is not divided', (name) => {
  expect(marked(name, 'spaces')).toBe(name);
});

test('an address is best divided before a slash, and no word gains a break after its end', () => {
  expect(penalties('a.org/b', 'address')).toEqual([PENALTY.midAddress, PENALTY.address, NEVER]);
  expect(penalties('well-known')).toEqual([PENALTY.dash, NEVER]);
  expect(penalties('池蛙')).toEqual([PENALTY.space, NEVER]);
});
