import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { uniqueListLengths } from '../../src/prepare/unique-lists.js';
import { SEED } from '../support/index.js';

/** Lists in which each letter is a name, as they are cited, with `+` for "et al." */
function cited(lists, max = 1, min = 1) {
  const lengths = uniqueListLengths(
    lists.map((list) => ({ names: [...list], scope: '', max, min })),
    false,
  );
  return lists.map((list, index) => {
    const count = lengths[index] ?? (list.length > max ? min : list.length);
    return list.slice(0, count) + (count < list.length ? '+' : '');
  });
}

test.each([
  ['lists that differ in their first name are cut there', ['ABC', 'DBC'], ['A+', 'D+']],
  ['others go on to the first name that differs', ['ABCD', 'ABXY', 'AZZZ'], ['ABC+', 'ABX+', 'AZ+']],
  ['the same list twice is not made longer', ['ABC', 'ABC'], ['A+', 'A+']],
  ['unless a third begins like it', ['ABCD', 'ABCD', 'AXYZ'], ['AB+', 'AB+', 'AX+']],
  ['"et al." tells a list from its own beginning', ['AB', 'ABCD'], ['AB', 'AB+']],
])('%s', (_, lists, expected) => {
  expect(cited(lists)).toEqual(expected);
});

test('a list that is cited in full, or is told apart within minnames, is left alone', () => {
  const lists = ['ABC', 'ABD', 'AXYZ'].map((list) => ({ names: [...list], scope: '', max: 3, min: 2 }));
  expect(uniqueListLengths(lists, false)).toEqual([undefined, undefined, undefined]);
});

test('lists are cited alike only if they are the same', () => {
  const list = fc.string({ unit: fc.constantFrom(...'ABC'), minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(list, { maxLength: 8 }), fc.integer({ min: 1, max: 3 }), (lists, max) => {
      expect(new Set(cited(lists, max)).size).toBe(new Set(lists).size);
    }),
    { seed: SEED, numRuns: 300 },
  );
});
