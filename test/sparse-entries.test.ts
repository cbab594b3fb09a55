import { expect, test } from '@jest/globals';
import { list, STYLES } from './support/index.js';

test.each(STYLES)('url=false keeps the address of a web page in %s', (style) => {
  const entry = (type, more = '') =>
    list(`@${type}{a, title={Reeds}, url={https://example.org/a}${more}}`, { style, options: { url: false } })[0];
  expect(entry('online')).toContain('example.org/a');
  expect(entry('online', ', options={url=false}')).not.toContain('example.org');
  expect(entry('book')).not.toContain('example.org');
});

test.each(['article', 'inbook', 'incollection', 'inproceedings'])('an @%s that is in nothing has no "In"', (type) => {
  const source = `@${type}{a, author={Ash, Bo}, title={Reeds}}`;
  expect(list(source, { style: 'authoryear' })).toEqual(['Ash, Bo (n.d.). “Reeds.”']);
  for (const style of STYLES) expect(list(source, { style })[0]).not.toMatch(/\b[Ii]n\b/);
});

test.each([
  ['en-US', 'partedit', 'Edited by Cy Elm'],
  ['de', 'partedit', 'Herausgegeben von Cy Elm'],
  ['de', 'parteditandtrans', 'Herausgegeben und übersetzt von Cy Elm'],
])('in %s, \\%s is in the language of the list', (lang, command, expected) => {
  expect(list(`@book{a, title={Reeds}, note={\\${command} Cy Elm}}`, { lang })[0]).toContain(expected);
});
