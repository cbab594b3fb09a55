// What retag and extract say of the items that they cannot serve.
import { describe, expect, test } from '@jest/globals';
import { extract, readTags, retag } from '../../src/index.js';
import { foreignPdf, outline } from '../support/foreign.js';
import { messages, tagsOf } from '../support/index.js';

const BIB = `@book{reed, author = {Cedar, Dev}, title = {Reeds and Rushes of the North, part 1}, year = 1998}
  @book{newt, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001}`;
const REED = 'Cedar, D. (1998). Reeds and Rushes of the North, part 1.';
const NEWT = 'Ash, B. (2001). Newts of Wales.';
const UNKNOWN = ['Elm, C. (1950). Moss.', 'Fir, J. (1960). Ferns.', 'Gum, K. (1970). Algae.'];
const PROSE = 'The survey began in 2004, and went on for as long as there was anyone left who could count the newts.';
const HEADING = ['H1', 'References'];

const paragraphs = (...texts) => texts.map((text) => ['P', text]);
const list = (...texts) => ['L', ...texts.map((text) => ['LI', ['LBody', text]])];

async function run(children, bib = BIB) {
  const result = await retag(foreignPdf(children), bib, { fieldsOnly: true });
  expect((await retag(result.pdf, bib, { fieldsOnly: true })).pdf).toBe(result.pdf);
  const keys = tagsOf(await readTags(result.pdf), 'BibEntry').map(({ title }) => title);
  return { ...result, keys };
}

describe('every item is counted', () => {
  test.each([
    ['in a second list', [HEADING, list(...UNKNOWN)]],
    ['in a second list of paragraphs', [HEADING, ...paragraphs(PROSE, ...UNKNOWN, PROSE)]],
    ['in a list whose heading says nothing', [['H1', 'Appendix'], list(...UNKNOWN)]],
    ['in headings, as Word may tag them', [HEADING, ...UNKNOWN.map((text) => ['H1', text])]],
    ['among prose', [['H1', 'Appendix'], ...paragraphs(PROSE, ...UNKNOWN, PROSE)]],
  ])('%s', async (_, more) => {
    const result = await run([HEADING, list(REED, NEWT), ...more]);
    expect(result.summary).toMatchObject({ items: 5, unmatched: UNKNOWN });
    expect(messages(result).at(-1)).toContain(
      'no entry is found for 3 of the 5 references; the bibliography may be the wrong one',
    );
  });

  test('without a date, at the ends of a list', async () => {
    const undated = [
      'Adams, B. (n.d.). Reef atlas. Reef Trust.',
      'https://example.org/reefs',
      'Zhou, L. (in press). Sponges.',
    ];
    const { summary } = await run([HEADING, ...paragraphs(undated[0], NEWT, REED, ...undated.slice(1), PROSE)]);
    expect(summary.unmatched).toEqual(undated);
  });

  test('when none is found', async () => {
    await expect(run([HEADING, list(...UNKNOWN)])).rejects.toThrow('which has 3 references');
  });

  test('but not the paragraphs of a literature review', async () => {
    const review = [['H1', '2 Literature Review'], ...paragraphs('See Elm (1950), Fir (1960), and Gum (1970).', PROSE)];
    expect((await run([...review, HEADING, list(REED, NEWT)])).summary.items).toBe(2);
  });

  test('nor the lines of a program after the list', async () => {
    const program = paragraphs('int', 'x', 'end', 'for (i = 0; i < n; i++) sum(i);', 'print (a, b); exit(c);');
    expect((await run([HEADING, ...paragraphs(REED, NEWT), ...program])).summary.items).toBe(2);
  });

  test('extract says which it leaves out', async () => {
    const { pdf } = await run([HEADING, list(REED, NEWT, 'Anon.'), HEADING, ...paragraphs(...UNKNOWN, PROSE)]);
    expect(messages(await extract(pdf))).toEqual([
      '4 references have no tags of their own, so they are left out; the first is "Anon."; bibtag parse reads references from their printed text',
    ]);
  });
});

test("LibreOffice's bibliography is a list, and its table of contents is none", async () => {
  const contents = (title, ...texts) => [
    'TOC',
    ['Caption', ['P', title]],
    ...texts.map((text) => ['TOCI', ['P', text]]),
  ];
  const { pdf, summary } = await run([
    contents('Contents', 'References', NEWT),
    contents('Bibliography', NEWT, UNKNOWN[0]),
  ]);
  expect(summary).toMatchObject({ items: 2, unmatched: [UNKNOWN[0]] });
  expect(outline((await readTags(pdf)).children[0].children[1])).toContain('TOCI[P[@newt[author‹Ash, B.›');
});

describe('no two items get one key', () => {
  test.each([
    ['another part', REED.replace('part 1', 'part 12')],
    ['another edition', REED.replace('1998', '2009')],
    ['another title', REED.replace('North', 'South')],
  ])('%s stays untagged, even if it comes first', async (_, other) => {
    const { keys, summary } = await run([HEADING, list(other, REED)]);
    expect([keys, summary.unmatched]).toEqual([['reed'], [other]]);
  });

  test('a work in two lists gets a second key, which no entry has', async () => {
    const result = await run([HEADING, list(REED, NEWT), HEADING, list(NEWT)], `${BIB} @book{newt-2, title = {Other}}`);
    expect(result.keys).toEqual(['reed', 'newt', 'newt-3']);
    expect(messages(result)).toEqual([
      'page 1: "Ash, B. (2001). Newts of": the work is listed again, and gets the key newt-3 here',
    ]);
  });

  test('an item gets its second-best entry if another has the best', async () => {
    const bib = `@book{set, author = {Ash, Bo}, title = {Pond Life}, date = {2001}}
      @book{one, author = {Ash, Bo}, title = {Newts}, maintitle = {Pond Life}, publisher = {In}, year = 2001}`;
    const { keys } = await run(
      [HEADING, list('Ash, B. (2001). Pond Life. In', 'Ash, B. (2001). Newts. Pond Life. In')],
      bib,
    );
    expect(keys).toEqual(['set', 'one']);
  });
});

test.each([
  ['with different fields stay apart', ['Bib-note', 'Moss'], ['a', 'a-2'], 'two different entries have this key'],
  ['that agree come back once', ['Bib-title', 'Reeds'], ['a'], 'listed more than once'],
])('entries of one key %s, with a warning', async (_, field, keys, warning) => {
  const result = await extract(
    foreignPdf([
      ['BibEntry/T(a)', ['Bib-title', 'Reeds']],
      ['BibEntry/T(a)', field],
    ]),
  );
  expect([result.text.match(/(?<=^@\w+\{).*(?=,)/gm), messages(result)]).toEqual([
    keys,
    [expect.stringContaining(warning)],
  ]);
});
