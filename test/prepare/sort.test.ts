import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SEED } from '../support/index.js';
import { books, prepared } from '../support/prepare.js';

/** The books are given in the right order, and must get back into it from the opposite one. */
function expectOrder(fields, options = {}, more = {}) {
  const reversed = books(...fields)
    .split('\n')
    .reverse()
    .join('\n');
  expect(prepared(reversed, { options, ...more }).keys).toBe(fields.map((_, index) => 'abcdefgh'[index]).join(' '));
}
const by = (...authors) => authors.map((author) => `author={${author}}`);
const titled = (...titles) => titles.map((title) => `title={${title}}`);

describe('names', () => {
  test.each([
    ['by family name, then given name, then suffix', ['Ash, Zoe', 'Elm, Al', 'Elm, Bo', 'Elm, Jr., Bo']],
    ['a short family name before one that it begins', ['Ash, Zoe', 'Ash Tree, Al', 'Ashby, Al']],
    ['one author before the same with others', ['Ash, Bo', 'Ash, Bo and Elm, Al', 'Ash, Bo and Fir, Al']],
    ['a list that is cut after those that are not', ['Ash, Bo and Yew, Al', 'Ash, Bo and B and C and D']],
    ['accents only between names that are otherwise the same', ['Muller, Zoe', 'Müller, Al', 'Mullins, Al']],
    ['without "van"', ['Dam, Ria', 'van Dam, Ria', 'Elm, Al']],
    ['without "al-" and ʿ', ['ʿAli, Bo', 'Bo, Al', 'al-Hasan, Bo', 'Ivy, Al']],
  ])('%s', (_, authors) => {
    expectOrder(by(...authors));
  });

  test('with "van" under useprefix, also that of one entry', () => {
    expectOrder(by('Elm, Al', 'van Dam, Ria', 'Yew, Al'), { useprefix: true });
    expectOrder([...by('van Dam, Ria', 'Elm, Al'), 'author={van Ash, Bo}, options={useprefix}']);
  });

  test('behind "et al." count only if uniquelist shows them', () => {
    const [first, second] = by('A and B and Y and Z', 'A and C and Y and Z');
    expectOrder([`${second}, title={A}`, `${first}, title={B}`]);
    expectOrder([`${first}, title={B}`, `${second}, title={A}`], { uniquelist: true });
  });

  test('come from sortname, author or editor, and else the title stands in', () => {
    expectOrder([
      'sortname={A}, author={Z}',
      'author={B}, editor={Z}',
      'editor={C}, title={Z}',
      'translator={A}, title={D}',
      'author={E}',
    ]);
  });

  test('are passed over if their option is off', () => {
    expectOrder(['author={Z}, editor={A}', 'sortname={B}', 'author={A}, title={C}'], { useauthor: false });
    expectOrder(['sortname={Z}, title={A}', 'editor={A}, title={B}'], { useauthor: false, useeditor: false });
    expectOrder(['translator={A}, title={Z}', 'title={B}'], { usetranslator: true });
  });
});

test.each([
  ['nty', 'c b a d'],
  ['nyt', 'b a c d'],
  ['nyvt', 'a b c d'],
  ['ynt', 'd b a c'],
  ['ydnt', 'c b a d'],
  ['none', 'a b c d'],
])('sorting=%s gives %s', (sorting, keys) => {
  const source = books(
    'author={Ash}, year=2001, title={Z}, volume=1',
    'author={Ash}, year=2001, title={M}, volume=2',
    'author={Ash}, year=2002, title={A}',
    'author={Elm}, year=2000, title={A}',
  );
  expect(prepared(source, { options: { sorting } }).keys).toBe(keys);
});

test('anyt goes by the label before the name', () => {
  expectOrder(['author={Ashe}, year=2001', 'author={Ash}, year=1999'], { sorting: 'anyt' });
});

test('years and volumes are numbers, also Roman ones, and what is none comes last', () => {
  expectOrder(['date={-0044}', 'year=987', 'year=2050, sortyear=1000', 'year=1999', 'title={Undated}'], {
    sorting: 'ynt',
  });
  expectOrder(['', 'volume=2', 'volume={IX}', 'volume=10', 'volume={Index}'].map((volume) => `title={T}, ${volume}`));
});

test('presort comes first, and sortkey takes the place of all other fields', () => {
  expectOrder([
    'presort={aa}, author={Z}',
    'author={Ash}',
    'sortkey={B}, author={Z}',
    'author={Elm}',
    'presort={zz}, author={A}',
  ]);
  expect(prepared(books('sortkey={B}, title={Z}', 'sortkey={B}, title={A}')).keys).toBe('a b');
});

test('titles go by sorttitle, and without their markup', () => {
  expectOrder(['title={The Ash}, sorttitle={Ash}', ...titled('\\emph{Birch}', '{E}lm')]);
});

test('capitals come first among equal words, unless sortcase is off', () => {
  expectOrder(titled('ash', 'Elm', 'elm', 'Fir'));
  expect(prepared(books(...titled('elm', 'Elm')), { options: { sortcase: false } }).keys).toBe('a b');
});

test('the alphabet is that of the language', () => {
  expectOrder(by('Ñandú', 'Nube'));
  expectOrder(by('Nube', 'Ñandú'), {}, { lang: 'es' });
  expectOrder(by('Wahl', 'Vik', 'Åberg'), {}, { locale: { tag: 'sv', extends: 'en-GB' } });
});

describe("a style's own scheme", () => {
  const step = (field, more = {}) => ({ templates: { sorting: [{ fields: [field], ...more }] } });

  test.each([
    ['month', 'date={2001-02}', 'date={2000-11}'],
    ['endyear', 'date={1990/1991}', 'date={1980/1999}'],
    ['origyear', 'origdate=1800, date=2001', 'origdate=1900, date=2000'],
    ['labelyear', 'eventdate=1990', 'date=2000'],
  ])('may go by %s', (field, ...fields) => {
    expectOrder(fields, {}, step(field, { numeric: true }));
  });

  test('takes the next field, or its fallback, where a date lacks the part', () => {
    expectOrder(['date=2001', 'date={2000-01}'], {}, step('month', { numeric: true, fallback: '0' }));
  });

  test('may go by a list or an address', () => {
    expectOrder(['location={Ely and Wien}', 'location={Elyria}'], {}, step('location'));
    expectOrder(['doi={10.1/a}', 'doi={10.1/b}'], {}, step('doi'));
  });

  test('may pass over articles, and over fields of a type', () => {
    expectOrder(titled('The Ash', 'Elm'), {}, { templates: { ignoredInSorting: { names: /^$/g, titles: /^The / } } });
    expectOrder(
      ['editor={Z}, title={A}', 'editor={A}, title={B}'],
      {},
      { templates: { unsorted: { default: [], book: ['editor'] } } },
    );
  });
});

test('any books are in the order of name, year and title, and those that tie keep theirs', () => {
  const book = fc.tuple(fc.constantFrom('Ash', 'Elm'), fc.constantFrom(1999, 2000), fc.constantFrom('Mud', 'Reeds'));
  fc.assert(
    fc.property(fc.array(book, { minLength: 1, maxLength: 12 }), (all) => {
      const source = books(...all.map(([author, year, title]) => `author={${author}}, year=${year}, title={${title}}`));
      const keys = all
        .map((own, index) => own.join() + String.fromCharCode(97 + index))
        .sort()
        .map((key) => key.at(-1));
      expect(prepared(source, { options: { sorting: 'nyt' } }).keys).toBe(keys.join(' '));
    }),
    { seed: SEED, numRuns: 50 },
  );
});

test('a template may sort by the key', () => {
  const templates = { sorting: [{ fields: ['entrykey'] }] };
  expect(prepared('@book{z, title={A}} @book{y, title={B}}', { templates }).keys).toBe('y z');
});

test('what is passed over in titles counts in other fields', () => {
  const templates = { sorting: [{ fields: ['note'] }], ignoredInSorting: { names: /^$/, titles: /^The / } };
  expect(prepared('@book{a, note={The Ant}} @book{b, note={Bee}}', { templates }).keys).toBe('b a');
});
