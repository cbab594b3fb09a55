// The cases with John Doe and his colleagues are those of "Name Disambiguation" in the biblatex manual.
import { describe, expect, test } from '@jest/globals';
import { books, prepared } from '../support/prepare.js';

/** Works such as `John Doe/Jane Smith 2008` as they are cited, with `+` for "et al." */
function cited(works, options, templates = {}) {
  const sources = works.map((work) => {
    const [, names, year = 2000] = /^(.*?)(?: (\d+))?$/.exec(work);
    return `author={${names.replaceAll('/', ' and ')}}, year=${year}`;
  });
  const { entries } = prepared(books(...sources), {
    options: { sorting: 'none', ...options },
    templates: { citedBy: 'year', ...templates },
  });
  return entries.map(({ fields, labels }) => {
    const { names } = fields.get('author');
    const count = names.length > (options.maxnames ?? 3) ? (labels.uniqueList ?? options.minnames ?? 1) : names.length;
    const shown = names.slice(0, count).map(({ given = [''], family }, index) => {
      const forms = { none: '', initials: `${given[0][0]}. `, full: `${given[0]} ` };
      return forms[labels.uniqueNames[index] ?? 'none'] + family[0];
    });
    return (
      shown.join('/') + (count < names.length ? '+' : '') + (labels.extraDate ? ` ${' abcdef'[labels.extraDate]}` : '')
    );
  });
}

describe('uniquename', () => {
  test.each([
    ['false', ['Doe a', 'Doe b', 'Smith a', 'Smith b']],
    ['init', ['J. Doe', 'E. Doe', 'Smith a', 'Smith b']],
    ['full', ['J. Doe', 'E. Doe', 'John Smith', 'Jane Smith']],
  ])('=%s adds no more of a name than it may and must', (uniquename, expected) => {
    expect(cited(['John Doe', 'Edward Doe', 'John Smith', 'Jane Smith'], { uniquename })).toEqual(expected);
  });

  test.each([
    ['full', ['Jones+', 'Doe', 'Smith']],
    ['allinit', ['Jones+', 'J. Doe', 'Smith']],
    ['allfull', ['Jones+', 'J. Doe', 'John Smith']],
  ])('=%s counts the names behind "et al." only if it starts with "all"', (uniquename, expected) => {
    const works = ['William Jones/Edward Doe/Jane Smith', 'John Doe', 'John Smith'];
    expect(cited(works, { uniquename, maxnames: 1 })).toEqual(expected);
  });

  test.each([
    ['init', ['J. Doe/Jones', 'E. Doe/Jones', 'J. Smith/Edwards', 'E. Smith/Johnson']],
    ['mininit', ['J. Doe/Jones', 'E. Doe/Jones', 'Smith/Edwards', 'Smith/Johnson']],
    ['minfull', ['J. Doe/Jones', 'E. Doe/Jones', 'Smith/Edwards', 'Smith/Johnson']],
  ])('=%s looks at the whole list only if it starts with "min"', (uniquename, expected) => {
    const works = [
      'John Doe/William Jones',
      'Edward Doe/William Jones',
      'John Smith/William Edwards',
      'Edward Smith/Allan Johnson',
    ];
    expect(cited(works, { uniquename })).toEqual(expected);
  });

  test.each([
    ['full', ['J. Doe+', 'E. Doe']],
    ['minfull', ['Doe+', 'Doe']],
  ])('=%s lets "et al." tell lists apart only if it starts with "min"', (uniquename, expected) => {
    expect(cited(['John Doe/William Jones', 'Edward Doe'], { uniquename, maxnames: 1 })).toEqual(expected);
  });

  test('sees every name of a list that is exactly as long as maxnames', () => {
    expect(cited(['Al Ash/John Doe', 'Edward Doe'], { uniquename: 'full', maxnames: 2 })).toEqual([
      'Ash/J. Doe',
      'E. Doe',
    ]);
  });

  test('leaves a family name that has no given name as it is', () => {
    expect(cited(['Doe', 'John Doe'], { uniquename: 'full' })).toEqual(['Doe', 'J. Doe']);
  });

  test('does not tell a person from himself, whose works get letters if they share a year', () => {
    expect(cited(['John Doe', 'John Doe', 'John Doe 2001'], { uniquename: 'full' })).toEqual(['Doe a', 'Doe b', 'Doe']);
  });

  test.each([
    [false, ['J. Dam', 'E. Dam']],
    [true, ['Dam', 'Dam']],
  ])('counts "van" as part of the family name with useprefix=%s', (useprefix, expected) => {
    expect(cited(['Jan van Dam', 'Eva Dam'], { uniquename: 'full', useprefix })).toEqual(expected);
  });

  test('in APA gives initials only to first authors who share a family name', () => {
    const works = ['John Doe/Jane Smith', 'Edward Doe/Allan Smith', 'Bo Smith'];
    expect(cited(works, { uniquename: 'init' }, { disambiguatesFirstAuthorOnly: true })).toEqual([
      'J. Doe/Smith',
      'E. Doe/Smith',
      'Smith',
    ]);
  });
});

describe('uniquelist', () => {
  test.each([
    [false, ['Doe+', 'Smith+ a', 'Smith+ b', 'Smith+ c']],
    [true, ['Doe+', 'Smith/Johnson+', 'Smith/Doe/Edwards', 'Smith/Doe/Jones']],
  ])('=%s', (uniquelist, expected) => {
    const works = ['Doe/Jones/Smith', 'Smith/Johnson/Doe', 'Smith/Doe/Edwards', 'Smith/Doe/Jones'];
    expect(cited(works, { uniquelist, maxnames: 1 })).toEqual(expected);
  });

  test('works together with uniquename', () => {
    const works = [
      'Allan Johnson/William Jones',
      'Edward Johnson/William Jones',
      'Jane Smith/William Jones',
      'John Smith/William Jones',
      'John Edwards/William Jones',
      'John Edwards/Jack Johnson',
    ].map((others) => `John Doe/${others}`);
    expect(cited(works, { uniquelist: true, uniquename: 'full', maxnames: 1 })).toEqual([
      'Doe/A. Johnson+',
      'Doe/E. Johnson+',
      'Doe/Jane Smith+',
      'Doe/John Smith+',
      'Doe/Edwards/Jones',
      // The manual leaves out this initial, but biber gives it.
      'Doe/Edwards/J. Johnson',
    ]);
  });

  test.each([
    [true, ['Smith/Jones', 'Smith/Johnson']],
    ['minyear', ['Smith+', 'Smith+']],
  ])('=%s with two years', (uniquelist, expected) => {
    expect(cited(['Smith/Jones 2000', 'Smith/Johnson 2001'], { uniquelist, maxnames: 1 })).toEqual(expected);
  });

  test.each([
    [true, 'Vogel/Beast/Acid+'],
    ['minyear', 'Vogel+'],
  ])('=%s with two of three works in one year', (uniquelist, last) => {
    const works = ['Vogel/Beast/Garble/Rook 2000', 'Vogel/Beast/Tremble/Bite 2000', 'Vogel/Beast/Acid/Squeeze 2001'];
    expect(cited(works, { uniquelist })).toEqual(['Vogel/Beast/Garble+', 'Vogel/Beast/Tremble+', last]);
  });
});

test('a suffix tells people apart only in a style that asks for that', () => {
  const source = books('author={Doe, Jr., John}, year=2000', 'author={Doe, Jack}, year=2000');
  const settings = { options: { uniquename: 'init' }, templates: { citedBy: 'year' } };
  expect(prepared(source, settings).labels('extraDate')).toEqual([2, 1]);
});

test('a minimal mode counts people with one initial as two', () => {
  expect(cited(['John Doe', 'Jack Doe', 'Ann Doe'], { uniquename: 'mininit' })).toEqual(['Doe a', 'Doe b', 'A. Doe']);
});

test("a name's own `uniquename` limits how far it is spelled out", () => {
  const john = 'family=Doe, given=John';
  const options = { uniquename: 'full' };
  expect(cited([john, 'Jane Doe'], options)).toEqual(['John Doe', 'Jane Doe']);
  expect(cited([`${john}, uniquename=init`, 'Jane Doe'], options)).toEqual(['Doe', 'Jane Doe']);
});
