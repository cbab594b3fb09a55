import { expect, test } from '@jest/globals';
import { columnWidths, overflowOf } from '../../../src/layout/block/columns.js';
import { column, EM, inlines, near, paragraph, table, widthOf } from '../../support/layout.js';

/** Both sides of a cell, and a hair against rounding. */
const PADDING = 0.9 * EM + 0.01;

function measured(measure, given, width = 300) {
  const { flow, root } = column({ width });
  return measure(flow, given, root, flow.page);
}
const widths = (rows, options = {}) => measured(columnWidths, table(rows, { headerRows: [], ...options }));
const sum = (numbers) => numbers.reduce((total, number) => total + number);

test('a column is as wide as its longest line, if there is room', () => {
  expect(
    widths([
      ['Ash and Elm', 'a'],
      ['Ash', 'b\nFir'],
    ]),
  ).toEqual(near(widthOf('Ash and Elm') + PADDING, widthOf('b\nFir') - widthOf('b\n') + PADDING));
});

test('a width that is given holds', () => {
  expect(widths([['a', 'b']], { widths: ['25%', '1in'] })).toEqual(near(75, 72));
});

test('widths that are too much together shrink in proportion', () => {
  expect(widths([['a', 'b']], { widths: [200, 400] })).toEqual(near(100, 200));
});

test('a cell that spans columns widens them evenly', () => {
  const half = (widthOf('Ash and Elm') + PADDING) / 2;
  expect(
    widths([
      [{ content: 'Ash and Elm', columnSpan: 2 }, null],
      ['a', 'a'],
    ]),
  ).toEqual(near(half, half));
});

test('four times the text gets twice the width, and a word keeps the width that it needs', () => {
  const [word, short, long] = widths([['Transformations', 'mud '.repeat(20), 'mud '.repeat(80)]]);
  expect([word, word + short + long, long / short]).toEqual(near(widthOf('Transformations') + PADDING, 300, 2));
});

test.each([
  ['a quotation, with its indent', { kind: 'quotation', children: [paragraph('Ash')] }, widthOf('Ash') + 4 * EM],
  [
    'a list, with its indent',
    { kind: 'list', children: [{ body: { children: inlines('Ash') } }] },
    widthOf('Ash') + 4 * EM,
  ],
  ['a figure', { kind: 'figure', children: [paragraph('Ash')] }, widthOf('Ash')],
  ['a rule', { kind: 'rule' }, 0],
  ['a table', table([['Ash', 'Ash']], { headerRows: [] }), 2 * (widthOf('Ash') + PADDING)],
])('a cell has room for %s', (_, block, width) => {
  const outer = table([['a']], { headerRows: [] });
  outer.children[0].children[0].children = [block];
  expect(sum(measured(columnWidths, outer))).toBeCloseTo(width + PADDING);
});

test('overflow goes by the longest words, from four columns on', () => {
  const overflow = (count) =>
    measured(overflowOf, table([Array(count).fill('a p.\u00a0100 b')], { headerRows: [] }), 100);
  expect([overflow(3), overflow(4)]).toEqual(near(0, (4 * (widthOf('p.\u00a0100') + PADDING)) / 100));
});

test('kerning across the edge of a field counts', () => {
  const content = ['A', { kind: 'span', children: inlines('V') }];
  expect(widths([[{ content }]])).toEqual(near(widthOf('AV') + PADDING));
});
