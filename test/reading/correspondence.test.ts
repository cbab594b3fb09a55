import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Correspondence } from '../../src/reading/text/correspondence.js';
import { fold, PrintedText } from '../../src/reading/text/printed-text.js';
import { SEED } from '../support/index.js';

const WORDING = 'Ash, B. (2001). "Who counts the salamanders?" Pond Letters, 101-108.';
const between = (tags) => Correspondence.between(new PrintedText(WORDING), new PrintedText(tags));

/** What the tags have for some words of the wording. */
function counterpart(words, tags) {
  const start = WORDING.indexOf(words);
  const range = between(tags)?.rangeOf({ start, end: start + words.length });
  return range && tags.slice(range.start, range.end);
}

test.each([
  ['a hyphen', 'the salamanders?', WORDING.replace('sala', 'sala- '), 'the sala- manders?'],
  ['no spaces', '(2001).', WORDING.replaceAll(' ', ''), '(2001).'],
  ['a running foot', 'Pond Letters', WORDING.replace('Pond', '17 Kiel Pond'), 'Pond Letters'],
  [
    'a running foot inside',
    'counts the salamanders',
    WORDING.replace('the', '17 Kiel the'),
    'counts 17 Kiel the salamanders',
  ],
  ['other marks', '"Who', WORDING.replace('"', '„'), 'Who'],
  ['a missing first letter', 'Who counts', WORDING.replace('Who', ''), undefined],
  ['that only before it', 'counts', WORDING.replace('Who', ''), 'counts'],
])('a range is found with %s', (_, words, tags, expected) => {
  expect(counterpart(words, tags)).toBe(expected);
});

test('another text has no correspondence', () => {
  expect(between('Elm, C. (2001). "Moss on stones." Pond Letters, 101-108.')).toBeUndefined();
});

test('any range leads to the same letters and back, whatever the spaces and hyphens', () => {
  const offset = fc.nat(WORDING.length);
  fc.assert(
    fc.property(fc.array(offset), offset, offset, (breaks, start, end) => {
      const tags = [...WORDING]
        .map((character, index) => (breaks.includes(index) ? `\u00ad ${character}` : character))
        .join('');
      const reading = between(tags);
      const range = reading.rangeOf({ start, end });
      const back = range && reading.reversed().rangeOf(range);
      const letters = fold(WORDING.slice(start, end));
      expect([
        range ? fold(tags.slice(range.start, range.end)) : '',
        back ? fold(WORDING.slice(back.start, back.end)) : '',
      ]).toEqual([letters, letters]);
    }),
    { seed: SEED },
  );
});
