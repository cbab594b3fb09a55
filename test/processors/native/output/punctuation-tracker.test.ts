import { describe, expect, test } from '@jest/globals';
import { PunctuationTracker } from '../../../../src/processors/native/output/punctuation-tracker.js';

function after(text, hint = undefined, allowsComma = true) {
  const tracker = new PunctuationTracker(allowsComma);
  tracker.saw(text);
  if (hint) tracker.hint(hint);
  return tracker;
}
const admitted = (...state) => [...'.,;:!?'].filter((mark) => after(...state).admit(mark)).join('');

// The pairs are those of biblatex's \DeclarePunctuationPairs.
describe('the marks that may follow', () => {
  test.each([
    ['word', '.,;:!?'],
    ['WORD', '.,;:!?'],
    ['2004', '.,;:!?'],
    ['café', '.,;:!?'],
    ['End.', ''],
    ['pause,', ''],
    ['pause;', ''],
    ['pause:', ''],
    ['Why?', ',;:'],
    ['No!', ',;:'],
    ['池。', ''],
    ['لماذا؟', ',;:'],
    ['(“Why?”) ', ',;:'],
    ['(word)', '.,;:!?'],
    ['?”', ',;:'],
    ['', ''],
  ])('"%s" are "%s"', (text, marks) => {
    expect(admitted(text)).toBe(marks);
  });

  test('a question in American usage lack the comma', () => {
    expect(admitted('Why?', undefined, false)).toBe(';:');
  });

  test.each([
    ['ed.', 'abbreviation', ',;:!?'],
    ['Why?', 'abbreviation', ',;:'],
    ['End.', 'midSentence', '.,;:!?'],
    ['word', 'noPunctuation', ''],
    ['word', 'newSentence', ''],
  ])('"%s" with the hint %s are "%s"', (text, hint, marks) => {
    expect(admitted(text, hint)).toBe(marks);
  });
});

test.each([
  ['', undefined, true],
  ['End.', undefined, true],
  ['Why?” ', undefined, true],
  ['word', 'newSentence', true],
  ['word', undefined, false],
  ['In:', undefined, false],
  ['ed.', 'abbreviation', false],
  ['End.', 'midSentence', false],
])('after "%s" with the hint %s, a sentence starts: %s', (text, hint, expected) => {
  expect(after(text, hint).startsSentence).toBe(expected);
});

test("an abbreviation's dot ends the sentence when a period is asked for, and only then", () => {
  const tracker = after('ed.', 'abbreviation');
  expect([tracker.admit(','), tracker.startsSentence]).toEqual([true, false]);
  expect([tracker.admit('.'), tracker.startsSentence]).toEqual([false, true]);
});

test('a bracket alone changes nothing', () => {
  const tracker = after('End.');
  tracker.saw(') ');
  expect(tracker.startsSentence).toBe(true);
});
