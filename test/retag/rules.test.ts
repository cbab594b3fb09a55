// The rules that decide what is a reference, and which. Each has a text that it accepts and one that it rejects.
import { describe, expect, test } from '@jest/globals';
import { readTags, retag } from '../../src/index.js';
import { foreignPdf, NEW_PAGE, outline } from '../support/foreign.js';
import { messages, tagsOf } from '../support/index.js';

const BIB = `@book{moss, author = {Elm, Cy}, title = {Moss on Stones}, year = 1950}
  @book{newt, author = {Ash, Bo}, title = {Newts of Wales}, edition = 2, publisher = {Ufer}, year = 2001}
  @book{atlas, title = {Atlas of Reefs}}
  @book{fire, author = {Fir, Jo}, title = {The Colour of Salamanders}, year = 1960}
  @book{gum, author = {Gum, Kim}, maintitle = {Collected Papers}, title = {Early Years}, year = 1970}
  @misc{yew, author = {Yew, Ida}, note = {Letter to the author}, year = 1980}
  @article{toad, author = {Oak, Pia}, title = {Toads}, journaltitle = {Pond Letters}, volume = 12, pages = {101--108},
    doi = {10.1000/toad}, year = 1990}`;
const MOSS = 'Elm, C. (1950). Moss on Stones.';
const HEADING = ['H1', 'References'];
const paragraphs = (...texts) => texts.map((text) => ['P', text]);

async function run(children) {
  const result = await retag(foreignPdf(children), BIB, { fieldsOnly: true });
  return { ...result, keys: tagsOf(await readTags(result.pdf), 'BibEntry').map(({ title }) => title) };
}

/** The key that a text gets in a list, after an entry that is always found. */
const keyOf = async (text) => (await run([HEADING, ['L', ['LI', MOSS], ['LI', text]]])).keys[1];

describe('a text is identified', () => {
  test.each([
    ['by title and names', 'newt', 'Ash, B. Newts of Wales.', 'Elm, C. Newts of Wales.'],
    ['by title and year', 'newt', 'Newts of Wales. Ufer, 2001.', 'Newts of Wales. Ufer, 1987.'],
    ['by the title of an anonymous work', 'atlas', 'Atlas of Reefs.', 'Atlas of Reefs and Lagoons.'],
    [
      'by a near title',
      'fire',
      'Fir, J. (1960). The Color of Salamanders.',
      'Fir, J. (1961). The Color of Salamanders.',
    ],
    ['by the main title', 'gum', 'Gum, K. (1970). Collected Papers.', 'Gum, K. (1970). Collected Papers on Algae.'],
    ['as an untitled work', 'yew', 'Yew, I. (1980). Letter to the author.', 'Yew, I. (1980).'],
    ['by an identifier', 'toad', 'Oak, P. (1990). doi:10.1000/toad', 'Oak, P. (1990). doi:10.1000/frog'],
    ['by its place in a journal', 'toad', 'P. Oak, Pond Letters 12, 101 (1990).', 'P. Oak, Pond Letters 12 (1990).'],
  ])('%s', async (_, key, accepted, rejected) => {
    expect([await keyOf(accepted), await keyOf(rejected)]).toEqual([key, undefined]);
  });
});

test("the examples of the folders' pages are tagged as those say", async () => {
  const { pdf } = await run([HEADING, ...paragraphs('[1] Ash, B. (2001). Newts of Wales. 2nd ed. Ufer.', MOSS)]);
  const tags = await readTags(pdf);
  expect(tagsOf(tags, 'BibEntry').map(outline)).toEqual([
    '@newt[[1] author‹Ash, B.› (year‹2001›). title‹Newts of Wales›. edition‹2nd› ed.{edition} publisher‹Ufer›.]',
    '@moss[author‹Elm, C.› (year‹1950›). title‹Moss on Stones›.]',
  ]);
  expect(tagsOf(tags, 'Bib-author')[1].values).toEqual({ author: 'Elm, Cy' });
});

test('a sentence that mentions a work is no reference', async () => {
  expect(await keyOf('Ash, B. Newts of Wales, reprinted twice.')).toBe('newt');
  expect(await keyOf('Ash, B. wrote Newts of Wales while travelling through several remote northern valleys.')).toBe(
    undefined,
  );
});

test('a list goes on after two odd paragraphs', async () => {
  const { summary } = await run([HEADING, ...paragraphs(MOSS, 'Older works', 'Unseen', 'Reef Trust. Atlas of reefs.')]);
  expect(summary.unmatched).toContain('Reef Trust. Atlas of reefs.');
});

test('the next heading of the same level ends the references', async () => {
  const after = (level) => run([HEADING, ['P', MOSS], [level, 'More'], ['P', 'Teal, M. (1965). Ferns.']]);
  expect((await after('H2')).summary.items).toBe(2);
  expect((await after('H1')).summary.items).toBe(1);
});

test('the second half of an entry stays in the tree if it has an ID', async () => {
  const halves = [['P', 'Elm, C. (1950). Moss '], NEW_PAGE, ['P/ID(half)', 'on Stones.']];
  const { pdf, keys } = await run([HEADING, ...halves]);
  expect(keys).toEqual(['moss']);
  expect(tagsOf(await readTags(pdf), 'P')).toHaveLength(2);
});

test('a reference that only resembles an entry is told which', async () => {
  const result = await run([HEADING, ...paragraphs(MOSS, 'Elm, C. (1950). Moss on Stones. Supplementary.')]);
  expect(result.keys).toEqual(['moss']);
  expect(messages(result)).toEqual([expect.stringContaining('(it resembles moss, which is another item)')]);
});
