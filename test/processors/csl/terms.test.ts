import { expect, test } from '@jest/globals';
import { compose, readMarkdown, toDocument, toText } from '../../../src/index.js';
import { styleOf } from '../../support/csl.js';
import { all, list } from '../../support/index.js';

const ED = { family: 'Gum', given: 'Ed' };
const WORK = {
  id: 'k',
  type: 'book',
  title: 'Reeds',
  editor: [ED],
  publisher: 'Heron',
  edition: '2',
  volume: '7',
  issue: '3',
  number: '87',
  page: '11-19',
  'number-of-pages': '321',
};
const json = (variables = {}) => JSON.stringify([{ ...WORK, ...variables }]);
const text = (variable, prefix = '', suffix = '') =>
  `<text variable="${variable}" prefix="${prefix}" suffix="${suffix}"/>`;
const term = (name, attributes = '') => `<text term="${name}" form="short" ${attributes}/>`;
const EDITORS =
  '<names variable="editor" suffix=". "><name name-as-sort-order="all"/><label form="short" prefix=", "/></names>';

function expansions(layout, { lang = 'en-US', variables = {}, head = '' } = {}) {
  const { document } = toDocument(json(variables), {
    style: styleOf(text('title', '', ', ') + layout, { head }),
    lang,
  });
  return all(document, (node) => node.expansion).map(({ children, expansion }) => `${children[0].text}=${expansion}`);
}

test.each([
  ['pt-BR', text('volume', 'v. ') + text('issue', ', n. '), ['v.=volume', 'n.=número']],
  ['en-US', text('volume', 'v. ') + text('page', ', p. '), ['v.=volume', 'p.=pages']],
  ['en-US', text('number', 'Report No. '), ['No.=number']],
  ['en-US', text('edition', '', 'nd ed., ') + text('number-of-pages', '', ' p.'), ['ed.=edition', 'p.=pages']],
  ['en-US', '<names variable="editor" suffix=" (ed.)"/>', ['ed.=editor']],
  ['es', '<names variable="editor" prefix="ed. "/>', ['ed.=editado por']],
  ['de', text('number', 'Nr. '), ['Nr.=Nummer']],
  ['ca', text('volume', 'vol. '), ['vol.=volum']],
  ['en-US', '<text value="n.d."/>', ['n.d.=no date']],
  ['en-US', text('publisher', 'v. ') + text('volume', ', Ed. '), []],
  ['pt-BR', '<text value="s. l."/>' + text('number-of-pages', ', ', ' f.'), []],
  ['en-US', '<text value="n.p."/>' + text('page', ', s. p. '), []],
  ['en-US', `${text('edition', '', ' ed. ')}<names variable="editor"/>`, []],
])('in %s, a typed word is known by the variable that it labels: %s', (lang, layout, expected) => {
  expect(expansions(layout, { lang })).toEqual(expected);
});

test('a value that looks like a term is none', () => {
  const layout = EDITORS + EDITORS.replace('editor', 'translator') + text('page', '', ', ') + text('publisher');
  const variables = { translator: [{ family: 'Trans', given: 'Ed' }], page: 'P', publisher: 'et al.' };
  expect(expansions(layout, { variables })).toEqual(['ed.=editor', 'trans.=translator']);
});

test("editors are not a film's directors", () => {
  const layout = `<names variable="editor"/>${term('director', 'prefix=" (" suffix=")"')}`;
  expect(expansions(layout)).toEqual([]);
  expect(expansions(layout.replace('editor', 'director'), { variables: { director: [ED] } })).toEqual([
    'dir.=director',
  ]);
});

test('a term that is used loosely takes its words from the variable', () => {
  const layout =
    term('issue', 'suffix=" "') + text('number', '', ', ') + text('number-of-pages', '', ' ') + term('page');
  expect(expansions(layout)).toEqual(['no.=number', 'p.=pages']);
});

test.each([
  ['(Hg.)', 'Herausgeber', ['Hg.=Herausgeber']],
  ['Hg.', 'Hrsg.', []],
  ['a cura di', 'curatore', []],
])("the style's own term %s for %s", (short, long, expected) => {
  const head = `<locale><terms><term name="editor" form="short">${short}</term><term name="editor">${long}</term></terms></locale>`;
  expect(expansions(term('editor'), { head })).toEqual(expected);
});

test.each([
  [text('edition', '', ' ') + term('edition', 'suffix=". "') + text('publisher'), '2 edition. Heron'],
  [text('edition', '', ' ed. ') + text('number-of-pages', '', ' p.'), '2 edition. 321 pages.'],
  [EDITORS + term('no date', 'suffix=". "') + text('title'), 'Gum, Ed, editor. no date. Reeds'],
  [text('title', '', ', ') + term('volume', 'strip-periods="true" suffix=". "') + text('volume'), 'Reeds, volume 7'],
])('spelled out, a period stays only as a full stop: %s', (layout, expected) => {
  expect(list(json(), { style: styleOf(layout), abbreviations: 'long' })).toEqual([expected]);
});

test('spelled out, a citation does not end its sentence', () => {
  const citation = '<names variable="editor"><name form="short" et-al-min="2" et-al-use-first="1"/></names>';
  const options = { style: styleOf(text('title'), { citation }), abbreviations: 'long' };
  const { document } = compose(readMarkdown('[@k] say so').manuscript, json({ editor: [ED, ED] }), options);
  expect(toText(document)).toMatch(/^Gum and others say so/);
});
