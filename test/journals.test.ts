import { describe, expect, test } from '@jest/globals';
import { extract, render, toDocument } from '../src/index.js';
import { expandJournalWords } from '../src/model/text/journal-words.js';
import { all, fixture, folderWith, list, messages, run } from './support/index.js';

const article = (fields) => `@article{a, author={Ash, Bo}, title={Newts}, year=2004, ${fields}}`;
const spansOf = (source, options = {}) =>
  all(toDocument(source, options).document, ({ name }) => /journal/.test(name)).flatMap((field) =>
    all(field, ({ expansion }) => expansion),
  );
const expansionsOf = (source, options = {}) => spansOf(source, options).map(({ expansion }) => expansion);
const csl = (variable) => ({
  csl: `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title><id>t</id></info>
<citation><layout><text variable="title"/></layout></citation>
<bibliography><layout suffix="."><group delimiter=". "><text variable="title"/><text ${variable}/><text variable="publisher"/></group></layout></bibliography></style>`,
});

describe('the full name of a journal comes from', () => {
  test.each([
    ['fjournal', article('journal={Pond Zt.}, fjournal={Pond Zeitung}')],
    ['a longer alternate title', 'TY  - JOUR\nTI  - Newts\nT2  - Pond Zt.\nJ2  - Pond Zeitung\nER  - \n'],
  ])('%s', (_, source) => expect(expansionsOf(source)).toEqual(['Pond Zeitung']));

  test.each([
    ['journaltitle', article('journaltitle={Pond Zeitung}, shortjournal={Pond Zt.}')],
    ["RIS's full title", 'TY  - JOUR\nTI  - Newts\nJF  - Pond Zeitung\nJA  - Pond Zt.\nER  - \n'],
    ["PubMed's full title", 'PMID- 1\nTI  - Newts.\nTA  - Pond Zt\nJT  - Pond Zeitung\n'],
  ])('%s, where a style prints the short one', (_, source) =>
    expect(expansionsOf(source, { style: csl('variable="container-title" form="short"') })).toEqual(['Pond Zeitung']),
  );

  test.each([
    '"Pond Zeitung","Pond Zt."',
    '# A comment\n"Pond Zeitung","Pond Zeit.","PondZt"\n',
    'Pond Zeitung;Pond Zt.;;',
    'Pond Zeitung = Pond Zt.;PZ',
    '\ufeffPond Zeitung,Pond Zt\r\n',
  ])('the list %j', (journals) =>
    expect(expansionsOf(article('journal={Pond Zt.}'), { journals })).toEqual(['Pond Zeitung']),
  );

  test('the common words, which are English', () => {
    expect(spansOf(article('journal={J. Amer. Math. Soc.}'), { lang: 'de' })).toMatchObject([
      { expansion: 'Journal American Mathematical Society', lang: 'en' },
    ]);
  });
});

test('an abbreviation of two journals, and a full name, are left alone', () => {
  const journals = '"Pond Letters","Pond Lett."\n"Pond Lettering","Pond Lett."\n"Ponds","Ponds"';
  expect(expansionsOf(article('journal={Pond Lett.}'), { journals })).toEqual([]);
  expect(expansionsOf(article('journal={Ponds}'), { journals })).toEqual([]);
});

test('a bad list is reported', () => {
  expect(messages(toDocument(article(''), { journals: 'A;B\nnothing' }))).toEqual([
    expect.stringMatching(/passed over/),
  ]);
  expect(() => toDocument(article(''), { journals: fixture('sample.bbl').slice(0, 20) })).toThrow(
    /no list of journals/,
  );
});

test('long prints a name that is known, but none that is inferred', () => {
  const options = { abbreviations: 'long', journals: 'Pond Zeitung;Pond Zt.' };
  const style = csl('variable="container-title"');
  expect(list(article('journal={Pond Zt.}'), options)).toEqual(['Ash, Bo. 2004. “Newts.” Pond Zeitung.']);
  expect(list(article('journal={Pond Zt.}'), { ...options, style })).toEqual(['Newts. Pond Zeitung.']);
  expect(list(article('journal={Pond Lett.}'), options)).toEqual(['Ash, Bo. 2004. “Newts.” Pond Lett.']);
});

test('the command takes a list, and the abbreviation is what is extracted', async () => {
  const folder = folderWith({ 'a.bib': article('journal={Pond Zt.}'), 'j.csv': 'Pond Zeitung;Pond Zt.' });
  expect(run(folder, ['a.bib', '--journals', 'j.csv', '--to', 'html', '-o', '-']).stdout).toContain(
    '<abbr title="Pond Zeitung">',
  );
  const { pdf } = await render(article('journal={Pond Lett.}'), { abbreviations: 'spoken' });
  expect((await extract(pdf)).text).toContain('{Pond Lett.}');
});

test.each([
  ['Phys. Rev. Lett.', 'Physical Review Letters'],
  ['Phys.Rev. D', 'Physical Review D'],
  ['J. Appl. Phys.', 'Journal Applied Physics'],
  ['J Am Chem Soc', 'Journal American Chemical Society'],
  ['N Engl J Med', 'New England Journal Medicine'],
  ['Astrophys. J. Suppl. Ser.', 'Astrophysical Journal Supplement Series'],
  ['Proc. Natl. Acad. Sci. USA', 'Proceedings National Academy of Sciences USA'],
  ['J. Opt. Soc. Am. A', 'Journal Optical Society of America A'],
  ['IEEE Trans. Inf. Theory', 'IEEE Transactions Information Theory'],
  ['Nucleic Acids Res.', 'Nucleic Acids Research'],
  ['Ann. Phys.', undefined],
  ['Chem. Rev.', undefined],
  ['J. Math. Phys.', undefined],
  ['Acta Math.', undefined],
  ['Syst. Biol.', undefined],
  ['J Neurosci', undefined],
  ['Pond Letters', undefined],
])('%s is %s', (name, words) => expect(expandJournalWords(name)).toBe(words));
