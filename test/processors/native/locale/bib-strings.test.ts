import { expect, test } from '@jest/globals';
import { builtInLocale } from '../../../../src/api/locales.js';
import { BibStrings } from '../../../../src/processors/native/locale/bib-strings.js';

const english = new BibStrings(builtInLocale('en-US'));

test.each([
  ['editor', undefined, 'editor', 'ed.'],
  ['and', undefined, 'and', 'and'],
  ['langfrench', undefined, 'French', 'French'],
  ['langnorwegian', undefined, 'Norwegian', 'Norwegian'],
  ['bytranslator', undefined, 'translated by', 'trans. by'],
  ['bytranslator', 'french', 'translated from the French by', 'trans. from the French by'],
  ['byeditortr', undefined, 'edited and translated by', 'ed. and trans. by'],
  ['byeditortrin', undefined, 'edited and translated, with an introduction, by', 'ed. and trans., with an introd., by'],
])('%s from %s is "%s" or "%s"', (key, origin, long, short) => {
  expect(english.get(key, origin)).toMatchObject({ long, short });
});

test.each(['fromfrench', 'langnone', 'byeditorxx'])('there is no term %s', (key) => {
  expect(english.get(key)).toBeUndefined();
});

test.each([
  ['en-US', 1, 'a'],
  ['en-US', 2, 'a and b'],
  ['en-US', 3, 'a, b, and c'],
  ['de', 3, 'a, b und c'],
])('in %s a list of %d is "%s"', (lang, count, expected) => {
  expect(new BibStrings(builtInLocale(lang)).list([...'abc'].slice(0, count))).toBe(expected);
});

test("a style's words go before the locale's, and English ones only fill gaps", () => {
  const set = { terms: { en: { editor: 'E', own: 'E' }, de: { page: 'D', volume: 'D' } } };
  const strings = new BibStrings(builtInLocale('de'), set, [{ de: { volume: 'own' } }]);
  expect(['editor', 'own', 'page', 'volume'].map((key) => strings.get(key).long)).toEqual([
    'Herausgeber',
    'E',
    'D',
    'own',
  ]);
});

test('a leading = keeps the case of a term, and is not printed', () => {
  const strings = new BibStrings(builtInLocale('en-US'), { terms: { en: { own: '=eBook|eB.|eBk.' } } });
  expect(strings.get('own')).toEqual({ long: 'eBook', short: 'eB.', fuller: 'eBk.', keepsCase: true });
});
