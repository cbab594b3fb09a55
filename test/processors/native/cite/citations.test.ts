import { describe, expect, test } from '@jest/globals';
import { compose, readMarkdown } from '../../../../src/index.js';
import { citedNames, field, labelDate, labelNumber, seq } from '../../../../src/style-api.js';
import { all } from '../../../support/index.js';
import { books } from '../../../support/prepare.js';
import { spell } from '../../../support/print.js';

const SOURCE = books(
  'author={Ash}, year=2001, title={Mud}, pages={1--9}',
  'author={Ash}, year=2002, title={Reeds}, pagination={column}',
  'author={Elm}, year=2003, title={Silt}',
  'author={Fir}, year=2004, title={Weed}',
);
const BY_YEAR = { names: citedNames(), label: labelDate(), afterNames: ' ' };
const BY_NUMBER = { names: citedNames(), label: labelNumber, brackets: ['[', ']'], betweenWorks: ', ' };

function paragraphs(markdown, citation, citedBy = 'year') {
  const style = { drivers: { default: field('title') }, citation, templates: { citedBy } };
  const { document } = compose({ title: 'T', ...readMarkdown(markdown).manuscript, nocite: ['*'] }, SOURCE, { style });
  return document.children.filter(({ kind, role }) => kind === 'paragraph' && !role);
}
const cited = (...given) =>
  paragraphs(...given)
    .map(spell)
    .join(' | ');

test.each([
  ['[@a]', {}, '(Ash 2001)'],
  ['[-@a]', {}, '(2001)'],
  ['[see @a, 7; @c, 7-9]', {}, '(see Ash 2001, p.~7; Elm 2003, pp.~7–9)'],
  ['[@b, 7]', {}, '(Ash 2002, col.~7)'],
  ['[@a, passim]', {}, '(Ash 2001, passim)'],
  ['[@a, 7]', { pagePrefix: false }, '(Ash 2001, 7)'],
  ['[@x]', {}, '(x?)'],
  ['@a [7]', {}, 'Ash (2001, p.~7)'],
  ['@a', { namesInText: seq('Dr ', citedNames()) }, 'Dr Ash (2001)'],
  ['[@a; @b]', {}, '(Ash 2001; Ash 2002)'],
  ['[@a; @b; @c]', { betweenLabels: ', ' }, '(Ash 2001, 2002; Elm 2003)'],
  ['[@a, 7; @b]', { betweenLabels: ', ' }, '(Ash 2001, p.~7; 2002)'],
  ['[@a; but @b]', { betweenLabels: ', ' }, '(Ash 2001; but Ash 2002)'],
  ['[@c; @a]', {}, '(Elm 2003; Ash 2001)'],
  ['[see @c; @a]', { sorted: true }, '(see Ash 2001; Elm 2003)'],
  ['[@c; but @a]', { sorted: true }, '(Elm 2003; but Ash 2001)'],
  ['[@c, 7; @a]', { sorted: true }, '(Elm 2003, p.~7; Ash 2001)'],
  ['[@a] [@a, 7] [@c] [@a]', { whenRepeated: 'names' }, '(Ash 2001) (Ash, p.~7) (Elm 2003) (Ash 2001)'],
  ['[@a; @c] [@a] [@a; @c]', { whenRepeated: 'names' }, '(Ash 2001; Elm 2003) (Ash 2001) (Ash 2001; Elm 2003)'],
  ['[@a] [@a, 7] [@a]\n\n[@a, 8]', { whenRepeated: 'locator' }, '(Ash 2001) (p.~7) (Ash 2001) | (Ash 2001, p.~8)'],
])('%j with %j is %s', (markdown, format, expected) => {
  expect(cited(markdown, { ...BY_YEAR, ...format })).toBe(expected);
});

describe('by number', () => {
  test.each([
    ['[@c; @a]', {}, '[3, 1]'],
    ['[@c; @a]', { sorted: true }, '[1, 3]'],
    ['@c', {}, 'Elm [3]'],
    ['[@a; @b; @d]', { separateBrackets: true }, '[1], [2], [4]'],
    ['[@a; @b; @c; @d]', { separateBrackets: true }, '[1]–[4]'],
    ['[@d; @a; @b; @c]', { separateBrackets: true }, '[4], [1]–[3]'],
    ['[@a, 7]', { separateBrackets: true }, '[1, p.~7]'],
  ])('%j with %j is %s', (markdown, format, expected) => {
    expect(cited(markdown, { ...BY_NUMBER, ...format }, 'number')).toBe(expected);
  });
});

test('the first note for a work gives it in full, with the cited page in place of its own', () => {
  const firstNote = { before: seq(field('title'), field('pages')), after: seq(' at Ely') };
  const notes = all(paragraphs('a[see @a, 7] b[@c] c[@a]', { ...BY_YEAR, firstNote }), ({ kind }) => kind === 'note');
  expect(notes.map(({ blocks }) => spell(blocks))).toEqual(['See Mud, p.~7 at Ely.', 'Silt at Ely.', 'Ash 2001.']);
});

test.failing('the question mark of an unknown key does not end the sentence', () => {
  expect(cited('[@x, 7]', BY_YEAR)).toBe('(x?, p.~7)');
});
