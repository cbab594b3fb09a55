import { expect, test } from '@jest/globals';
import { builtInLocale } from '../../../../src/api/locales.js';
import { extendLocale } from '../../../../src/processors/native/locale/definition.js';

const extended = (definition) => extendLocale(builtInLocale('en-US'), { tag: 'sv', ...definition });

test('patterns stand for functions', () => {
  const locale = extended({ ordinal: '{number}:e', fromLanguage: 'från {language}', rolePhrase: '{roles} av' });
  expect([
    locale.ordinal(3),
    locale.fromLanguage('tyska'),
    locale.rolePhrase(['a', 'b'], [], (words) => words.join('+')),
  ]).toEqual(['3:e', 'från tyska', 'a+b av']);
});

test.each([
  [{ term: {} }, 'did you mean "terms"?'],
  [{ typography: { quote: [] } }, 'did you mean "quotes"?'],
  [{ terms: { page: ['sida', 's.'] } }, 'the term "page" must be a text'],
])('%j is refused', (definition, message) => {
  expect(() => extended(definition)).toThrow(message);
});
