import { describe, expect, test } from '@jest/globals';
import { withFields } from '../../src/style-api.js';
import { messages } from '../support/index.js';
import { books, prepared } from '../support/prepare.js';

const BY_YEAR = { templates: { citedBy: 'year' } };

test('an entry with a shorthand has a place but no number', () => {
  const { labels } = prepared(books('title={A}', 'title={B}, shorthand={S}', 'title={C}'));
  expect([labels('place'), labels('number')]).toEqual([
    [1, 2, 3],
    [1, undefined, 2],
  ]);
});

test('an entry with skipbib takes a letter, and one with dataonly does not', () => {
  const withFirst = (option) => prepared(books(`author={Ash}, options={${option}}`, 'author={Ash}'), BY_YEAR);
  expect(withFirst('skipbib').labels('extraDate')).toEqual([2]);
  expect(
    [...withFirst('skipbib').unlistedPeers].map(([{ key }, peers]) => [key, peers.map((peer) => peer.key)]),
  ).toEqual([['b', ['a']]]);
  expect(withFirst('dataonly').labels('extraDate')).toEqual([undefined]);
  expect(prepared(books('author={Ash}', 'author={Ash}'), BY_YEAR).unlistedPeers.size).toBe(0);
});

test('a style that cites by title tells names apart only on request, and gives no letters', () => {
  const source = books('author={Ash, Bo}', 'author={Ash, Cy}', 'author={Ash, Cy}');
  expect(prepared(source).labels('uniqueNames')[0]).toBeUndefined();
  const { labels } = prepared(source, { options: { uniquename: 'init' } });
  expect([labels('uniqueNames')[0], labels('extraDate')[1], labels('extraAlpha')[1]]).toEqual([
    ['initials'],
    undefined,
    undefined,
  ]);
});

test("a type that the style leaves out is reported, and an entry's own option wins", () => {
  const result = prepared(books('title={A}', 'title={B}, options={skipbib=false}'), {
    templates: { typeOptions: { default: {}, book: { skipbib: true } } },
  });
  expect([result.keys, messages(result)]).toEqual(['b', [expect.stringContaining('leaves @book out')]]);
});

describe('a .bbl', () => {
  const entry = (key, title, more = '') =>
    `\\entry{${key}}{book}{}\n\\name{author}{1}{}{{{hash=1}{family={Ash},familyi={A\\bibinitperiod}}}}
    \\field{title}{${title}}\n\\field{year}{2000}\n${more}\n\\endentry\n`;
  const letter = (number) => `\\field{extradate}{${number}}`;
  const source = entry('a', 'Z', letter(3)) + entry('b', 'A', letter(5));

  test('keeps its order and its letters', () => {
    const { keys, labels, hasOwnOrder } = prepared(source, { ...BY_YEAR, cite: ['b', 'a'] });
    expect([keys, labels('extraDate'), hasOwnOrder]).toEqual(['a b', [3, 5], true]);
  });

  test('gets new ones if an order is asked for', () => {
    const { keys, labels, hasOwnOrder } = prepared(source, { ...BY_YEAR, options: { sorting: 'nty' } });
    expect([keys, labels('extraDate'), hasOwnOrder]).toEqual(['b a', [2, 1], false]);
  });

  test('keeps its codes and their letters', () => {
    const coded = (key, number) => entry(key, 'T', `\\field{labelalpha}{Own}\n\\field{extraalpha}{${number}}`);
    const { labels } = prepared(coded('a', 3) + coded('b', 5), { templates: { citedBy: 'code' } });
    expect([...labels('alpha'), ...labels('extraAlpha')]).toEqual(['Own', 'Own', 3, 5]);
  });

  test('keeps the date that biber chose for the label', () => {
    const dated = entry('a', 'T', '\\field{origyear}{1900}\n\\field{labeldatesource}{orig}');
    expect(prepared(dated, BY_YEAR).labels('dateSource')).toEqual(['origdate']);
  });

  test('gets letters if it was made for a style without them', () => {
    const { labels, hasOwnOrder } = prepared(entry('a', 'A') + entry('b', 'B'), BY_YEAR);
    expect([labels('extraDate'), hasOwnOrder]).toEqual([[1, 2], false]);
  });
});

test('an entry remembers the type and the field names that a style has changed', () => {
  const sourcemap = (entry) => {
    const [note, title] = ['note', 'title'].map((name) => entry.fields.get(name));
    return { ...withFields(entry, { note: undefined, addendum: note, shorttitle: title }), type: 'misc' };
  };
  const [{ type, source }] = prepared(books('title={T}, note={N}'), { templates: { sourcemap } }).entries;
  expect([type, source.type, [...source.names]]).toEqual(['misc', 'book', [['addendum', 'note']]]);
});
