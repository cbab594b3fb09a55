import { expect, test } from '@jest/globals';
import { joinRows } from '../../../src/reading/segment/join-rows.js';
import { typedRow } from '../../../src/reading/segment/row.js';
import { Vocabulary } from '../../../src/reading/segment/vocabulary.js';

const rowsOf = (text) => text.split('|').map((line) => typedRow(line, [], false));
const joined = (text, elsewhere = 'nothing') =>
  joinRows(rowsOf(text), 0, () => new Vocabulary(rowsOf(`${elsewhere}|${text}`))).text;

test.each([
  ['bibli-|ography', 'bibliography'],
  ['Ac\u00ad|cessed', 'Accessed'],
  ['Addison-|Wesley', 'Addison-Wesley'],
  ['B-|type', 'B-type'],
  ['image-|based', 'image-based'],
  ['Teich-|und Flussbau', 'Teich- und Flussbau'],
  ['guarda-|-chuva', 'guarda-chuva'],
  ['pp. 12–|34', 'pp. 12–34'],
  ['pp. 12-|34', 'pp. 12-34'],
  ['Newts -|a study', 'Newts - a study'],
  ['池塘的|研究', '池塘的研究'],
  ['https://example.org/pond-|life', 'https://example.org/pond-life'],
  ['https:|//example.|org/a_|b/|c.ht|ml', 'https://example.org/a_b/c.html'],
  ['doi:10.1000/|j.pond.|2001.04', 'doi:10.1000/j.pond.2001.04'],
  ['doi: 10.|1000/182', 'doi: 10.1000/182'],
  ['https://example.org/|(accessed 3 May)', 'https://example.org/ (accessed 3 May)'],
  ['https://example.org/|abgerufen', 'https://example.org/ abgerufen'],
  ['https://example.org/a.|Pond Press', 'https://example.org/a. Pond Press'],
  ['https://example.org/a|12.03.2020', 'https://example.org/a 12.03.2020'],
  ['https://example.org/a,|2020', 'https://example.org/a, 2020'],
])('%s is %s', (text, whole) => {
  expect(joined(text)).toBe(whole);
});

test('the rest of the document says whether a hyphen is part of the word', () => {
  expect(joined('pond-|weed', 'some pond-weed')).toBe('pond-weed');
  expect(joined('pond-|weed', 'some Pondweed in a pond is a weed')).toBe('pondweed');
  expect(joined('pond-|weed', 'a pond and a weed')).toBe('pond-weed');
  expect(joined('POND-|WEED', 'some pondweed')).toBe('PONDWEED');
});

test('italics keep their place after a label, and go on over the ends of lines', () => {
  const rows = [
    typedRow('[1] Ash, Sala-', [{ start: 9, end: 14 }], false),
    typedRow('manders of', [{ start: 0, end: 10 }], false),
    typedRow('  Wales, Ufer', [{ start: 2, end: 7 }], false),
  ];
  expect(joinRows(rows, 4, () => new Vocabulary(rows))).toEqual({
    text: 'Ash, Salamanders of Wales, Ufer',
    italics: [{ start: 5, end: 25 }],
  });
});
