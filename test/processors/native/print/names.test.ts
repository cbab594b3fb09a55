import { describe, expect, test } from '@jest/globals';
import { citedNames, names, seq, unit } from '../../../../src/style-api.js';
import { all, messages } from '../../../support/index.js';
import { print, printedItem, spell } from '../../../support/print.js';

const printed = (author, format = {}, options = {}, lang = 'en-US') =>
  print(names('author', format), `author={${author}}`, { options, lang });
const people = (count) => ['Ash, Al', 'Birch, Bo', 'Cork, Cy', 'Dock, Di', 'Elm, Ed'].slice(0, count).join(' and ');

describe('one name', () => {
  test.each([
    ['van Dam, Ria', {}, false, 'Ria van Dam'],
    ['van Dam, Ria', { inverted: 'all' }, false, 'Dam, Ria van'],
    ['van Dam, Ria', { inverted: 'all' }, true, 'Van Dam, Ria'],
    ['van Dam, Ria', { inverted: 'all', keepsPrefixCase: true }, true, 'van Dam, Ria'],
    ['van Dam, Ria', { cited: true }, false, 'Dam'],
    ['van Dam, Ria', { cited: true }, true, 'van Dam'],
    ["d' Orme, Luc", {}, false, 'Luc d’Orme'],
    ['Hale, Jr., Tom', {}, false, 'Tom Hale Jr.'],
    ['Hale, Jr., Tom', { inverted: 'all' }, false, 'Hale Jr., Tom'],
    ['Hale, Jr., Tom', { inverted: 'all', suffixLast: true }, false, 'Hale, Tom, Jr.'],
    ['Hale, Jr., Tom', { cited: true }, false, 'Hale'],
    ['{Fish and Game Board}', { inverted: 'all' }, false, 'Fish and Game Board'],
    ['山田, 川子', { inverted: 'all' }, false, '山田川子'],
    ['山田, 川子', { cited: true }, false, '山田'],
    ['Wang, Li (王力)', {}, false, 'Li Wang (王力)'],
    ['Wang, Li (王力)', { cited: true }, false, 'Wang'],
  ])('%s with %j and useprefix=%s is %s', (author, format, useprefix, expected) => {
    expect(printed(author, format, { useprefix })).toBe(expected);
  });

  test('may be followed by a comma if it ends in an initial', () => {
    expect(print(seq(names('author', { inverted: 'all' }), unit(', ', 'ed')), 'author={Ash, B.}')).toBe('Ash, B., ed');
  });
});

describe('initials are tied', () => {
  test.each([
    ['Moss, J. R. R.', false, 'J.~R.~R. Moss'],
    ['Moss, Donald E.', false, 'Donald~E. Moss'],
    ['Moss, Harry S', false, 'Harry~S Moss'],
    ['Moss, Anne É.', false, 'Anne~É. Moss'],
    ['Moss, Anne Lise', false, 'Anne Lise Moss'],
    ['Moss, Anne Lise', true, 'A.~L. Moss'],
    ['Moss, Jean-Luc Marie', true, 'J.-L.~M. Moss'],
  ])('in %s with giveninits=%s: %s', (author, giveninits, expected) => {
    expect(printed(author, {}, { giveninits })).toBe(expected);
  });
});

describe('a list', () => {
  test.each([
    [2, {}, {}, 'Al Ash and Bo Birch'],
    [3, {}, {}, 'Al Ash, Bo Birch, and Cy Cork'],
    [4, {}, {}, 'Al Ash et al.'],
    [4, {}, { minnames: 2 }, 'Al Ash, Bo Birch, et al.'],
    [2, { inverted: 'first' }, {}, 'Ash, Al and Bo Birch'],
    [2, { inverted: 'first', commaAfterInverted: true }, {}, 'Ash, Al, and Bo Birch'],
    [4, { inverted: 'first', commaAfterInverted: true }, {}, 'Ash, Al, et al.'],
    [2, { inverted: 'all', and: '&' }, {}, 'Ash, Al & Birch, Bo'],
    [4, { others: 'and friends' }, {}, 'Al Ash and friends'],
    [5, { ellipsis: true }, { minnames: 2 }, 'Al Ash, Bo Birch, … Ed Elm'],
    [3, { cited: true }, { maxcitenames: 2 }, 'Ash et al.'],
    [3, { cited: true, inverted: 'all' }, { maxbibnames: 2 }, 'Ash, Birch, and Cork'],
  ])('of %d with %j and %j is %s', (count, format, options, expected) => {
    expect(printed(people(count), format, options).replace('et~al', 'et al')).toBe(expected);
  });

  test.each([
    ['en-GB', people(3), {}, 'Al Ash, Bo Birch and Cy Cork'],
    ['de', people(2), { inverted: 'first', commaAfterInverted: true }, 'Ash, Al und Bo Birch'],
    ['de', people(2), { inverted: 'all', commaAfterInverted: true }, 'Ash, Al, und Birch, Bo'],
    // Spanish has "e" for "y" before the sound i.
    ['es', 'Ash, Al and Ruiz, Isabel', {}, 'Al Ash e Isabel Ruiz'],
    ['es', 'Ash, Al and Ruiz, Isabel', { cited: true }, 'Ash y Ruiz'],
  ])('in %s of %s with %j is %s', (lang, author, format, expected) => {
    expect(printed(author, format, {}, lang)).toBe(expected);
  });

  test('that ends in "others" has no last name to follow an ellipsis', () => {
    expect(printed(`${people(2)} and others`, { ellipsis: true })).toMatch(/^Al Ash, Bo Birch, et.al\.$/);
  });

  test('has an item for each name, in which a line may end only at a space', () => {
    const items = all(printedItem(names('author'), `author={${people(2)}}`).item, ({ role }) => role === 'item');
    expect(items.map(spell)).toEqual(['Al Ash', 'Bo Birch']);
    expect(all(items, ({ text, breaks }) => text?.trim() && breaks !== 'spaces')).toEqual([]);
  });
});

describe('what tells authors apart is printed', () => {
  const beside = (content, author, other, options) =>
    print(content, `author={${author}}, editor={${author}}`, {
      others: `@book{z, author={${other}}}`,
      cite: ['key', 'z'],
      options: { sorting: 'none', ...options },
    }).replace('et~al', 'et al');

  test.each([
    ['Dam, Eva', 'R. van Dam'],
    ['Dam, Rob', 'Ria van Dam'],
  ])('beside %s as %s', (other, expected) => {
    expect(beside(citedNames(), 'van Dam, Ria', other, { uniquename: 'full' })).toBe(expected);
  });

  test.each([
    [citedNames(), 'Ash, Birch, et al.'],
    [names('author'), 'Al Ash, Bo Birch, et al.'],
    [names('editor'), 'Al Ash et al.'],
  ])('by uniquelist, for the names that are cited (%#)', (content, expected) => {
    expect(beside(content, people(4), 'Ash, Al and X and Y and Z', { uniquelist: true })).toBe(expected);
  });
});

test('a field that holds no names is reported', () => {
  expect(messages(printedItem(seq('a', names('title')), 'title={T}'))).toEqual([
    expect.stringContaining('takes it for names'),
  ]);
});
