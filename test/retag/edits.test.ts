// What a person changes after looking at the report reaches the tags.
import { describe, expect, test } from '@jest/globals';
import { extract, readTags, retag } from '../../src/index.js';
import { withMarks } from '../../src/retag/edits/marks.js';
import { foreignPdf, NEW_PAGE, outline } from '../support/foreign.js';
import { tagsOf, textOf } from '../support/index.js';
import { annotationsOf, checkIsSound } from '../support/retagged.js';

const ASH = 'Ash, B. (2001). Newts of Wales. Kiel: Ufer. ';
const ELM = 'Elm, C. (1950). Moss on Stones. Oslo: Fjord. ';
const FIR = 'Fir, J. (1960). Ferns of the North. Bern: Aare. ';
const BIB =
  '@book{newt, author = {Ash, Bo}, title = {Newts of Wales}, location = {Kiel}, publisher = {Ufer}, year = 2001}';
const documentOf = (...texts) =>
  foreignPdf([
    ['P', 'Newts [1] like moss [2] and ferns [3].'],
    ['H1', 'References'],
    ...texts.map((text, index) => ['P', `[${index + 1}] ${text}`]),
  ]);
const PDF = documentOf(ASH, ELM, FIR);

const field = (reference, text, words, name) => ({
  kind: 'field',
  reference,
  start: text.indexOf(words),
  end: text.indexOf(words) + words.length,
  name,
});

async function edited(pdf, edits, bib) {
  const result = await retag(pdf, bib, { edits });
  await checkIsSound(result.pdf);
  const tags = await readTags(result.pdf);
  expect(textOf(tags)).toBe(textOf(await readTags(pdf)));
  return { ...result, tags, entries: tagsOf(tags, 'BibEntry').map(outline), references: result.report.references };
}

describe('a stretch gets another field', () => {
  test.each([
    ['of Wales', 'series', 'title‹Newts› series‹of Wales›. location‹Kiel›'],
    ['Kiel:', 'title', 'title‹Newts of Wales. Kiel›: publisher‹Ufer›'],
    ['Newts', 'title', 'title‹Newts› of Wales. location‹Kiel›'],
    ['Ufer. ', 'title', 'Newts of Wales. location‹Kiel›: title‹Ufer›.'],
    ['Kiel', undefined, 'Wales›. Kiel: publisher‹Ufer›'],
    ['Ash, B. ', 'editor', '[editor‹Ash, B.› (year'],
  ])('%s as the %s', async (words, name, expected) => {
    const edits = [field('r1', ASH.trim(), words.trim(), name)];
    for (const bib of [undefined, BIB]) {
      const { entries } = await edited(PDF, edits, bib);
      expect(entries[0]).toContain(expected);
      // The same holds for a file that is retagged already.
      expect((await edited((await retag(PDF, bib)).pdf, edits)).entries[0]).toContain(expected);
    }
  });

  test("and a source's other values stay exact, also where only the tags have them", async () => {
    const { pdf } = await edited((await retag(PDF, BIB)).pdf, [field('r1', ASH, 'Ufer', 'institution')]);
    expect((await extract(pdf)).text).toMatch(/^% parsed[^\n]*: institution\n@book\{newt,\n {2}author = \{Ash, Bo\}/);
  });

  test('which is reported if it cannot be that', async () => {
    const { references } = await edited(PDF, [field('r1', ASH, 'Kiel', 'urldate')]);
    expect(references[0].unsure).toEqual(['"Kiel" cannot be read as the urldate, and stays plain text']);
  });

  test('and an address is linked, or no longer', async () => {
    const text = `${ASH}pond.example https://example.org/newts`;
    const edits = [field('r1', text, 'https://example.org/newts'), field('r1', text, 'pond.example', 'url')];
    expect((await edited(documentOf(text, ELM, FIR), edits)).references[0].links).toEqual(['https://pond.example']);
  });

  test("and the parser's doubt about it goes", () => {
    const unsure = [
      { name: 'location', start: 32, end: 36 },
      { name: 'publisher', start: 38, end: 42 },
    ];
    expect(withMarks({ text: ASH, fields: [], unsure }, [{ start: 32, end: 36 }]).unsure).toEqual([unsure[1]]);
  });

  test('in a note', async () => {
    const text = 'Bo Ash, Newts of Wales (Kiel: Ufer, 2001)';
    const pdf = foreignPdf([
      ['P', 'Newts.'],
      ['Note', `1 ${text}, 12.`],
      ['Note', '2 Cy Elm, Moss on Stones (Oslo: Fjord, 1950), 3.'],
    ]);
    const { entries } = await edited(pdf, [field('n1', text, 'Bo Ash', 'editor'), { kind: 'reject', reference: 'n2' }]);
    expect(entries).toEqual([expect.stringContaining('[editor‹Bo Ash›, title')]);
  });
});

describe('bounds', () => {
  const itemsOf = (tags) => tagsOf(tags, 'LI').map(({ children }) => children.map(textOf));

  test('a reference is parted, with the label of its second half', async () => {
    const text = `${ELM}[9] ${FIR}`;
    const edits = [field('r2', text, 'Aare', 'series'), { kind: 'part', reference: 'r2', at: ELM.length }];
    const { tags, entries, references } = await edited(documentOf(ASH, text), edits);
    expect(itemsOf(tags)).toEqual([
      ['[1] ', ASH],
      ['[2] ', ELM],
      ['[9] ', FIR],
    ]);
    expect(entries[2]).toContain('series‹Aare›');
    expect(references.map(({ id }) => id)).toEqual(['r1', 'r2', 'r2-2']);
  });

  test('two are joined, and parted again', async () => {
    const join = { kind: 'join', reference: 'r1' };
    const { tags, entries } = await edited(PDF, [field('r2', ELM, 'Fjord', 'series'), join]);
    expect(itemsOf(tags)).toEqual([
      ['[1] ', `${ASH}[2] ${ELM}`],
      ['[3] ', FIR],
    ]);
    expect(entries[0]).toContain('series‹Fjord›');
    expect((await edited(PDF, [join, { kind: 'part', reference: 'r1', at: ASH.length }])).entries).toEqual(
      (await edited(PDF, [])).entries,
    );
  });

  test('one that is rejected is not taken by a later run either', async () => {
    const { pdf } = await edited(PDF, [{ kind: 'reject', reference: 'r3' }]);
    expect((await retag(pdf)).pdf).toBe(pdf);
  });

  test('one is rejected, and stays as it was', async () => {
    const { tags, references } = await edited(PDF, [{ kind: 'reject', reference: 'r3' }]);
    expect([references.map(({ id }) => id), outline(tags.children[0].children.at(-1))]).toEqual([
      ['r1', 'r2'],
      `P[[3] ${FIR}]`,
    ]);
  });
});

test('a citation is rejected, also one that an earlier run has linked', async () => {
  const first = await retag(PDF);
  const [citation] = first.report.references[1].citations;
  expect(citation).toMatchObject({ text: '2', context: 'Newts [1] like moss [2] and ferns [3].' });
  for (const source of [PDF, first.pdf]) {
    const { pdf, tags } = await edited(source, [{ kind: 'unlink', citation: citation.id }]);
    expect(outline(tags.children[0].children[0])).toContain('like moss [2] and');
    expect((await annotationsOf(pdf)).map(({ contents }) => contents[0])).toEqual(['1', '3']);
  }
});

test('the report has a box for each page of a reference', async () => {
  const pdf = foreignPdf([
    ['H1', 'References'],
    ['P', `[1] ${ASH}`],
    ['P', '[2] Elm, C. (1950). ', 'Moss on ', NEW_PAGE, 'Stones.'],
  ]);
  const { boxes } = (await retag(pdf)).report.references[1];
  expect(boxes.map(({ page, box: [left, bottom, , top] }) => [page, left, bottom, top])).toEqual([
    [1, 20, 648, 688],
    [2, 20, 738, 748],
  ]);
});

test.each([
  [{ kind: 'reject', reference: 'r9' }, 'r9, which is not there'],
  [{ kind: 'reject', reference: 'n1' }, 'n1, which is not there'],
  [{ kind: 'join', reference: 'r3' }, 'no reference follows'],
  [{ kind: 'part', reference: 'r1', at: 0 }, 'words before and after'],
  [{ kind: 'field', reference: 'r1', start: 3, end: 5, name: 'title' }, 'a letter or a digit'],
  [{ kind: 'field', reference: 'r1', start: 0, end: 3, name: 'colour' }, 'edit 1 is not one of the kinds'],
  [null, 'edit 1 is not one of the kinds'],
])('%j is refused', async (edit, message) => {
  await expect(retag(PDF, [], { edits: [edit] })).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringContaining(message),
  });
});

test('the bounds that an earlier run has tagged cannot be changed', async () => {
  const { pdf } = await retag(PDF);
  expect((await retag(pdf)).report.references[0].isTaggedBefore).toBe(true);
  await expect(retag(pdf, [], { edits: [{ kind: 'join', reference: 'r1' }] })).rejects.toThrow(
    'only its fields can be changed',
  );
});
