import { expect, test } from '@jest/globals';
import { books, prepared } from '../support/prepare.js';

const coded = (source, options = {}) => prepared(source, { options, templates: { citedBy: 'code' } });

test.each([
  ['author={Knuth, Donald}, year=1986', 'Knu86'],
  ['author={Goossens and Mittelbach and Samarin}, year=1994', 'GMS94'],
  ['author={Herrmann and B and C and D}, year=2006', 'Her+06'],
  ['author={Herrmann and others}, year=2006', 'Her+06'],
  ['editor={Wu, Li}, year=2000', 'Wu00'],
  ["author={O'Neill, Bo}, year=2000", 'ONe00'],
  ['author={M{\\"u}ller, Bo}', 'Mül'],
  ['author={van der Dam, Ria}, year=1987', 'Dam87'],
  ['author={van der Dam, Ria}, year=1987, options={useprefix}', 'vdDam87'],
  ['author={Ash and Birch and C and D}, year=2000, options={minalphanames=2}', 'AB+00'],
  ['author={Ash}, label={Pond}, year=2000', 'Pond00'],
  ['author={Ash}, label={Pond}, shorthand={KpV}, year=2000', 'KpV'],
  ['title={Reeds}, year=2000', '00'],
  ['author={Ash}, date={-0350}', 'Ash50'],
  ['author={Ash}, date={-0005}', 'Ash-5'],
])('%s is labelled %s', (fields, label) => {
  expect(coded(books(fields)).labels('alpha')).toEqual([label]);
});

test('works with one label get letters in the order of the list', () => {
  const source = books('author={Ashe}, year=2000', 'author={Ash}, year=1900', 'author={Ash}, year=2001');
  expect(coded(source).labels('extraAlpha')).toEqual([2, 1, undefined]);
});
