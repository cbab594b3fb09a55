import { describe, expect, test } from '@jest/globals';
import {
  column,
  EM,
  inlines,
  leftOf,
  lineText,
  near,
  paragraph,
  rightOf,
  text,
  widthOf,
  wordsOf,
} from '../../support/layout.js';

const item = (label, body, blocks = undefined) => ({
  kind: 'listItem',
  label: { kind: 'label', children: inlines(label) },
  body: { kind: 'body', children: inlines(body), blocks },
});
const lines = (labels, ...children) => column().blocks({ kind: 'list', labels, children });
const starts = (line) => wordsOf(line).map(({ left }) => left);

describe('labels', () => {
  const items = [item('[9] ', 'a\nb'), item('[100] ', 'c')];
  const [narrow, wide] = [widthOf('[9]'), widthOf('[100]')];
  const indent = wide + 0.7 * EM;

  test('that are numbers end at one edge, and all text starts at another', () => {
    expect(lines('numbers', ...items).map(starts)).toEqual([
      near(wide - narrow, indent),
      near(indent),
      near(0, indent),
    ]);
  });

  test('that are letters start at the left', () => {
    expect(lines('letters', ...items).map(starts)).toEqual([near(0, indent), near(indent), near(0, indent)]);
  });

  test('that are names run on, above a hanging indent of 2 ems', () => {
    expect(lines('names', items[0]).map(starts)).toEqual([near(0, widthOf('[9] ')), near(2 * EM)]);
  });

  test('take at most a quarter of the width, and a longer one runs on', () => {
    const long = `[${'M'.repeat(12)}] `;
    expect(lines('letters', item('[A] ', 'a'), item(long, 'b')).map(starts)).toEqual([
      near(0, 300 / 4 + 0.7 * EM),
      near(0, widthOf(long)),
    ]);
  });

  test('keep their gap in justified text', () => {
    const children = [item('[100] ', 'pond and reed '.repeat(9))];
    const [first] = column({ justify: true }).blocks({ kind: 'list', labels: 'numbers', children });
    expect([starts(first)[1], rightOf(first)]).toEqual(near(indent, 300));
  });
});

test('items are set apart, and their lines are not', () => {
  const rows = lines('names', item('A ', 'a\nb'), item('B ', 'c'));
  expect(rows.map(({ spaceBefore }) => spaceBefore)).toEqual([0.45 * EM, undefined, 0.45 * EM]);
  expect(rows.map(({ completes }) => completes?.length)).toEqual([undefined, 1, 1]);
});

test('blocks follow the text of their item, inside its indent and closer than the next item', () => {
  const [first, ...below] = lines('names', item('A ', 'a', [paragraph('pond and reed '.repeat(9))]));
  expect([first.height > 0, ...below.map(leftOf)]).toEqual([true, ...below.map(() => 2 * EM)]);
  expect(Math.max(...below.map(rightOf))).toBeLessThanOrEqual(300);
  expect(below[0].spaceBefore).toBeGreaterThan(0);
  expect(below[0].spaceBefore).toBeLessThan(first.spaceBefore);
});

test('blocks start beside the label if there is no other text', () => {
  expect(lines('numbers', item('1. ', [], [paragraph('a')]))).toMatchObject([
    { height: 0, keepsWithNext: true },
    { spaceBefore: 0 },
  ]);
});

test('a footnote goes with the line that calls it, in smaller type and across the page', () => {
  const note = {
    kind: 'note',
    label: { kind: 'label', children: [text('1 ')] },
    blocks: [paragraph('Mud')],
    children: [],
  };
  const [first, second] = lines('names', item('A ', ['a\nb', note]));
  expect([first.notes, second.completes]).toEqual([undefined, undefined]);
  expect(second.notes.map((row) => [lineText(row), row.startsNote])).toEqual([
    ['1', true],
    ['Mud', undefined],
  ]);
  const [label, body] = second.notes.flatMap(wordsOf);
  expect([label.right, body.left, body.size]).toEqual(near(1.2 * 8.4, 1.9 * 8.4, 8.4));
});
