import { expect, test } from '@jest/globals';
import { notesAmong } from '../../src/reading/recognise/notes/among-texts.js';

function running(text, { type = 'P', kind = 'paragraph', note, isRaised = false } = {}) {
  const mark = { start: 0, end: 1, across: isRaised ? 104 : 100, em: isRaised ? 6 : 10 };
  const stretches = [mark, { start: 1, end: text.length, across: 100, em: 10 }];
  return {
    passage: { text, element: { kids: [], properties: { type, role: 'P' } } },
    kind,
    note,
    stretches: () => stretches,
  };
}
const inNote = (text, note = {}) => running(text, { kind: 'note', note });
const notesOf = (...texts) => notesAmong(texts).map((note) => note.map(({ passage }) => passage.text));

test('a paragraph is a note if its style says so, or its first number is raised', () => {
  expect(
    notesOf(
      running('1 Ash, Newts, 3.', { type: 'Footnote_Text' }),
      running('2 Elm, Reeds, 4.', { isRaised: true }),
      running('Ash, B. (2004). Newts.', { type: 'EndNote_Bibliography' }),
      running('3 Newts live in ponds.'),
      running('4 Results', { kind: 'heading', isRaised: true }),
    ),
  ).toEqual([['1 Ash, Newts, 3.'], ['2 Elm, Reeds, 4.']]);
});

test('a sentence that goes on in the next paragraph or on the next page is read as one', () => {
  expect(
    notesOf(
      inNote('1 See B. Ash and C.'),
      running('Newts swim.'),
      inNote('Elm, Newts (2004).'),
      inNote('More is known.'),
    ),
  ).toEqual([['1 See B. Ash and C.', 'Elm, Newts (2004).'], ['More is known.']]);
});

test('notes stay apart that have marks of their own, or none at all', () => {
  const page = {};
  expect(notesOf(inNote('1 Ibid', page), inNote('2 Ash, 3', page))).toHaveLength(2);
  expect(notesOf(inNote('Ibid'), inNote('Ash, 3'))).toHaveLength(2);
});
