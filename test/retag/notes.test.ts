import { expect, test } from '@jest/globals';
import { extract, readTags, retag } from '../../src/index.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { foreignPdf, outline } from '../support/foreign.js';
import { messages, tagsOf } from '../support/index.js';

const BOOK = 'Bo Ash, Newts of Wales (London: Pond Press, 2004)';
const TAGGED = '@ash2004[author‹Bo Ash›, title‹Newts of Wales› (location‹London›: publisher‹Pond Press›, year‹2004›)]';
const PROSE = ['P', 'Newts are rarer than they were, and no one knows why.'];

async function run(notes, { bib, type = 'Note', ...options } = {}) {
  const result = await retag(foreignPdf([PROSE, ...notes], options), bib);
  expect((await retag(result.pdf, bib)).pdf.length).toBe(result.pdf.length);
  return { ...result, notes: tagsOf(await readTags(result.pdf), type).map(outline) };
}

test('a full reference is an entry within its note, and the words around it are expanded', async () => {
  const { notes, summary, pdf } = await run([
    ['Note', `1 Cf. ${BOOK}, p. 12.`],
    ['Note', '2 Ibid., pp. 13–14; Elm, Reeds, 3.'],
  ]);
  expect(notes).toEqual([
    `Note[1 Cf.{compare} ${TAGGED}, p.{page} 12.]`,
    'Note[2 Ibid.{in the same place}, pp.{pages} 13–14; Elm, Reeds, 3.]',
  ]);
  expect(summary).toMatchObject({ items: 0, notes: 1 });
  expect((await extract(pdf)).text).not.toContain('pages');
});

test('a spoken abbreviation keeps its capital', async () => {
  const notes = [
    ['Note', `1 ${BOOK}.`],
    ['Note', '2 Ibid., p. 3.'],
  ];
  const { pdf } = await retag(foreignPdf(notes), undefined, { abbreviations: 'spoken' });
  expect(outline(tagsOf(await readTags(pdf), 'Note')[1])).toContain('In the same place');
});

test('a reference that a source has gets its key', async () => {
  const bib = `@book{newt, author = {Ash, Bo}, title = {Newts of Wales}, location = {London}, publisher = {Pond Press}, year = 2004}`;
  const { notes } = await run([['Note', `1 ${BOOK}, 12.`]], { bib });
  expect(notes).toEqual([`Note[1 ${TAGGED.replace('ash2004', 'newt')}, 12.]`]);
});

test('a paragraph in the style of a footnote is one', async () => {
  const { notes } = await run([['Footnote', `1 See ${BOOK}.`]], { type: 'Footnote', root: '/RoleMap<</Footnote/P>>' });
  expect(notes).toEqual([`Footnote[1 See ${TAGGED}.]`]);
});

test('a reference that the tags cut in two is reported, and not tagged from its middle on', async () => {
  const result = await run([
    ['Note', `1 ${BOOK}.`],
    ['Note', ['P', '2 See C. Elm and'], ['P', 'D. Oak, Reeds (Leeds: Fen, 1990).']],
  ]);
  expect(result.notes[1]).not.toContain('@');
  expect(messages(result).join()).toContain('cut it into two paragraphs: "C. Elm and D. Oak,"');
});

test('no field is tagged without its entry, if the reference starts inside a link', async () => {
  const { notes } = await run([
    ['Note', `1 ${BOOK}.`],
    ['Note', '2 ', ['Link', 'See D. Oak, Reeds (Leeds: Fen, 1990)', { link: 'https://example.org' }]],
  ]);
  expect(notes[1]).not.toContain('‹');
});

test('the expansions are in the language of the words, and not of their paragraph', async () => {
  const { notes } = await run([['Note', '1 ', ['Span/Lang(en-GB)', `Cf. ${BOOK}.`]]], { lang: 'de' });
  expect(notes[0]).toContain('Cf.{compare}');
});

test('an annotation stays in its link, also where a field lies across it', async () => {
  const link = ['Link', 'Bo Ash, Newts of ', { link: 'https://example.org' }, 'Wales (London: Pond Press, 2004), 12'];
  const { pdf } = await run([['Note', '1 ', link]]);
  const parents = (element) =>
    element.kids.flatMap((kid) => ('kids' in kid ? parents(kid) : 'reference' in kid ? element.properties.type : []));
  expect(parents(readStructureTree(await Objects.load(pdf), () => new Error('untagged')))).toEqual(['Link']);
});
