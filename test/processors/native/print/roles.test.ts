import { expect, test } from '@jest/globals';
import { byLine, names, role, sameNames, seq, unit, units, when } from '../../../../src/style-api.js';
import { print } from '../../../support/print.js';

const COMPANIONS = [['translator'], ['introduction', 'foreword']];
const printed = (content, fields, options = {}) => print(content, fields, options).replaceAll('~', ' ');

test.each([
  ['editor={Ash}', 'Ed. by Ash'],
  ['editor={Ash}, editortype={compiler}', 'Comp. by Ash'],
  ['editor={Ash}, editortype={drawn by}', 'Drawn by Ash'],
  ['translator={Ash}, origlanguage={german}', 'Trans. from the German by Ash'],
  ['editor={Ash}, translator={Ash}', 'Ed. and trans. by Ash'],
  ['editor={Ash}, translator={Elm}', 'Ed. by Ash; trans. by Elm'],
  ['editor={Ash}, editortype={founder}, translator={Ash}', 'Found. by Ash; trans. by Ash'],
  ['editor={Ash}, translator={Ash}, introduction={Ash}, foreword={Ash}', 'Ed. and trans., with an introd., by Ash'],
  ['translator={Ash}, introduction={Elm}, foreword={Ash}', 'Trans., with a forew., by Ash'],
])('the by-line for %s is "%s"', (fields, expected) => {
  expect(printed(units('; ', byLine('editor', COMPANIONS), byLine('translator', COMPANIONS)), fields)).toBe(expected);
});

test.each([
  ['Anne Roux', 'Sous la direction d’Anne Roux'],
  ['Marie Roux', 'Sous la direction de Marie Roux'],
])('French elides before a vowel: %s', (name, expected) => {
  expect(printed(byLine('editor'), `editor={${name}}`, { lang: 'fr', abbreviations: 'long' })).toBe(expected);
});

test.each([
  ['editor', 'editor={Ash}', 'Ash, ed.'],
  ['editor', 'editor={Ash and Elm}', 'Ash and Elm, eds.'],
  ['editor', 'editor={Ash and others}', 'Ash et al., eds.'],
  ['editor', 'editor={Ash}, translator={Ash}', 'Ash, ed. and trans.'],
  ['editor', 'editor={Ash and Elm}, editortype={gardeners}', 'Ash and Elm, gardeners'],
  ['author', 'author={Ash}', 'Ash'],
  ['author', 'author={Ash}, authortype={compiler}', 'Ash, comp.'],
])('the role of the %s in %s gives "%s"', (field, fields, expected) => {
  expect(printed(seq(names(field), unit(', ', role(field, COMPANIONS))), fields)).toBe(expected);
});

test.each([
  ['author={Bo Ash}, editor={Ash, Bo}', 'same'],
  ['author={Bo Ash}, editor={Ash, B.}', 'other'],
  ['author={Bo Ash}', 'other'],
  ['editor={Bo Ash}', 'other'],
])('%s name the %s people', (fields, expected) => {
  expect(
    print(
      when((context) => sameNames(context, 'author', 'editor'), 'same', 'other'),
      fields,
    ),
  ).toBe(expected);
});
