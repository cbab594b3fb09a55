import { expect, test } from '@jest/globals';
import { prepared } from '../support/prepare.js';

/** Entries that each refer to one parent, which has a field of the given length. */
function family(field, length, children, link = 'crossref') {
  const others = Array.from({ length: children }, (_, index) => `@book{k${index}, ${link}={p}}`);
  return () => prepared(`@book{p, ${field}={${'x'.repeat(length)}}} ${others.join(' ')}`);
}

test.each(['crossref', 'xdata', 'related'])('many entries may not repeat a huge one through %s', (link) => {
  expect(family('title', 100_000, 47, link)).toThrow('cross-references add more than');
});

test('the limit is 4 MiB and four times what is repeated', () => {
  expect(family('title', 100_000, 45)).not.toThrow();
});

test('an entry of an ordinary size, or with a long abstract, may be repeated at will', () => {
  expect(family('title', 10_000, 500)).not.toThrow();
  expect(family('abstract', 100_000, 50)).not.toThrow();
});
