import { describe, expect, test } from '@jest/globals';
import { BUILT_IN_DATA_MODEL, compileStyle } from '../../src/api/styles.js';
import { checkDefinition } from '../../src/processors/native/style/check.js';
import { surveyMacros } from '../../src/processors/native/style/macros.js';
import { extract, format, prepare, read, render, toDocument, toText } from '../../src/index.js';
import * as api from '../../src/style-api.js';
import { STYLES as BUILT_IN, LOCALES } from '../../styles/index.js';
import { folderWith, list, messages, run, SAMPLE } from '../support/index.js';

const { bibmacro, block, choose, date, driver, field, names, seq, term, unit, when } = api;
const BOOK = '@book{a, author={Ash, Bo}, title={Reeds}, editor={Elm, Cy}, edition=2, date={2004-05-03}}';

describe("a style's own data model", () => {
  const FILM = '@film{a, director={Ash, Bo and Elm, Cy}, title={Reeds}, premieredate={2004-05}, options={cut=long}}';
  const film = driver(
    api.label(names('director', { inverted: 'first' })),
    block(field('title')),
    block(term('shown'), ' ', date('premieredate')),
    when((context) => context.option('cut') === 'long', block('Long cut')),
  );
  const style = {
    extends: 'authoryear',
    dataModel: {
      fields: { director: 'names', premieredate: 'date' },
      types: ['film'],
      options: { cut: ['short', 'long'] },
    },
    terms: { en: { shown: 'first shown|sh.' } },
    drivers: { film },
  };
  const PRINTED = 'Ash, Bo and Cy Elm. Reeds. Sh. May 2004. Long cut.';
  const plain = (source, options = {}) => list(source, { style, ...options })[0].replaceAll('\u00a0', ' ');

  test('gives it fields, types, options and strings', () => {
    expect(plain(FILM)).toBe(PRINTED);
    expect(messages(toDocument(FILM, { style }))).toEqual([]);
  });

  test('an option has its default, and is checked', () => {
    const uncut = FILM.replace(', options={cut=long}', '');
    expect(plain(uncut)).not.toContain('Long');
    expect(plain(uncut, { options: { cut: 'long' } })).toBe(PRINTED);
    expect(() => plain(uncut, { options: { cut: 'lung' } })).toThrow('option cut cannot be "lung"');
    expect(() => list(BOOK, { options: { cut: 'long' } })).toThrow('unknown option "cut"');
  });

  test('comes back from the PDF', async () => {
    expect(plain((await extract((await render(FILM, { style })).pdf)).text)).toBe(PRINTED);
  });

  test('names in a field that is not declared are reported', () => {
    const careless = { extends: 'authoryear', drivers: { book: driver(field('title'), names('director')) } };
    expect(messages(toDocument('@book{a, title={T}, director={Ash, Bo}}', { style: careless }))).toEqual([
      expect.stringContaining("fields: { director: 'names' }"),
    ]);
  });

  test('entries that were read without it are refused', () => {
    expect(() => prepare(read(FILM).databases[0], { style })).toThrow('give read() the same style');
  });
});

describe('an override that can have no effect', () => {
  test.each([
    [{ extends: 'apa', macros: { 'in:': () => '' } }, 'no macro "in:"'],
    [{ extends: 'ieee', macros: { 'date+extradate': () => '', pond: () => '' } }, 'no macro "pond"'],
    [{ extends: 'numeric', drivers: { bok: '' } }, 'undeclared type "bok"'],
    [{ extends: 'apa', drivers: { incollection: '' } }, 'which it prints as @inbook'],
    [{ extends: 'numeric', formats: { titel: (own) => own } }, 'undeclared field "titel"'],
    [{ extends: 'numeric', formats: { title: { artcle: (own) => own } } }, 'undeclared type "artcle"'],
    [{ extends: 'numeric', punctuation: { blok: ', ' } }, 'has no "blok"'],
    [{ extends: 'numeric', stringSet: 'mla' }, 'cannot be "mla"'],
    [{ extends: 'numeric', dataModel: { fields: { title: 'names' } } }, 'cannot change its kind'],
  ])('is an error: %j', (style, message) => {
    expect(() => list(BOOK, { style })).toThrow(message);
  });

  test("another style's macro does not make it valid", () => {
    const own = { extends: 'numeric', drivers: { book: driver(bibmacro('pond', field('title'))) } };
    expect(list(BOOK, { style: { extends: own, macros: { pond: (title) => seq(title, '!') } } })).toEqual([
      '[1] Reeds!',
    ]);
    expect(() => list(BOOK, { style: { extends: 'numeric', macros: { pond: () => '' } } })).toThrow('no macro');
  });

  test('a macro that is chosen while printing can be replaced', () => {
    const own = { extends: 'numeric', drivers: { book: choose(() => bibmacro('pond', field('title'))) } };
    expect(list(BOOK, { style: { extends: own, macros: { pond: () => 'Rushes' } } })).toEqual(['[1] Rushes.']);
  });
});

test.each([...LOCALES])('the locale listed as %s has that tag', (tag, locale) => {
  expect(locale.tag).toBe(tag);
});

describe.each(BUILT_IN)('$name', ({ name, definition }) => {
  test('declares nothing that is unknown to entries which are read without a style', () => {
    expect(compileStyle(name).dataModel).toEqual(BUILT_IN_DATA_MODEL);
  });

  test('passes the checks that other styles get', () => {
    for (let own = definition; own; own = own.extends) expect(() => checkDefinition(own)).not.toThrow();
  });

  test('knows every macro that it prints', () => {
    const style = compileStyle(name);
    const known = surveyMacros(style).macros.flat();
    const printed = new Set();
    const others = BUILT_IN.flatMap((other) => surveyMacros(compileStyle(other.name)).macros.flat());
    const spies = Object.fromEntries(
      others.map((macro) => [
        macro,
        (own) =>
          seq(
            choose(() => void printed.add(macro)),
            own,
          ),
      ]),
    );
    // A part that hides its content turns the check off.
    const open = { extends: name, drivers: { xdata: choose(() => '') } };
    list(SAMPLE, { style: { extends: open, macros: spies } });
    expect(printed.size).toBeGreaterThan(1);
    expect(known).toEqual(expect.arrayContaining([...printed]));
  });
});

test('the earlier names of properties, macros and functions still work', () => {
  const style = {
    extends: 'authoryear',
    wording: 'chicago',
    conventions: { adjust: (entry) => api.withFields(entry, { edition: undefined }) },
    parts: { publication: () => choose((context) => (context.outer ? '' : context.conventions.citedBy)) },
    formats: { title: (title) => api.shared('own', title, unit(' ', term('byeditor'))) },
  };
  expect(list(BOOK, { style })[0].replaceAll('\u00a0', ' ')).toBe(
    'Ash, Bo (May 3, 2004). Reeds ed. by. Ed. by Cy Elm. year.',
  );
  expect(api.mayLead).toBe(api.usesName);
});

test('a macro for related entries can be replaced', () => {
  expect(() => list(BOOK, { style: { extends: 'ieee', parts: { reprintedIssue: () => '' } } })).not.toThrow();
});

describe('a locale of the user', () => {
  const swedish = {
    tag: 'sv',
    extends: 'de',
    ordinal: '{number}:a',
    dates: { full: '{day} {month} {year}' },
    terms: { references: 'Litteratur', byeditor: 'redigerad av|red. av', edition: 'upplaga|uppl.', may: 'maj' },
  };
  const PRINTED = 'Ash, Bo (3 maj 2004). Reeds. Red. av Cy Elm. 2:a uppl.';

  test('is a value', () => {
    const { document } = toDocument(BOOK, { style: 'authoryear', locale: swedish });
    expect(document.lang).toBe('sv');
    expect(toText(document).replaceAll('\u00a0', ' ')).toBe(`Litteratur\n\n${PRINTED}\n`);
  });

  test.each([
    ['sv.json', JSON.stringify(swedish)],
    ['sv.mjs', `export default ({ defineLocale }) => defineLocale(${JSON.stringify(swedish)})`],
  ])('or the file %s', (file, content) => {
    const args = ['a.bib', '-s', 'authoryear', '--locale', file, '--to', 'text', '-o', '-'];
    expect(run(folderWith({ 'a.bib': BOOK, [file]: content }), args).stdout.replaceAll('\u00a0', ' ')).toContain(
      PRINTED,
    );
  });

  test("beats a style's own words, and changes no later call", () => {
    const before = list(BOOK);
    expect(list(BOOK, { locale: { tag: 'en-US', terms: { byeditor: 'tended by' } } })[0]).toContain('Tended by Cy Elm');
    expect(list(BOOK)).toEqual(before);
  });

  test.each([
    [{ locale: { tag: 'fi' } }, 'name one to take missing words from'],
    [{ locale: { tag: 'de', term: {} } }, 'no property "term"'],
    [{ locale: {} }, 'needs the tag'],
    [{ locale: swedish, lang: 'fr' }, 'but the locale is for "sv"'],
  ])('is checked: %j', (options, message) => {
    expect(() => list(BOOK, options)).toThrow(message);
  });
});

describe('prepare and format', () => {
  const prepared = (options) => prepare(read(BOOK).databases[0], options).bibliography;

  test.each([
    [{ style: 'apa' }, { style: 'numeric' }, 'another style'],
    [{}, { style: 'apa' }, 'another style'],
    [{ lang: 'de' }, { lang: 'fr' }, 'the language de'],
    [{}, { options: { sorting: 'ynt' } }, 'sorting=style'],
  ])('refuse %j and %j', (first, second, message) => {
    expect(() => format(prepared(first), second)).toThrow(`prepared with ${message}`);
  });

  test('format takes from prepare what it is not given, and may differ in what only prints', () => {
    const options = { style: 'apa', lang: 'de' };
    const whole = toText(toDocument(BOOK, options).document);
    expect(toText(format(prepared(options)).document)).toBe(whole);
    expect(toText(format(prepared(options), { style: { extends: 'apa' }, options: { doi: false } }).document)).toBe(
      whole,
    );
  });
});
