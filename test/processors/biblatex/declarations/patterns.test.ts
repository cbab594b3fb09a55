import { expect, test } from '@jest/globals';
import { replacementFor, toRegExp } from '../../../../src/processors/biblatex/declarations/patterns.js';

test.each([
  [String.raw`\A\w+`, 'Über all', 'Über'],
  [String.raw`\b\w\z`, 'Fuß é', 'é'],
  [String.raw`[\w\-]+`, ' Öl-See.', 'Öl-See'],
  [String.raw`[[:upper:]]{2}`, 'aÄB', 'ÄB'],
  [String.raw`\p{Han}+\pL`, 'a王明x', '王明x'],
  [String.raw`{\\_}|\:\x{e9}\x20`, 'a:é b', ':é '],
  [String.raw`{\\_}`, 'a{\\_}b', '{\\_}'],
  [String.raw`(?:\A|[^{])\K\.\w`, '{.a b.c', '.c'],
  [String.raw`(?i)ab++`, 'xABB', 'ABB'],
  [String.raw`[]a]+]`, 'x]a]', ']a]'],
])('%s finds its match in %s', (pattern, text, expected) => {
  expect(toRegExp(pattern).exec(text)?.[0]).toBe(expected);
});

test.each([
  ['$2, ${1}1', 'Fen, old1'],
  [String.raw`\U$1\E$1 \u$1 \l$2 \u\L$&`, 'OLDold Old fen Old fen'],
  [String.raw`\\\&\x20\x{e9}\$1`, '\\& é$1'],
])('the replacement %s', (replacement, expected) => {
  expect(replacementFor(replacement, ['old Fen', 'old', 'Fen'])).toBe(expected);
});
