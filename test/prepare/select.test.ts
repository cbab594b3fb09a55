import { expect, test } from '@jest/globals';
import { messages } from '../support/index.js';
import { prepared } from '../support/prepare.js';

const SOURCE = `@book{a, ids={old}, keywords={Pond, mud}, groups={G}} @book{b, keywords={mud}}
  @inbook{c, crossref={b}} @inbook{d, xref={b}, keywords={pond}}
  @misc{m, title={M}} @misc{n, title={N}} @set{s, entryset={m,n}}`;

test.each([
  [{}, 'a b c d s'],
  [{ cite: ['c', 'a', 'c'] }, 'c a'],
  [{ cite: ['*', 'd'] }, 'd a b c s'],
  [{ cite: ['old', 'B'] }, 'a b'],
  [{ cite: ['n'] }, 'n'],
  [{ cite: ['n', 'a', 's'] }, 's a'],
  [{ cite: ['c', 'd'] }, 'c d b'],
  [{ cite: ['c'], options: { mincrossrefs: 1 } }, 'c b'],
  [{ keywords: ['POND'] }, 'a d'],
  [{ keywords: ['pond'], types: ['book', 'set'] }, 'a'],
  [{ groups: ['g'] }, 'a'],
  [{ types: [] }, 'a b c d s'],
])('%j selects %s', (selection, keys) => {
  expect(prepared(SOURCE, { ...selection, options: { sorting: 'none', ...selection.options } }).keys).toBe(keys);
});

test('an unknown key is reported once', () => {
  expect(messages(prepared(SOURCE, { cite: ['a', 'x', 'x'] }))).toEqual([expect.stringContaining('no entry has it')]);
});

test('under * a set has its own place in the file, not that of its first member', () => {
  const source = '@misc{m, title={M}} @book{a, title={A}} @set{s, entryset={m}}';
  expect(prepared(source, { options: { sorting: 'none' } }).keys).toBe('a s');
});
