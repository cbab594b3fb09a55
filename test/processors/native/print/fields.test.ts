import { expect, test } from '@jest/globals';
import { again, field, joinedBy, omit, seq, unit } from '../../../../src/style-api.js';
import { all, messages } from '../../../support/index.js';
import { print, printedItem } from '../../../support/print.js';

test.each([
  ['Ely and Kiel', {}, 'Ely and Kiel'],
  ['Ely and Kiel and Wien', {}, 'Ely, Kiel, and Wien'],
  ['Ely and Kiel and Wien', { lang: 'en-GB' }, 'Ely, Kiel and Wien'],
  ['Ely and Kiel and Wien and Bern', {}, 'Ely et al.'],
  ['Ely and Kiel and others', {}, 'Ely, Kiel, et al.'],
])('the list %s with %j is %s', (places, options, expected) => {
  expect(print(field('location'), `location={${places}}`, options).replace('~', ' ')).toBe(expected);
});

test.each([
  [joinedBy('; ', field('location')), 'location={Ely and Kiel}', 'Ely; Kiel'],
  [field('pages'), 'pages={1-5, 7, 9--}', '1–5, 7, 9–'],
  [field('keywords'), 'keywords={a,b}', 'a, b'],
  [seq(field('url'), unit(', ', 'x')), 'url={https://a.org/b.}', 'https://a.org/b., x'],
  [field('url'), 'url={https://a.org/a,b; https://b.org}', 'https://a.org/a,b https://b.org'],
  [seq(field('title'), field('title')), 'title={T}', 'T'],
  [seq(field('title'), again(field('title'))), 'title={T}', 'TT'],
  [seq('x', omit('title'), field('title')), 'title={T}', 'x'],
])('case %# prints its field', (content, fields, expected) => {
  expect(print(content, fields)).toBe(expected);
});

test.each([
  ['title', 'title={T}, language={french}', 'fr'],
  ['title', 'title={T}, language={french and german}', undefined],
  ['title', 'title={T}, langid={british}', undefined],
  ['note', 'note={T}, langid={german}', undefined],
  ['origtitle', 'origtitle={T}, origlanguage={german}', 'de'],
])('the %s of %s is marked as being in %s', (name, fields, lang) => {
  expect(all(printedItem(field(name), fields).item, ({ kind }) => kind === 'field')[0].lang).toBe(lang);
});

test("a journal's full name is the expansion of its short one, and takes its place on request", () => {
  const fields = 'shortjournal={Pond Lett.}, journal={Pond Letters}';
  expect(all(printedItem(field('shortjournal'), fields).item, ({ expansion }) => expansion)).toMatchObject([
    { expansion: 'Pond Letters' },
  ]);
  expect(print(field('shortjournal'), fields, { abbreviations: 'long' })).toBe('Pond Letters');
});

test.each([
  ['author', 'names()'],
  ['date', 'date()'],
])('a style that prints %s as text is told to use %s', (name, advice) => {
  expect(messages(printedItem(seq('x', field(name)), 'author={Ash}, date=2000'))).toEqual([
    expect.stringContaining(advice),
  ]);
});
