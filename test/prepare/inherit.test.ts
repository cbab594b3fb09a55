import { describe, expect, test } from '@jest/globals';
import { messages } from '../support/index.js';
import { prepared } from '../support/prepare.js';

const fieldsOf = (source, key = 'c') => [...prepared(source).byKey.get(key).fields.keys()].sort();

describe('crossref', () => {
  test.each([
    ['book', 'inbook', 'booktitle'],
    ['collection', 'incollection', 'booktitle'],
    ['proceedings', 'inproceedings', 'booktitle'],
    ['mvbook', 'book', 'maintitle'],
    ['mvcollection', 'incollection', 'maintitle'],
    ['periodical', 'article', 'journaltitle'],
    ['report', 'misc', 'title'],
  ])('makes the title of a %s, in an %s, its %s', (parent, child, field) => {
    expect(fieldsOf(`@${parent}{p, title={P}} @${child}{c, crossref={p}}`)).toEqual(['crossref', field].sort());
  });

  test("makes a book's author also the bookauthor, and keeps its labels to itself", () => {
    const source =
      '@book{p, author={A}, shorthand={S}, sortkey={K}, label={L}, shorttitle={T}} @inbook{c, crossref={p}}';
    expect(fieldsOf(source)).toEqual(['author', 'bookauthor', 'crossref']);
  });

  test("keeps the child's own fields, and prefers the parent's title to its booktitle", () => {
    const { text } = prepared('@book{p, booktitle={B}, title={P}, note={p}} @inbook{c, crossref={p}, note={c}}');
    expect([text('c', 'note'), text('c', 'booktitle')]).toEqual(['c', 'P']);
  });

  test('reaches through two levels, for each child', () => {
    const { text, diagnostics } = prepared(
      '@inbook{c, crossref={p}} @inbook{d, crossref={p}} @book{p, title={P}, crossref={g}} @mvbook{g, title={G}}',
    );
    expect([text('c', 'maintitle'), text('d', 'maintitle'), diagnostics]).toEqual(['G', 'G', []]);
  });

  test.each([
    ['@book{c, title={T}, crossref={x}}', 'not among the entries'],
    ['@book{p, crossref={c}} @book{c, title={T}, crossref={p}}', 'circular'],
  ])('in %s is dropped, with a warning', (source, message) => {
    expect(fieldsOf(source)).toEqual(['title']);
    expect(messages(prepared(source))).toEqual([expect.stringContaining(message)]);
  });
});

test("xdata replaces the entry's own fields, the last key winning, and passes on no ids", () => {
  const source = '@xdata{x, ids={z}, note={x}, title={x}} @xdata{y, note={y}} @book{c, xdata={x,y}, title={c}}';
  const { text, keys } = prepared(source);
  expect([text('c', 'title'), text('c', 'note'), text('c', 'ids'), keys]).toEqual(['x', 'y', '', 'c']);
});

test('a chain of more than 100 entries is cut, with a warning', () => {
  const chain = (length) =>
    prepared(
      Array.from({ length }, (_, index) => `@book{k${index}, crossref={k${index + 1}}}`).join('') +
        `@book{k${length}, note={N}}`,
    );
  expect([chain(100).text('k0', 'note'), chain(100).diagnostics]).toEqual(['N', []]);
  expect([chain(101).text('k0', 'note'), messages(chain(101))]).toEqual([
    '',
    [expect.stringContaining('more than 100')],
  ]);
});
