import { expect, test } from '@jest/globals';
import { column, EM, inlines, leftOf, paragraph, rightOf, wordsOf } from '../../support/layout.js';

const PROSE = 'a pond and a reed '.repeat(9).trim();
const justified = (block) => column({ justify: true }).blocks(block);
const heading = (level, content = 'Reeds') => ({ kind: 'heading', level, children: inlines(content) });
const type = ([line]) => [wordsOf(line)[0].size / EM, line.marks[0].words[0].face.style.bold];

test.each([
  ['a paragraph', paragraph('a'), 1, false],
  ['a title', paragraph('a', { role: 'title' }), 1.9, true],
  ['a heading of level 1', heading(1), 1.5, true],
  ['a heading of level 2', heading(2), 1.22, true],
  ['a heading of level 3', heading(3), 1.08, true],
  ['a heading of level 4', heading(4), 1, true],
  ['code', paragraph('a', { role: 'code' }), 0.9, false],
  ['a caption', { kind: 'caption', children: [paragraph('a')] }, 0.9, false],
])('%s has its size and weight', (_, block, size, isBold) => {
  expect(type(column().blocks(block))).toEqual([expect.closeTo(size), isBold]);
});

test('a heading stays with what follows, and is nearer to that than to what goes before', () => {
  const [line, gap, next] = column().blocks(heading(2), paragraph('a'));
  expect([line, gap, next].map(({ keepsWithNext }) => keepsWithNext)).toEqual([true, true, false]);
  expect(next.spaceBefore).toBeCloseTo(0.6 * EM);
  expect(gap.height + next.spaceBefore).toBeLessThan(line.spaceBefore);
});

test('a quotation is indented on both sides', () => {
  const [line] = justified({ kind: 'quotation', children: [paragraph(PROSE)] });
  expect([leftOf(line), rightOf(line)]).toEqual([2 * EM, expect.closeTo(300 - 2 * EM)]);
});

test('code is indented and never justified', () => {
  const lines = justified(paragraph(PROSE, { role: 'code' }));
  expect(leftOf(lines[0])).toBe(EM);
  expect(Math.max(...lines.map(rightOf))).toBeLessThan(299.9);
});

test('a figure is centred and stays on one page', () => {
  const rows = column().blocks({ kind: 'figure', children: [paragraph('a'), paragraph('b')] });
  expect(leftOf(rows[0]) + rightOf(rows[0])).toBeCloseTo(300);
  expect(rows.map(({ keepsWithNext }) => keepsWithNext)).toEqual([true, true, undefined]);
});

test('a rule runs across the column, inside its row', () => {
  const [{ height, marks }] = column().blocks({ kind: 'rule' });
  expect(marks).toMatchObject([{ kind: 'rule', x: 0, width: 300 }]);
  expect(marks[0].y + marks[0].height).toBeLessThan(height);
});

test('an empty section takes no room, and keeps its place in the structure', () => {
  expect(column().blocks({ kind: 'quotation', children: [] })).toMatchObject([
    { height: 0, marks: [{ kind: 'anchor' }] },
  ]);
});
