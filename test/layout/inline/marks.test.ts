import { expect, test } from '@jest/globals';
import { column, EM, font, text, widthOf } from '../../support/layout.js';

const marksOf = (content) => column().lines(content)[0].marks;

test('words in one font and container share a mark', () => {
  const marks = marksOf(['Bo Ash, ', text('Still Waters', font('italic')), text('2', font('superscript'))]);
  expect(marks.map(({ words }) => words.map((word) => word.text).join(''))).toEqual(['Bo Ash, ', 'Still Waters', '2']);
  expect(marks[0].width).toBeCloseTo(widthOf('Bo Ash, '));
});

test('an overline is a thin rule above its letters, and as wide', () => {
  const [, letters, rule] = marksOf(['1 ', text('xy', font('overline'))]);
  expect(rule).toMatchObject({ kind: 'rule', x: letters.x, width: letters.width });
  expect(letters.y - rule.y).toBeGreaterThan(0.75 * EM);
  expect(letters.y - rule.y).toBeLessThan(EM);
  expect(rule.height).toBeLessThan(0.06 * EM);
});
