import { expect, test } from '@jest/globals';
import { GAP } from '../../src/reading/text/printed-text.js';
import { runningTextsIn } from '../support/running-texts.js';

const shown = ({ texts }) =>
  texts.map(({ kind, passage }) => `${kind}: ${passage.text.split(GAP).filter(Boolean).join(' ')}`);

test('each innermost block is a text of its kind', async () => {
  const found = await runningTextsIn([
    ['Sect', ['H2', 'Ponds'], ['P', 'Newts', ['Span', 'swim']]],
    ['L', ['LI', ['Lbl', '(1)'], ['LBody', 'Frogs', ['L', ['LI', ['LBody', ['P', 'Toads']]]]]]],
    ['Table', ['Caption', ['P', 'Sizes']], ['TR', ['TD', ['P', 'Small']], ['TH', 'Large']]],
  ]);
  expect(shown(found)).toEqual([
    'heading: Ponds',
    'paragraph: Newts swim',
    'paragraph: Frogs',
    'paragraph: Toads',
    'caption: Sizes',
    'cell: Small',
    'cell: Large',
  ]);
});

test('a note is no part of its paragraph, which keeps a node for it', async () => {
  const found = await runningTextsIn([['P', 'Newts', ['Span', ['Footnote', ['P', 'See Ash']]], 'swim']], {
    root: '/RoleMap<</Footnote/Note>>',
  });
  expect(shown(found)).toEqual(['paragraph: Newts swim', 'note: See Ash']);
  const [node] = found.texts[0].passage.root.children[1].children;
  expect(node).toMatchObject({ start: 5, end: 5, children: [] });
  expect(node.kids).toEqual([found.texts[1].note]);
});

test('contents, formulas, code and figures are no prose', async () => {
  const found = await runningTextsIn([
    ['TOC', ['TOCI', ['P', 'Ponds']]],
    ['Formula', 'x'],
    ['P', ['Code', 'a[1]']],
    ['P', 'Newts', ['Figure', ['P', 'Axis']]],
  ]);
  expect(shown(found)).toEqual(['paragraph: Newts']);
});

test('what is left out has a position, and a language is inherited', async () => {
  const found = await runningTextsIn([
    ['P', 'Newts'],
    ['L', ['LI/T(out)', ['LBody', 'Ash']]],
    ['Sect/Lang(de)', ['P', 'Molche']],
    ['TOC', ['TOCI/T(out)', 'Elm']],
  ]);
  expect(found.texts.map(({ lang }) => lang)).toEqual(['en', 'de']);
  expect([...found.positions.values()]).toEqual([1, 2]);
});
