import { expect, test } from '@jest/globals';
import { books, prepared } from '../support/prepare.js';

const letters = (fields, templates = {}) =>
  prepared(books(...fields), { templates: { citedBy: 'year', ...templates } }).labels('extraDate');
const byAsh = (...fields) => fields.map((own) => `author={Ash}, ${own}`);

test.each([
  ['shortauthor={A}, author={B}', 'shortauthor'],
  ['author={A}, editor={B}', 'author'],
  ['author={A}, editor={B}, options={useauthor=false}', 'editor'],
  ['translator={A}', undefined],
  ['translator={A}, options={usetranslator}', 'translator'],
])('%s is cited by %s', (fields, source) => {
  expect(prepared(books(fields)).labels('nameSource')).toEqual([source]);
});

test.each([
  ['date=2000, eventdate=1999', 'date'],
  ['eventdate=1999, origdate=1900', 'eventdate'],
  ['urldate={2020-01-02}', 'urldate'],
  ['month=5', undefined],
])('%s is dated by %s', (fields, source) => {
  expect(prepared(books(fields)).labels('dateSource')).toEqual([source]);
});

test.each([
  ['one year, whatever the month', ['date={2000-01}', 'date={2000-05/2000-06}'], [1, 2]],
  ['no year', ['title={A}', 'title={B}'], [1, 2]],
  ['one text for a year', ['year={in press}', 'year={in press}', 'year={soon}'], [1, 2, undefined]],
  ['one range of years', ['date={2000/2002}', 'date={2000/2002}', 'date={2000/2003}'], [1, 2, undefined]],
  [
    'one year, without those that have skiplab',
    ['year=2000, options={skiplab}', 'year=2000', 'year=2000'],
    [undefined, 1, 2],
  ],
])('letters go to the works of an author with %s', (_, fields, expected) => {
  expect(letters(byAsh(...fields))).toEqual(expected);
});

test('"Ash" and "Ash et al." need no letters', () => {
  expect(letters(['author={Ash}', 'author={Ash and others}'])).toEqual([undefined, undefined]);
  expect(letters(['author={Ash and B and C and D}', 'author={Ash and others}'])).toEqual([2, 1]);
});

test('works without names get letters by what they are cited by', () => {
  const fields = ['title={A}, year=2000', 'title={A}, year=2000', 'title={A}, year=2001'];
  expect(letters(fields)).toEqual([1, 2, undefined]);
  expect(letters(fields, { labelTitle: () => '' })).toEqual([undefined, undefined, undefined]);
});

test('only a style that cites by codes gets them', () => {
  expect(prepared('@book{a, author={Ash}, year=2001}').labels('alpha')).toEqual([undefined]);
});
