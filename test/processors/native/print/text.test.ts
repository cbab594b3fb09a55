import { expect, test } from '@jest/globals';
import { block, field, italic, seq, unit } from '../../../../src/style-api.js';
import { all } from '../../../support/index.js';
import { print, printedItem, spell } from '../../../support/print.js';

const title = field('title');

test.each([
  ['\\mkbibquote{Mud}, and more', 'en-US', '“Mud,” and more'],
  ['\\mkbibquote{Mud}. And more', 'en-US', '“Mud.” And more'],
  ['\\mkbibquote{Mud}, and more', 'en-GB', '‘Mud’, and more'],
  ['\\mkbibquote{Mud}: more', 'en-US', '“Mud”: more'],
  ['\\emph{Mud?}, and more', 'en-US', 'Mud?, and more'],
])('%s in %s is %s', (text, lang, expected) => {
  expect(print(title, `title={${text}}`, { lang })).toBe(expected);
});

test.each([
  ['Why?\\addperiod', 'Why? x'],
  ['Mud\\addcomma\\addspace reeds', 'Mud, reeds. x'],
  ['Mud\\nopunct', 'Mud x'],
  ['On $n!$', 'On 𝑛!. x'],
  ['{\\noopsort{z}}Mud', 'Mud. x'],
])('%s before a block gives %s', (text, expected) => {
  expect(print(seq(title, block('x')), `title={${text}}`).normalize('NFKC')).toBe(expected.normalize('NFKC'));
});

test('\\isdot lets a comma follow a period', () => {
  expect(['Inc.', 'Inc.\\isdot'].map((text) => print(seq(title, unit(', ', 'x')), `title={${text}}`))).toEqual([
    'Inc. x',
    'Inc., x',
  ]);
});

test("emphasis and a formula's numbers are upright in an italic title", () => {
  const { item } = printedItem(italic(title), 'title={a\\emph{b}c$1+2$d}');
  expect(spell(all(item, ({ font }) => font?.italic))).toBe('acd');
});

test('in French, a colon has a whole space before it, and the other marks a narrow one', () => {
  const { item } = printedItem(field('title'), 'title={A: b; c}', { lang: 'fr' });
  expect(JSON.stringify(item)).toContain('A\u00a0: b\u202f; c');
});
