import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { breakLines } from '../../../src/layout/inline/break-lines.js';
import { NEVER, PENALTY } from '../../../src/layout/inline/items.js';
import { SEED } from '../../support/index.js';

const box = (width, more = {}) => ({ width, kerning: 0, size: 1, penalty: NEVER, isSpace: false, ...more });
const space = (width = 1, penalty = PENALTY.space) => box(width, { isSpace: true, penalty });
const syllable = (width) => box(width, { penalty: PENALTY.hyphenation, hyphen: { width: 0.5 }, size: 2 });
const spaced = (widths, gap = 1) => widths.flatMap((width) => [box(width), space(gap)]).slice(0, -1);

const broken = (items, width, more = {}) =>
  breakLines(items, { firstWidth: width, width, justified: false, fontSize: 1, ...more });
const linesAt = (items, ends) => ends.map((end, line) => items.slice(ends[line - 1] ?? 0, end));
const lengthOf = (line) => line.reduce((sum, { width }) => sum + width, line.at(-1).isSpace ? -line.at(-1).width : 0);

/** The widths of the words on each line. */
const lines = (items, width, more = {}) =>
  linesAt(items, broken(items, width, more).ends).map((line) =>
    line.filter(({ isSpace }) => !isSpace).map((item) => item.width),
  );

describe('a ragged line', () => {
  test('may be exactly full, because its last space hangs', () => {
    expect(lines(spaced([4, 5, 3]), 10)).toEqual([[4, 5], [3]]);
    expect(lines(spaced([4, 5, 3]), 9.99)).toEqual([[4], [5, 3]]);
  });

  test('gives up a word to spare the next line a large gap', () => {
    // Filling each line in turn leaves gaps of 0 and 4. These are 3 and 1.
    expect(lines(spaced([3, 2, 2, 5]), 6)).toEqual([[3], [2, 2], [5]]);
  });

  test('may be as short as it likes if it is the last', () => {
    expect(lines(spaced([4, 5, 1]), 10)).toEqual([[4, 5], [1]]);
  });

  test('has its own width if it is the first', () => {
    expect(lines(spaced([3, 3, 3, 3]), 11, { firstWidth: 3 })).toEqual([[3], [3, 3, 3]]);
  });

  test('counts kerning', () => {
    expect(lines([box(4), space(), box(6, { kerning: -1 })], 10)).toEqual([[4, 6]]);
  });

  test('does not end at a tie', () => {
    expect(lines([box(4), space(), box(3), space(1, NEVER), box(3)], 10)).toEqual([[4], [3, 3]]);
  });

  test('holds nothing else if a word overflows it', () => {
    expect(lines(spaced([9, 30, 2]), 10)).toEqual([[9], [30], [2]]);
  });

  test('ends at a space rather than at a dash just after it', () => {
    const dash = box(1, { penalty: PENALTY.dash });
    expect(lines([box(8), space(), dash, box(4)], 10)).toEqual([[8], [1, 4]]);
  });
});

describe('a hyphen', () => {
  const word = (first) => [box(2), space(), syllable(first), box(3), space(), box(1)];

  test('avoids a large gap', () => {
    expect(lines(word(8), 12)).toEqual([
      [2, 8],
      [3, 1],
    ]);
  });

  test('needs room of its own', () => {
    expect(lines(word(8), 11.9)[0]).toEqual([2]);
  });

  test('does not avoid a small gap', () => {
    expect(lines([box(9), space(), syllable(1), box(3), space(), box(1)], 12)).toEqual([[9], [1, 3, 1]]);
  });

  test('does not leave the end of a word alone on the last line', () => {
    const items = [box(6), space(), syllable(4), box(3)];
    expect(lines(items, 12)[0]).toEqual([6]);
    expect(lines([...items, space(), box(1)], 12)[0]).toEqual([6, 4]);
  });

  test('is less welcome after a line that has one', () => {
    // A gap of 4 costs 110², a hyphen 90² + 10², and a second in a row 100² more.
    const rest = [box(8), space(), syllable(2), box(3), space(), box(1)];
    expect(lines([box(11), space(), ...rest], 12)[1]).toEqual([8, 2]);
    expect(lines([syllable(11), ...rest], 12)[1]).toEqual([8]);
  });
});

describe('a justified line', () => {
  test('shrinks its spaces by a quarter at most', () => {
    const items = spaced([10, 10, 10, 10], 4);
    expect(lines(items, 36, { justified: true })[0]).toHaveLength(3);
    expect(lines(items, 35.9, { justified: true })[0]).toHaveLength(2);
  });

  test('is loose when its spaces grow by more than 60% and a quarter of an em', () => {
    const loose = (width) => broken(spaced([10, 10, 20], 5), width, { justified: true, fontSize: 4 }).loose;
    expect(loose(29)).toEqual([]);
    expect(loose(33)).toEqual([{ line: 0, ratio: 2 }]);
  });
});

test.each([
  ['4 ems in a narrow column', 20, 4],
  ['16% of a wide column', 100, 16],
])('a ragged line is loose when its gap is more than %s', (_, width, gap) => {
  const loose = (own) => broken(spaced([width, width - own, width]), width).loose;
  expect(loose(gap)).toEqual([]);
  expect(loose(gap * 1.5)).toEqual([{ line: 1, ratio: 1.5 }]);
});

test('a paragraph of thousands of words is broken as a short one is', () => {
  expect(lines(spaced(Array(3000).fill(3)), 11)).toEqual(Array(1000).fill([3, 3, 3]));
});

test('no other way of breaking a paragraph has less demerits', () => {
  const width = 12;
  const demerits = (all) =>
    all.reduce((sum, line, index) => {
      const gap = width - lengthOf(line);
      return gap < 0 ? Infinity : sum + (10 + (index < all.length - 1 ? 100 * (gap / 4) ** 3 : 0)) ** 2;
    }, 0);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: width }), { minLength: 1, maxLength: 8 }), (widths) => {
      const items = spaced(widths);
      const choices = widths
        .slice(1)
        .reduce((sets, _, index) => sets.flatMap((ends) => [ends, [...ends, 2 * index + 2]]), [[]]);
      const least = Math.min(...choices.map((ends) => demerits(linesAt(items, [...ends, items.length]))));
      const chosen = linesAt(items, broken(items, width).ends);
      expect(chosen.flat()).toEqual(items);
      expect(demerits(chosen)).toBeCloseTo(least);
    }),
    { seed: SEED, numRuns: 200 },
  );
});
