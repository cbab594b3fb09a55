import { expect, test } from '@jest/globals';
import { toDocument } from '../../../src/index.js';
import { styleOf } from '../../support/csl.js';
import { all, list, messages } from '../../support/index.js';

const json = (variables) => JSON.stringify([{ id: 'k', type: 'article-journal', ...variables }]);
const printing = (variable) => styleOf(`<text variable="${variable}"/>`);
const NAMES = styleOf('<names variable="author"><name name-as-sort-order="all" initialize-with=". "/></names>');

test.each([
  ['container-title', 'Ponds &amp; <scp>Rivers</scp>', 'Ponds & Rivers'],
  ['reviewed-title', 'CO<mml:math><mml:msub><mml:mi></mml:mi><mml:mn>2</mml:mn></mml:msub></mml:math>', 'CO₂'],
  ['title', 'The <b> element', 'The <b> element'],
  ['publisher', ['Heron', 'Reed &amp; Rush'], 'Heron; Reed & Rush'],
  ['volume', 'Vol. 7', '7'],
  ['page', 'pp. 7-7', '7'],
  ['DOI', 'https://doi.org/10.1000/x', '10.1000/x'],
  ['number', '87-14', '87-14'],
])('a CSL style gets the %s %j cleaned', (variable, value, expected) => {
  expect(list(json({ [variable]: value }), { style: printing(variable) })).toEqual([expected]);
});

test('only what is marked keeps its case', () => {
  const style = styleOf('<text variable="title" text-case="uppercase"/>');
  expect(list(json({ title: 'Newts of Wales at <span class="nocase">pH</span> 7' }), { style })).toEqual([
    'NEWTS OF WALES AT pH 7',
  ]);
});

test('the number of an article is tagged as its eid', () => {
  const { document } = toDocument(json({ number: 'e12' }), { style: printing('number') });
  expect(all(document, ({ kind }) => kind === 'field').map(({ name }) => name)).toEqual(['eid']);
});

test.each([
  [{ family: 'O&apos;Ash', given: 'JP' }, 'O’Ash, J. P.'],
  [{ name: 'R&amp;D Group' }, 'R&D Group'],
  [{ family: '"van Elm"', given: 'Cy' }, 'van Elm, C.'],
  [{ family: 'Mare', given: 'Jo', 'dropping-particle': 'de', 'non-dropping-particle': 'La' }, 'Mare, J. de La'],
])('the name %j', (name, expected) => {
  expect(list(json({ author: [name] }), { style: NAMES })).toEqual([expected]);
});

test("Hayagriva's names, formulas and arXiv numbers arrive, and what does not is reported", () => {
  const source =
    'k: {type: book, title: In $H_2 O$, author: "Ash, Bo", serial-number: {arxiv: 2101.00001}, runtime: "3:10"}';
  expect([NAMES, printing('title'), printing('URL')].flatMap((style) => list(source, { style }))).toEqual([
    'Ash, B.',
    'In H₂O',
    'https://arxiv.org/abs/2101.00001',
  ]);
  expect(messages(toDocument(source, { style: NAMES }))).toEqual([expect.stringContaining('"runtime"')]);
});

test('an entry that is only a dash is printed', () => {
  const style = styleOf('<names variable="author"><substitute><text variable="title"/></substitute></names>', {
    attributes: 'subsequent-author-substitute="---" subsequent-author-substitute-rule="partial-each"',
  });
  expect(list('@book{a, title={Reeds}} @book{b, title={Reeds}}', { style })).toEqual(['Reeds', '---']);
});
