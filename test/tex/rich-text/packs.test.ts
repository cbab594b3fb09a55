import { expect, test } from '@jest/globals';
import { toDocument } from '../../../src/index.js';
import { list, messages } from '../../support/index.js';

const inJournal = (journal) => `@article{a, title={Reeds}, journal={${journal}}}`;

test.each([
  ['\\mnras', 'Monthly Notices of the Royal Astronomical Society', []],
  ['\\TUB', 'TUGboat', []],
  ['\\pre', 'Physical Review E', [expect.stringMatching(/^\\pre .* the American Astronomical Society/)]],
  ['\\PS', 'PostScript', [expect.stringMatching(/^\\PS .* TUGboat/)]],
])('%s comes from a pack, and is reported if it is ambiguous', (macro, text, expected) => {
  expect(list(inJournal(macro))[0]).toContain(text);
  expect(messages(toDocument(inJournal(macro)))).toEqual(expected);
});

test("an author's definition is used without a word", () => {
  const source = `@preamble{"\\providecommand{\\pre}{Pond Review}"} ${inJournal('\\pre')}`;
  expect([list(source)[0], messages(toDocument(source))]).toEqual([expect.stringContaining('Pond Review'), []]);
});
