import { expect, test } from '@jest/globals';
import { column, EM, font, text, wordsOf } from '../../support/layout.js';

const placed = (content) => wordsOf(column().lines(content)[0]);
const [sub, sup] = ['subscript', 'superscript'].map((script) => (content) => text(content, font(script)));

test('scripts are smaller and off the baseline, and a script of a script more so', () => {
  const [base, up, higher, down] = placed(['x', sup('a'), text('b', font('superscript', 'superscript')), sub('c')]);
  expect([base, up, higher, down].map(({ size }) => size / EM)).toEqual(
    [1, 0.72, 0.72 ** 2, 0.72].map((share) => expect.closeTo(share)),
  );
  expect(higher.y).toBeLessThan(up.y);
  expect(up.y).toBeLessThan(base.y);
  expect(base.y).toBeLessThan(down.y);
});

test.each([
  ['111', '2'],
  ['1', '222'],
])('in a formula the subscript %s stands below the superscript %s, and the text goes on after both', (low, high) => {
  const [base, below, above, next] = placed({ kind: 'formula', children: [text('x'), sub(low), sup(high), text('1')] });
  expect([below.left, above.left]).toEqual([expect.closeTo(base.right), expect.closeTo(base.right)]);
  expect(next.left).toBeCloseTo(Math.max(below.right, above.right));
});

test('outside a formula scripts follow one another', () => {
  const [, below, above] = placed(['x', sub('1'), sup('2')]);
  expect(above.left).toBeCloseTo(below.right);
});

test('the direction of text is found across its containers', () => {
  const { items } = column().shape(['See the ', { kind: 'span', children: [text('אב')] }, ' גד 12 now']);
  expect(items.map(({ level }) => level).join('')).toBe('00001111200');
});
