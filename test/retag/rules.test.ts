// The rules that decide what is a reference, and which. Each has a text that it accepts and one that it rejects.
import { describe, expect, test } from '@jest/globals';
import { readTags, retag } from '../../src/index.js';
import { foreignPdf, NEW_PAGE, outline } from '../support/foreign.js';
import { tagsOf } from '../support/index.js';

const BIB = `@book{moss, author = {Elm, Cy}, title = {Moss on Stones}, year = 1950}
  @book{newt, author = {Ash, Bo}, title = {Newts of Wales}, publisher = {Ufer}, year = 2001}`;
const MOSS = 'Elm, C. (1950). Moss on Stones.';
const HEADING = ['H1', 'References'];
const paragraphs = (...texts) => texts.map((text) => ['P', text]);

async function run(children, bib = BIB) {
  const result = await retag(foreignPdf(children), bib);
  const entries = tagsOf(await readTags(result.pdf), 'BibEntry');
  return { ...result, entries, keys: entries.map(({ title }) => title) };
}

/** The key that a text gets in a list, after an entry that is always found. */
const keyOf = async (text, bib = '') => (await run([HEADING, ...paragraphs(MOSS, text)], BIB + bib)).keys[1];

test('a sentence that mentions a work is no reference', async () => {
  expect(await keyOf('Ash, B. Newts of Wales, reprinted twice.')).toBe('newt');
  expect(await keyOf('Ash, B. wrote Newts of Wales while travelling through several remote northern valleys.')).toBe(
    undefined,
  );
});
