import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { listStyles, toDocument } from '../src/index.js';
import * as api from '../src/style-api.js';
import { anyEntry, toBib } from './support/entries.js';
import { all, fixture, list, messages, SAMPLE, SEED, STYLES } from './support/index.js';

const fold = (text) =>
  text
    .normalize('NFKC')
    .replace(/[⟦⟧]/g, '')
    .replaceAll('\u2010', '-')
    .replaceAll('⸻', '———')
    .replace(/\s+/g, ' ')
    .replace(/^(\d+) /, '$1')
    .trim();
const letters = (text) => text.replace(/[^\p{L}\d]/gu, '');

function printed(source, style, lang) {
  return all(toDocument(source, { style, lang }).document, (node) => node.kind === 'listItem').map((item) => {
    const texts = all(item, (node) => node.kind === 'text');
    const join = (some) => fold(some.map(({ text }) => text).join(''));
    return {
      key: item.label.entry.key,
      text: join(texts),
      italic: letters(join(texts.filter(({ font }) => font?.italic))),
    };
  });
}

function expected(name) {
  const rows = fixture(`expected/${name}`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return rows.map(({ key, text }) => ({
    key,
    text: fold(text),
    italic: letters(fold(text.match(/⟦.*?⟧/g)?.join('') ?? '')),
  }));
}

/** The manual lists these faults. */
const WRONG_IN_BIBLATEX = {
  ieee: ['letters2020'],
  mla: ['ash2004b', 'reed1952', 'locks2015'],
  vancouver: ['ash2023', 'crowd2019'],
};

describe('the text, italics and order of biblatex', () => {
  test.each(readdirSync('fixtures/expected').filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
    const [style, lang] = name.split('.');
    const isCompared = ({ key }) => !WRONG_IN_BIBLATEX[style]?.includes(key);
    expect(printed(SAMPLE, style, lang).filter(isCompared)).toEqual(expected(name).filter(isCompared));
  });

  test('from a .bbl', () => {
    expect(printed(fixture('sample.bbl'), 'chicago-authordate', 'en-US')).toEqual(
      expected('chicago-authordate.en-US.jsonl'),
    );
  });
});

test('the styles are listed', () => {
  expect(listStyles().map(({ name }) => name)).toEqual(STYLES);
});

test('a .bbl of one style gets the labels of another', () => {
  expect(list(fixture('sample.bbl'), { style: 'alphabetic' }).map((text) => text.split(' ')[0])).toEqual(
    expect.arrayContaining(['[Ash04a]', '[Ash04b]', '[ABC23]']),
  );
});

describe.each(STYLES)('for any subset of fields, %s', (style) => {
  test('prints no doubled or dangling mark, and balances quotes and brackets', () => {
    fc.assert(
      fc.property(anyEntry, (entry) => {
        // biblatex-vancouver has a space before the colon of a book's pages.
        const spaced = list(toBib([entry]), { style })[0].replace(/https:\S+[^\s.,]/g, 'URL');
        const text = style === 'vancouver' ? spaced.replace(/ :(?=\w)/, ':') : spaced;
        expect(text).not.toMatch(/[,;:][,;:.]|\.\.|[?!]\.| [,;:.)\]]|[([“] |\(\)|\[\]|“”| {2}|^[,;:.]|[,;:(]$/);
        for (const [opening, closing] of ['()', '[]', '“”'])
          expect(text.split(opening).length).toBe(text.split(closing).length);
      }),
      { seed: SEED, numRuns: 300 },
    );
  });
});

describe('options', () => {
  const two =
    '@book{a, author={Ash, Bo and Elm, Eli}, title={One}, year=2001, doi={10.1/x}} @book{b, author={Ash, Bo and Elm, Eli}, title={Two}, year=2000}';

  test.each([
    [{}, ['Ash, Bo, and Eli Elm. 2000. Two.', '———. 2001. One. https://doi.org/10.1/x.']],
    [{ dashed: false, doi: false }, ['Ash, Bo, and Eli Elm. 2000. Two.', 'Ash, Bo, and Eli Elm. 2001. One.']],
    [{ maxnames: 1, giveninits: true, doi: false, sorting: 'none' }, ['Ash, B., et al. 2001. One.', '———. 2000. Two.']],
  ])('%j', (options, texts) => {
    expect(list(two, { options })).toEqual(texts);
  });

  test.each([
    [{ options: { maxname: 2 } }, 'unknown option "maxname"; did you mean "maxnames"?'],
    [{ options: { sorting: 'nyd' } }, /option sorting cannot be "nyd"; did you mean/],
    [{ style: 'iee' }, 'unknown style "iee"; did you mean "ieee"?'],
    [{ lang: 'fi' }, /the language "fi" is not supported; choose from en-US/],
  ])('%j is wrong usage', (options, message) => {
    expect(() => toDocument(two, options)).toThrow(message);
  });

  test('a region falls back to its language', () => {
    const { document } = toDocument(two, { lang: 'de-AT' });
    expect([document.lang, document.title]).toEqual(['de-AT', 'Literatur']);
  });

  test('abbreviations can be long', () => {
    expect(list(SAMPLE, { cite: ['nguyen2016'], style: 'authoryear', abbreviations: 'long' })[0]).toMatch(
      /Edited by Lena Weir .* pages 9–14\.$/,
    );
  });

  test('annotations are paragraphs of the body', () => {
    expect(list(SAMPLE, { cite: ['dam1987'], annotations: true })[0]).toMatch(
      /Press\.\n {4}The standard account of tidal gates\.$/,
    );
  });

  test.each([
    ['year', ['2023', '2011', '1987']],
    ['type', ['Books', 'Articles']],
    ['keyword', ['Ecology', 'Engineering', 'Other works']],
  ])('a list is divided by %s', (groupBy, headings) => {
    const { document } = toDocument(SAMPLE, { groupBy, cite: ['dam1987', 'waters2011', 'ash2023'] });
    expect(all(document, (node) => node.level === 2).map(({ children }) => children[0].text)).toEqual(headings);
  });
});

describe('sets', () => {
  const source =
    '@set{s, entryset={a,b}} @book{a, author={Ash, Bo}, title={One}, year=2001} @book{b, author={Elm, Eli}, title={Two}, year=2000}';

  test.each(STYLES)('are one item with an entry for each member in %s', (style) => {
    const { document } = toDocument(source, { style });
    expect(all(document, (node) => node.kind === 'listItem')).toHaveLength(1);
    expect(all(document, (node) => node.kind === 'entry').map(({ key }) => key)).toEqual(['a', 'b']);
  });

  test('hold a list with subentry', () => {
    expect(list(source, { style: 'numeric', options: { subentry: true } })).toEqual([
      '[1]\n    (a) Bo Ash. One. 2001;\n    (b) Eli Elm. Two. 2000.',
    ]);
  });
});

test('sentence case spares braces and other languages', () => {
  const source =
    '@article{a, author={A}, title={The {DNA} Of Frogs}, year=1} @article{b, author={B}, title={Der Frosch Im Teich}, langid={german}, year=1}';
  expect(list(source, { style: 'apa' })).toEqual(['A. (1). The DNA of frogs.', 'B. (1). Der Frosch Im Teich.']);
});

describe("a user's style", () => {
  const { block, driver, field, italic, label, names, seq } = api;

  test('replaces a driver, and is tagged', () => {
    const style = {
      extends: 'authoryear',
      drivers: { book: driver(label(block(italic(field('title')))), block(names('author'))) },
    };
    expect(list(SAMPLE, { style, cite: ['pike1902'] })).toEqual(['The Compleat Ditcher. Abel Pike.']);
    expect(
      all(toDocument(SAMPLE, { style, cite: ['pike1902'] }).document, (node) => node.kind === 'field').map(
        ({ name }) => name,
      ),
    ).toEqual(['title', 'author']);
  });

  test('replaces the format of a field for one type', () => {
    const style = { extends: 'numeric', formats: { volume: { article: (volume) => seq('#', volume) } } };
    expect(list(SAMPLE, { style, cite: ['ash2004a', 'reed1952'] }).join()).toMatch(/Pond Letters #2 .*Vol\. 2/);
  });

  test('is told of a misspelt property', () => {
    expect(() => toDocument(SAMPLE, { style: { extends: 'apa', driver: {} } })).toThrow('did you mean "drivers"?');
  });
});

test('an entry with nothing to print shows its key', () => {
  expect(list('@misc{bare, abstract={x}}', { style: 'numeric' })).toEqual(['[1] bare.']);
  expect(messages(toDocument('@misc{bare, abstract={x}}', { style: 'numeric' }))).toEqual([
    expect.stringContaining('nothing that the style prints'),
  ]);
});

describe('rules that the sample does not show', () => {
  const bo = 'author={Ash, Bo}';
  test.each([
    ['authoryear', 'en-US', `@book{a, ${bo}, title={A}} @book{b, ${bo}, title={B}}`, 'Ash, Bo (n.d.[a]). A.'],
    [
      'numeric',
      'en-US',
      `@article{a, ${bo}, title={T}, journal={J}, year=2000, note={See comp.}, pages={1-2}}`,
      '[1] Bo Ash. “T.” In: J (2000). See comp., pp. 1–2.',
    ],
    [
      'ieee',
      'de',
      `@article{a, ${bo}, title={In {U.S.A.}}, journal={J}, volume=1, year=2000, url={http://a.org}}`,
      '[1] B. Ash, „In U.S.A.,“ J, Jg. 1, 2000. Adresse: http://a.org',
    ],
    [
      'ieee',
      'en-US',
      `@inproceedings{a, ${bo}, title={T}, booktitle={Proc. Conf.}, venue={Rome}, year=2016}`,
      '[1] B. Ash, “T,” in Proc. Conf., (Rome), 2016.',
    ],
    [
      'apa',
      'de',
      '@book{a, author={Ash, Bo and Elm, Eli}, title={T}, year=2004, month=jun}',
      'Ash, B., & Elm, E. (2004, Juni). T.',
    ],
    [
      'apa',
      'en-US',
      '@book{a, author={{Pond Society} and Elm, Eli}, title={T}, date={2004-06}}',
      'Pond Society & Elm, E. (2004, June). T.',
    ],
    ['apa', 'en-US', `@book{a, ${bo}, title={T}, date={1970~}}`, 'Ash, B. [ca. 1970]. T.'],
    ['apa', 'en-US', `@book{a, ${bo}, title={T}, pubstate={forthcoming}}`, 'Ash, B. (forthcoming). T.'],
    [
      'apa',
      'de',
      `@online{a, ${bo}, title={T}, year=2004, url={http://a.org}, urldate={2022-03-04}}`,
      'Ash, B. (2004). T. Verfügbar 4. März 2022 unter http://a.org',
    ],
    [
      'chicago-authordate',
      'en-US',
      `@online{a, ${bo}, title={T}, date=2000, pubstate={prepublished}, organization={Org}}`,
      'Ash, Bo. 2000. “T.” Pre-published, Org.',
    ],
    [
      'chicago-authordate',
      'en-US',
      `@book{a, ${bo}, title={T}, year=2000, pubstate={inpress}, publisher={P}}`,
      'Ash, Bo. 2000. T. In press, P.',
    ],
    [
      'chicago-authordate',
      'en-US',
      `@book{a, ${bo}, title={T}, date=2000, pubstate={inpress}, publisher={P}}`,
      'Ash, Bo. 2000. T. P.',
    ],
    [
      'chicago-authordate',
      'en-US',
      `@book{a, ${bo}, title={A}, year={in press}} @book{b, ${bo}, title={B}, year={in press}}`,
      'Ash, Bo. in press(a). A.',
    ],
    [
      'chicago-notes',
      'en-US',
      `@thesis{a, ${bo}, title={In the U.S.}, language={german}, type={Diss.}, institution={U}, year=1970}`,
      'Ash, Bo. “In the U.S.” [in German]. Diss., U, 1970.',
    ],
    [
      'chicago-notes',
      'en-US',
      '@standard{a, organization={ISO}, title={T}, location={Geneva}, year=2016}',
      'ISO. T. Geneva: ISO, 2016.',
    ],
    [
      'chicago-notes',
      'en-US',
      `@book{a, ${bo}, title={T}, series={S}, number={2--3}, year=2016}`,
      'Ash, Bo. T. S, 2–3. 2016.',
    ],
  ])('%s in %s: %s', (style, lang, source, text) => {
    expect(printed(source, style, lang)[0].text).toBe(text);
  });
});
