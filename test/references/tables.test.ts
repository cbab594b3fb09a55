import { expect, test } from '@jest/globals';
import { toDocument, toText } from '../../src/index.js';

test('a column may be any field of names', () => {
  const { document, diagnostics } = toDocument('@patent{a, title={T}, holder={Ash, Bo}}', {
    columns: ['title', 'holder'],
  });
  expect([toText(document), ...diagnostics]).toEqual([expect.stringMatching(/Bo.Ash|Ash,.Bo/)]);
});
