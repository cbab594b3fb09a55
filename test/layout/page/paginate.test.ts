import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { paginate } from '../../../src/layout/page/paginate.js';
import { SEED } from '../../support/index.js';

const FRAME = { left: 7, top: 100, width: 50, bottom: 200 };
const row = (name, height, more = {}) => ({ name, height, marks: [], ...more });
const kept = (name, height) => row(name, height, { keepsWithNext: true });
const note = (name, count) =>
  Array.from({ length: count }, (_, index) => row(name + (index + 1), 10, { startsNote: index === 0 }));

/** Each page as its rows and their distance from the top of the frame. The rule above footnotes is 12 points high. */
const pages = (rows, continues = false) =>
  [...paginate(rows, () => FRAME, continues)].map((page) =>
    page.rows.map((placed) => `${placed.row.name ?? 'rule'}@${placed.top - FRAME.top}`).join(' '),
  );

describe('a page', () => {
  test('takes rows until it is exactly full', () => {
    expect(pages([row('a', 60), row('b', 40), row('c', 1)])).toEqual(['a@0 b@60', 'c@0']);
  });

  test('drops the space before its first row', () => {
    const rows = ['a', 'b', 'c'].map((name) => row(name, 30, { spaceBefore: 6 }));
    expect(pages(rows)).toEqual(['a@0 b@36', 'c@0']);
  });

  test('passes on rows that are kept together', () => {
    expect(pages([row('a', 50), kept('b', 20), kept('c', 20), row('d', 20)])).toEqual(['a@0', 'b@0 c@20 d@40']);
  });

  test('divides them if they are taller than any page', () => {
    expect(pages([kept('a', 50), kept('b', 50), kept('c', 50)])).toEqual(['a@0 b@50', 'c@0']);
  });

  test('takes a row that is too tall for it, and is not followed by an empty one', () => {
    expect(pages([row('a', 150), row('end', 0)])).toEqual(['a@0 end@150']);
  });

  test('may stay empty if it continues other text', () => {
    expect(pages([row('a', 150)], true)).toEqual(['', 'a@0']);
  });

  test("has a table's foot, and the next its head", () => {
    const table = { repeats: { head: [row('head', 5)], foot: [row('foot', 15)] }, roomAfter: 15 };
    expect(pages(['a', 'b', 'c'].map((name) => row(name, 30, table)))).toEqual(['a@0 b@30 foot@60', 'head@0 c@5']);
  });
});

describe('a footnote', () => {
  test('stands at the bottom, and takes its room from the text', () => {
    expect(pages([row('a', 40, { notes: note('n', 2) }), row('b', 28), row('c', 1)])).toEqual([
      'a@0 b@40 rule@68 n1@80 n2@90',
      'c@0',
    ]);
  });

  test('of four lines takes its call to the next page rather than be divided', () => {
    expect(pages([row('a', 40), row('b', 10, { notes: note('n', 4) })])).toEqual([
      'a@0',
      'b@0 rule@48 n1@60 n2@70 n3@80 n4@90',
    ]);
  });

  test('that is longer goes on, even after the text has ended', () => {
    expect(pages([row('a', 38), row('b', 10, { notes: note('n', 5) })])).toEqual([
      'a@0 b@38 rule@48 n1@60 n2@70 n3@80 n4@90',
      'rule@78 n5@90',
    ]);
  });

  test('does not leave its label behind', () => {
    const notes = [...note('m', 1), row('label', 0, { startsNote: true }), row('n', 10)];
    expect(pages([row('a', 75, { notes })])).toEqual(['a@0 rule@78 m1@90', 'rule@78 label@90 n@90']);
  });

  test('ends the text of its page at the bottom', () => {
    const ends = (more) => [...paginate([row('a', 10, more)], () => FRAME)].map(({ end }) => end);
    expect([ends({}), ends({ notes: note('n', 1) })]).toEqual([[110], [200]]);
  });
});

test('any rows and footnotes are placed once, in order, inside the frame and clear of one another', () => {
  const any = fc.record({
    height: fc.integer({ min: 1, max: 40 }),
    spaceBefore: fc.nat(9),
    keepsWithNext: fc.boolean(),
    lines: fc.constantFrom(0, 0, 0, 1, 3, 12),
  });
  fc.assert(
    fc.property(fc.array(any, { maxLength: 20 }), (given) => {
      const rows = given.map((own, index) => ({
        ...row(`t${index}`, 0),
        ...own,
        notes: note(`n${index}.`, own.lines),
      }));
      const result = [...paginate(rows, () => FRAME)];
      const placed = (letter) =>
        result.flatMap((page) => page.rows.map((own) => own.row)).filter(({ name }) => name?.[0] === letter);
      expect(placed('t')).toEqual(rows);
      expect(placed('n')).toEqual(rows.flatMap(({ notes }) => notes));
      for (const page of result) {
        const edges = [FRAME.top, ...page.rows.flatMap(({ top, row }) => [top, top + row.height]), FRAME.bottom];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      }
    }),
    { seed: SEED, numRuns: 200 },
  );
});
