import { expect, test } from '@jest/globals';
import { field, referredTo } from '../../../../src/style-api.js';
import { all } from '../../../support/index.js';
import { printedItem } from '../../../support/print.js';

test.each([
  ['crossref', [{ id: 'other' }]],
  ['xref', [{ id: 'other' }]],
  ['userf', []],
])('the entry that %s names has the links %j', (name, targets) => {
  const { item } = printedItem(referredTo(name, field('title')), `title={T}, ${name}={other}`, {
    others: '@book{other, title={Z}}',
    cite: ['key', 'other'],
  });
  expect(all(item, ({ kind }) => kind === 'link').map(({ target }) => target)).toEqual(targets);
});
