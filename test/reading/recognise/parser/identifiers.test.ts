import { expect, test } from '@jest/globals';
import { identifiersIn } from '../../../../src/reading/recognise/parser/identifiers.js';

const found = (text) => identifiersIn(text).map(({ name, start, end }) => `${name} ${text.slice(start, end)}`);

test.each([
  ['doi:10.1000/fen.7.', 'doi 10.1000/fen.7'],
  ['(https://doi.org/10.1000/S01(98)7-0).', 'doi 10.1000/S01(98)7-0'],
  ['DOI 10.1000/ fen.2004. 117.', 'doi 10.1000/ fen.2004. 117'],
  ['doi: 10.1000/fen.7. 2004.', 'doi 10.1000/fen.7'],
  ['10.1002/(SICI)1-4(19)49:8<693::AID-A4>3.0.CO;2-0.', 'doi 10.1002/(SICI)1-4(19)49:8<693::AID-A4>3.0.CO;2-0'],
  ['<http://example.org/reeds>.', 'url http://example.org/reeds'],
  ['https://example.org/wiki/Reed_(plant), 2004', 'url https://example.org/wiki/Reed_(plant)'],
  ['https: //www. example. org/fens/ reeds.html. Accessed 2020', 'url https: //www. example. org/fens/ reeds.html'],
  ['https://example.org/reeds-of- the-fens (Stand: 2020)', 'url https://example.org/reeds-of- the-fens'],
  ['https://example.org/ree ds/fens?id=3 12/03/2020', 'url https://example.org/ree ds/fens?id=3'],
  ['https://example.org/ accessed 3 May', 'url https://example.org/'],
  ['https://example.org/ abgerufen am 3. Mai', 'url https://example.org/'],
  ['https://example.org/a.html[Accessed 3 May]', 'url https://example.org/a.html'],
  ['www.example.org. Pond Press', 'url www.example.org'],
  ['https : / / example . org / fens / reeds . html (visited', 'url https : / / example . org / fens / reeds . html'],
  ['doi: 10 . 1000 / j . fen . 2004 . 7. Pond Press', 'doi 10 . 1000 / j . fen . 2004 . 7'],
  ['https://www.exam ple.org. Accessed', 'url https://www.exam ple.org'],
  ['See example.org/reeds.', 'url example.org/reeds'],
  ['https://example.org/doi/10.1000/fen.7', 'url https://example.org/doi/10.1000/fen.7'],
  ['arXiv preprint arXiv:1504.04943v2, 2015', 'eprint 1504.04943v2'],
  ['CoRR abs/1504.04943 (2015)', 'eprint 1504.04943'],
  ['[hep-th/9802109].', 'eprint hep-th/9802109'],
  ['ISBN 978-0-12- 374857-7. 2004', 'isbn 978-0-12- 374857-7'],
  ['ISBN-10: 0-471-35349-X.', 'isbn 0-471-35349-X'],
  ['ISSN 0976–044X,', 'issn 0976–044X'],
])('%s', (text, wanted) => {
  expect(found(text)).toEqual([wanted]);
});

test('one identifier ends where the next is announced', () => {
  expect(found('doi:10.1000/fen.7.URL http://example.org/a/ https://example.org/b')).toEqual([
    'doi 10.1000/fen.7',
    'url http://example.org/a/',
    'url https://example.org/b',
  ]);
});

test.each([
  'pp. 1504-1943.',
  'Node.js/Express in practice',
  'Fen Studies 2010.1234/5',
  'The WWW. A history',
  'Vol. 10. 2004/05',
])('there is none in %j', (text) => {
  expect(found(text)).toEqual([]);
});
