import { describe, expect, test } from '@jest/globals';
import { messages } from '../../support/index.js';
import { column, EM, lineText, near, table, wordsOf } from '../../support/layout.js';

const LINE = 1.36 * EM;
const [SIDE, ABOVE] = [0.45 * EM, 0.25 * EM];
const GRID = [
  ['a', 'b'],
  ['c', 'd'],
];

const rowsOf = (cells, options = {}) => column().blocks(table(cells, { widths: [100, 60], ...options }));
/** Without the rules above and below the table. */
const bands = (cells, options = {}) => rowsOf(cells, options).slice(1, -1);
const rules = ({ marks }) => marks.filter(({ kind }) => kind === 'rule');
const boxes = (row) => rules(row).map(({ x, y, width, height }) => [x, y, width, height]);

describe('cells', () => {
  test('are aligned inside their padding', () => {
    const [left, right] = wordsOf(bands(GRID, { align: ['left', 'right'] })[1]);
    expect([left.left, right.right, left.y]).toEqual(near(SIDE, 160 - SIDE, ABOVE + 1.02 * EM));
  });

  test('make their row as tall as the tallest', () => {
    expect(bands([GRID[0], ['c', 'd\ne\nf']]).map(({ height }) => height)).toEqual(
      near(LINE + 2 * ABOVE, 3 * LINE + 2 * ABOVE),
    );
  });

  test('that span rows keep them together, and stretch the last', () => {
    const [, band, ...rest] = bands([GRID[0], [{ content: 'c\nc\nc\nc', rowSpan: 2 }, 'd'], [null, 'e']]);
    const [d, e] = wordsOf(band).slice(-2);
    expect([band.height, e.y - d.y, rest.length]).toEqual(near(4 * LINE + 2 * ABOVE, LINE + 2 * ABOVE, 0));
  });

  test('that span columns are centred over them', () => {
    const [word] = wordsOf(bands([[{ content: 'a', columnSpan: 2, align: 'center' }, null], GRID[1]])[0]);
    expect(word.left + word.right).toBeCloseTo(160);
  });
});

describe('rules', () => {
  const height = LINE + 2 * ABOVE;

  test('are thick above and below the table, black below its shaded header, and gray between rows', () => {
    const [top, head, body, bottom] = rowsOf(GRID);
    for (const row of [top, bottom]) expect(boxes(row)).toEqual([near(0, 0, 160, 0.8)]);
    expect(boxes(body)).toEqual([near(0, height - 0.4, 100, 0.4), near(100, height - 0.4, 60, 0.4)]);
    expect(boxes(head)).toEqual([
      near(0, 0, 100, height),
      near(100, 0, 60, height),
      ...boxes(body).map((box) => near(...box)),
    ]);
    expect([head, body].map((row) => rules(row).map(({ gray }) => gray))).toEqual([
      [0.93, 0.93, 0, 0],
      [0.7, 0.7],
    ]);
  });

  test('of a grid are black, and stand once at each edge of a column', () => {
    const [, body] = bands(GRID, { rules: 'grid' });
    expect(boxes(body).filter(([, , width]) => width < 1)).toEqual(
      [0, 99.6, 159.6].map((x) => near(x, 0, 0.4, height)),
    );
    expect(rules(body).filter(({ gray }) => gray)).toEqual([]);
  });

  test('may be left out', () => {
    expect(rowsOf(GRID, { rules: 'none' }).flatMap(rules)).toEqual([]);
  });
});

describe('between pages', () => {
  const cells = ['head', 'one', 'two', 'three', 'foot'].map((word) => [word, '']);

  test('neither the head nor the foot stands alone', () => {
    expect(rowsOf(cells, { footRows: 1 }).map(({ keepsWithNext }) => keepsWithNext)).toEqual([
      true,
      true,
      false,
      false,
      true,
      true,
      false,
    ]);
  });

  test('they are repeated, and each row but the last leaves room for the foot', () => {
    const rows = bands(cells, { footRows: 1 });
    const { head, foot } = rows[1].repeats;
    expect([head.map(lineText), foot.map(lineText)]).toEqual([['', 'head'], ['foot']]);
    expect(rows.map(({ roomAfter }) => roomAfter)).toEqual([...Array(4).fill(foot[0].height), 0]);
  });

  test('a head that would take 40% of each page is not', () => {
    const repeated = (count) => bands([[Array(count).fill('a').join('\n'), ''], GRID[1]])[1].repeats.head.length > 0;
    expect([repeated(11), repeated(12)]).toEqual([true, false]);
  });

  test('a row of more than 60% of a page may be divided, but not after its first line or before its last', () => {
    const tall = (count) => bands([GRID[0], [Array(count).fill('c').join('\n'), 'd']]).slice(1);
    expect(tall(17)).toHaveLength(1);
    const slices = tall(18);
    expect(slices.map(lineText)).toEqual(['c d', ...Array(17).fill('c')]);
    expect(slices.reduce((sum, { height }) => sum + height, 0)).toBeCloseTo(18 * LINE + 2 * ABOVE);
    expect(slices.slice(1).map((row) => wordsOf(row)[0].y)).toEqual(near(...Array(17).fill(1.02 * EM)));
    expect(slices.slice(0, -1).map(({ keepsWithNext }) => keepsWithNext)).toEqual([
      true,
      ...Array(15).fill(false),
      true,
    ]);
    expect(slices.map((row) => rules(row).length)).toEqual([...Array(17).fill(0), 2]);
    expect(slices.map(({ marks }) => marks.some(({ kind }) => kind === 'anchor'))).toEqual([
      true,
      ...Array(17).fill(false),
    ]);
  });
});

test('the type of a wide table shrinks to 60%, and beyond that there is a warning', () => {
  const set = (count) => {
    const { blocks, report } = column();
    const [, row] = blocks(table([Array(count).fill('Transformations')], { headerRows: [] }));
    return [wordsOf(row)[0].size, messages(report).length];
  };
  expect(set(2)).toEqual([EM, 0]);
  expect(set(4)[0]).toBeLessThan(EM);
  expect(set(4)[0]).toBeGreaterThan(0.8 * EM);
  expect([set(5)[1], set(7)]).toEqual([0, [0.6 * EM, 1]]);
});
