import { describe, expect, test } from '@jest/globals';
import { extract, render, toDocument } from '../src/index.js';
import { all, list, messages } from './support/index.js';

const book = (author) => `@book{a, author={${author}}, title={T}, year=2000}`;
const inApa = (author) => list(book(author), { style: 'apa' })[0].replace(/\.? \(2000\)\. T\.$/, '');

describe('initials', () => {
  test.each([
    ['Moss, L.N.', 'Moss, L. N'],
    ['Newt, SR', 'Newt, S. R'],
    ['Newt, Sam RJ', 'Newt, S. R. J'],
    ['Jansen, JACM', 'Jansen, J. A. C. M'],
    ['Moss, Th.W.', 'Moss, T. W'],
    ['Heron, J-P', 'Heron, J.-P'],
    ['Heron, H.-J.K.', 'Heron, H.-J. K'],
    ['Heron, Anne{-}Lise', 'Heron, A.-L'],
    ['Heron, Anne - Lise', 'Heron, A.-L'],
    ['Heron, Anne‐Lise', 'Heron, A.-L'],
    ['Ørsted, ØA', 'Ørsted, Ø. A'],
    ['Иванов, А.С.', 'Иванов, А. С'],
    ['SMITH, JA', 'SMITH, J. A'],
  ])('of %s are all kept', (author, text) => {
    expect(inApa(author)).toBe(text);
  });

  test.each([
    ['Ash, Bo', 'Ash, B'],
    ['ASH, BO', 'ASH, B'],
    ['SMITH, IAN', 'SMITH, I'],
    ['Smith, JOHN', 'Smith, J'],
    ['ИВАНОВ, ИВАН', 'ИВАНОВ, И'],
    ['Hale, AL-Omari', 'Hale, A.-O'],
    ['Sam AL-Omari', 'AL-Omari, S'],
    ['Newt, {SR}', 'Newt, S'],
  ])('are not found in the words of %s', (author, text) => {
    expect(inApa(author)).toBe(text);
  });

  test.each([
    ['Moss C D', 'Moss, C. D'],
    ['van der Moss CD', 'van der Moss, C. D'],
    ['Moss C.D. and Wu LI', 'Moss, C. D., & Wu, L. I'],
  ])('after the family name in %s are found, and that is told', (author, text) => {
    expect(inApa(author)).toBe(text);
    expect(messages(toDocument(book(author)))).toEqual([expect.stringContaining('family name first')]);
  });

  test.each([
    ['Wei LI', 'LI, W'],
    ['Malcolm X', 'X, M'],
    ['J. R. X.', 'X., J. R'],
  ])('%s is read as BibTeX reads it', (author, text) => {
    expect(inApa(author)).toBe(text);
  });

  test('are kept from a .bbl, where biber has dropped them', () => {
    const name = '{{hash=1}{family={Moss},familyi={M\\bibinitperiod},given={L.N.},giveni={L\\bibinitperiod}}}';
    const source = `\\entry{a}{book}{}\n\\name{author}{1}{}{${name}}\n\\field{title}{T}\n\\endentry\n`;
    expect(list(source, { style: 'ieee' })).toEqual(['[1] L. N. Moss, T.']);
  });
});

describe('a Chinese, Japanese or Korean name', () => {
  test.each(['apa', 'ieee', 'chicago-authordate', 'numeric'])('is whole and in its own order in %s', (style) => {
    const [text] = list(book('山田 川子 and 林, 小河 and 김 철수'), { style });
    expect(text).toMatch(/山田川子, 林小河, (and|&) 김철수/);
  });

  test('in katakana keeps its parts apart', () => {
    expect(inApa('スミス, ジョン')).toBe('スミス ジョン');
  });
});

describe('a second script in brackets', () => {
  test.each([
    'Wang, Xiaoming (王小明)',
    'Xiaoming Wang（王小明）',
    'Wang (王), Xiaoming (小明)',
    'Wang, Xiaoming {(王小明)}',
  ])('follows the name in %s', (author) => {
    expect(inApa(author)).toBe('Wang, X. (王小明)');
  });

  test('comes back from a PDF', async () => {
    const { pdf } = await render(book('Ivan Petrov (Иван Петров)'), { style: 'apa' });
    expect((await extract(pdf)).text).toContain('author = {Petrov, Ivan (Иван Петров)}');
  });
});

describe("the entry's language", () => {
  const languages = (fields) =>
    all(toDocument(`@${fields}}`).document, (node) => node.kind === 'field' && node.lang).map(
      ({ name, lang }) => `${name} ${lang}`,
    );

  test.each([
    ['article{a, title={Schilf}, journal={Teich}, langid={german}', ['title de', 'journaltitle de']],
    ['incollection{a, title={Schilf}, booktitle={Teich}, langid={german}', ['title de', 'booktitle de']],
    ['article{a, title={池の蛙}, journal={池学会誌}', ['title ja', 'journaltitle ja']],
    ['article{a, title={池の蛙}, journal={Pond Letters}', ['title ja']],
  ])('is that of its journal or book in %s', (fields, expected) => {
    expect(languages(fields)).toEqual(expected);
  });
});
