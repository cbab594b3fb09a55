import { describe, expect, test } from '@jest/globals';
import { toRegExp } from '../../../../src/processors/biblatex/declarations/patterns.js';
import { latex, POND } from '../../../support/latex.js';

const TITLE = 'A study of the toads that live in and around northern ponds: a review';

// The repeated group at the end of each pattern keeps it from JavaScript's own search, which gives the right answer here.
test.each([
  String.raw`(\w+?)(\s|$)`,
  String.raw`(a|ab)(c|bcd)?(d*)`,
  String.raw`(a|b){2,3}?c`,
  String.raw`(?<=(\w+)\s)[é😀]{2,}`,
  String.raw`(?<!a)b(?=(c))(?!cd)`,
  String.raw`(?<letter>\w)\k<letter>|(\d)\2`,
  String.raw`(?<=\1(\w))x`,
  String.raw`\b(?:\w*\s*)*?c`,
  String.raw`^a{0}(?:.{3})+`,
  String.raw`x*`,
])('%s finds what JavaScript finds', (perl) => {
  const pattern = toRegExp(`(?:${perl})(?:#)*`, 'gi');
  const plain = new RegExp(pattern.source, pattern.flags);
  for (const text of ['aabcd Abc', 'bc ooX 77 é😀é', 'bac', ''])
    expect(text.replace(pattern, '<$&|$1|$2>')).toBe(text.replace(plain, '<$&|$1|$2>'));
});

const mapped = (steps, { title = TITLE, options = 'overwrite' } = {}) =>
  latex(String.raw`${POND}\DeclareSourcemap{\maps{\map[${options}]{${steps}}}}`, undefined, {
    bib: `@book{toad, title = {${title}}}`,
  }).entries;

describe('a pattern that would backtrack for years', () => {
  test.each([String.raw`^(\w+\s?)+$`, String.raw`^(.|.|\w)*!`, '.*.*.*.*.*.*.*.*.*.*!', String.raw`(?=(\w*\s*)*!)`])(
    '%s does not match',
    (pattern) => {
      const steps = String.raw`\step[fieldsource=title,notmatch=\regexp{${pattern}},final]\step[fieldset=title,fieldvalue=None]`;
      expect(mapped(steps)).toEqual(['(1) None.']);
    },
  );

  test('is no harm in a rule for sorting or labels', () => {
    const rules = String.raw`\DeclareNosort{\nosort{title}{\regexp{^(\w+\s?)+$}}}`;
    const bib = `@book{a, title = {${TITLE}}} @book{b, title = {Zander}}`;
    expect(latex(POND + rules, undefined, { bib }).entries).toEqual(['(1) Zander.', `(2) ${TITLE}.`]);
  });

  test.each([
    [String.raw`^(\w+\s?)+(\w+\s?)+\1\2!`, 'takes too long on "A study'],
    ['((a{99}){99}){99}', 'repeats too much'],
  ])('%s is refused', (pattern, message) => {
    expect(() => mapped(String.raw`\step[fieldsource=title,match=\regexp{${pattern}}]`)).toThrow(message);
  });

  test('many searches that are each within the limit are refused together', () => {
    const step = String.raw`\step[fieldsource=title,match=\regexp{(\w+\s?)+x}]`;
    expect(() => mapped(step.repeat(100), { title: 'word '.repeat(2000) })).toThrow('they take too many steps');
  });

  test('a class that is not closed is not understood', () => {
    expect(() => toRegExp(`[${'\\a'.repeat(60)}`)).toThrow(SyntaxError);
  });
});

test.each([
  ['replacing', String.raw`\step[fieldsource=title,match=\regexp{(.+)},replace=\regexp{$1$1}]`],
  ['appending', String.raw`\step[fieldsource=title,fieldset=title,origfieldval,append]`],
  ['groups', String.raw`\step[fieldsource=title,match=\regexp{(.+)}]\step[fieldset=title,fieldvalue={$1$1}]`],
])('maps that double a field by %s are stopped', (_, step) => {
  expect(() => mapped(step.repeat(30))).toThrow(/stopped at the entry toad, because they add more than \d+ characters/);
});

test('so are maps that make a great many entries, or go through a long field for each of its items', () => {
  const loop = { title: 'a,'.repeat(9000), options: 'foreach=title' };
  expect(() => mapped(String.raw`\step[entryclone=$MAPUNIQ]`, loop)).toThrow('they add more than');
  expect(() => mapped(String.raw`\step[fieldsource=title]`, loop)).toThrow('they take too many steps');
});
