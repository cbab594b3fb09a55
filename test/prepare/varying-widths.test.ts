import { expect, test } from '@jest/globals';
import { varyingWidths } from '../../src/prepare/varying-widths.js';

const LISTS = [['Ash', 'Birch'], ['Aspen', 'Beech'], ['Oak'], ['Ash', 'Birch']];
const widthsBy = (widths) => LISTS.map((list) => list.map((_, place) => widths(list, place)));

test('a word is cut where it differs from all others', () => {
  expect(widthsBy(varyingWidths(LISTS, { kind: 'varwidth' }))).toEqual([[3, 2], [3, 2], [1], [3, 2]]);
});

test('the words at one place may share the widest width', () => {
  expect(widthsBy(varyingWidths(LISTS, { kind: 'varwidthnorm' }))).toEqual([[3, 2], [3, 2], [3], [3, 2]]);
});

test('a list grows only at the first name that tells it from those with its initials', () => {
  expect(widthsBy(varyingWidths(LISTS, { kind: 'varwidthlist' }))).toEqual([[3, 1], [3, 1], [1], [3, 1]]);
});
