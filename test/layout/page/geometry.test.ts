import { expect, test } from '@jest/globals';
import { pageGeometry, toFontSize } from '../../../src/layout/page/geometry.js';

test.each([
  ['A4', 595.28, 841.89],
  ['letter', 612, 792],
  ['6x9in', 432, 648],
  ['2inx300', 144, 300],
  ['200x200in', 14_400, 14_400],
])('the paper %s is %d by %d points', (paper, width, height) => {
  expect(pageGeometry(paper, 0, 10)).toMatchObject({ width: expect.closeTo(width), height: expect.closeTo(height) });
});

test.each([
  [10, [10, 10, 10, 10]],
  ['10 20', [10, 20, 10, 20]],
  ['10, 20, 30', [10, 20, 30, 20]],
  ['10 20 30 1 in', [10, 20, 30, 72]],
])('the margin %s is read as in CSS', (margin, [top, right, bottom, left]) => {
  expect(pageGeometry('300x400', margin, 10).frame).toEqual({
    top,
    left,
    width: 300 - left - right,
    bottom: 400 - bottom,
  });
});

test('the least room for text is 8 by 6 ems', () => {
  expect(pageGeometry('100x80', 10, 10).frame.width).toBe(80);
  for (const paper of ['99x80', '100x79']) expect(() => pageGeometry(paper, 10, 10)).toThrow('no room');
});

test.each([
  ['a44', 10, 'unknown paper "a44"; did you mean "a4"?'],
  ['201x10in', 10, 'larger than PDF allows'],
  ['a4', '1 2 3 4 5', 'at most four margins'],
  ['a4', 'wide', 'the margin cannot be "wide"'],
])('the paper %s with the margin %s is refused', (paper, margin, message) => {
  expect(() => pageGeometry(paper, margin, 10)).toThrow(message);
});

test('a font has from 4 to 96 points', () => {
  expect([4, '96pt', '0.5in'].map(toFontSize)).toEqual([4, 96, 36]);
  for (const size of [3.9, 96.1]) expect(() => toFontSize(size)).toThrow('from 4 to 96');
});
