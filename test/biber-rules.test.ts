import { describe, expect, test } from '@jest/globals';
import { extract, render, toDocument } from '../src/index.js';
import { list, messages } from './support/index.js';

const spaced = (texts) => texts.map((text) => text.replaceAll('\u00a0', ' '));
const printed = (source, style = 'authoryear') => spaced(list(source, { style, options: { dashed: false } }));
const books = (...fields) => fields.map((own, index) => `@book{k${index}, ${own}}`).join('\n');

describe('options in a list of names', () => {
  test.each([
    ['uniquename=false and Ash, Bo', 'Ash, Bo (2000). T.'],
    ['giveninits=true and Ash, Bo', 'Ash, B. (2000). T.'],
    ['sortingnamekeytemplatename=global and Ash, Bo', 'Ash, Bo (2000). T.'],
  ])('%s', (author, text) => {
    expect(printed(books(`author={${author}}, title={T}, year=2000`))).toEqual([text]);
  });

  test.each([
    ['given=Bo, family=Ash, uniquename=false', 'Ash, Cy'],
    ['nohashothers=true and Ash, Bo and others', 'Ash, Bo'],
  ])('%s is cited like %s', (one, other) => {
    const years = (...authors) =>
      printed(books(...authors.map((author) => `author={${author}}, title={T}, year=2000`))).map(
        (text) => /\d+\w?/.exec(text)[0],
      );
    expect(years(one, other)).toEqual(['2000a', '2000b']);
    expect(
      years(
        one.replace(/true|false/, (value) => (value === 'true' ? 'false' : 'full')),
        other,
      ),
    ).toEqual(['2000', '2000']);
  });
});

describe('a tie in a name', () => {
  test('joins words into a family name, with a warning', () => {
    const source = books(String.raw`author={Mart\'{i}n~Abadi}, title={T}`, 'author={Elm, Eli}, title={T}');
    expect(printed(source, 'numeric')).toEqual(['[1] Eli Elm. T.', '[2] Martín Abadi. T.']);
    expect(messages(toDocument(source))).toEqual([expect.stringContaining('a tie makes all of')]);
  });

  test('still parts given names', () => {
    const source = books('author={Bo~Erik Ash}, title={T}');
    expect(printed(source, 'ieee')).toEqual(['[1] B. E. Ash, T.']);
    expect(messages(toDocument(source))).toEqual([]);
  });
});

describe('letters after years', () => {
  const ash = 'author={Ash, Bo}, title={T}';
  test.each([
    ['title={T}, year=2001', 'title={T}, year=2001', 'T (2001a).', 'T (2001b).'],
    ['title={T}', 'title={T}', 'T (n.d.[a]).', 'T (n.d.[b]).'],
    [`${ash}, date={1990/}`, `${ash}, date={1990/}`, 'Ash, Bo (1990a–). T.', 'Ash, Bo (1990b–). T.'],
    [`${ash}, date={/1990}`, `${ash}, date={/1990}`, 'Ash, Bo (–1990[a]). T.', 'Ash, Bo (–1990[b]). T.'],
    [ash, `${ash}, pubstate={inpress}`, 'Ash, Bo (n.d.[a]). T.', 'Ash, Bo (n.d.[b]). T. In press.'],
  ])('%s', (one, other, ...texts) => {
    expect(printed(books(one, other))).toEqual(texts);
  });

  test('that depend on short titles come back from a PDF', async () => {
    const source = books('title={One}, shorttitle={S}, year=2001', 'title={Two}, shorttitle={S}, year=2001');
    const { text: bib } = await extract((await render(source, { style: 'apa' })).pdf);
    expect(printed(bib, 'apa')).toEqual(['One. (2001a).', 'Two. (2001b).']);
  });
});

test('related entries have related entries, but not in a circle', () => {
  const related = (key) => `related={${key}}, relatedtype={reprintof}`;
  const source = books(`title={A}, ${related('k1')}`, `title={B}, ${related('k2')}`, `title={C}, ${related('k0')}`);
  expect(printed(source, 'numeric')[0]).toBe('[1] A. Repr. of B. Repr. of C.');
});

describe('xdata by field', () => {
  const data = '@xdata{my-data, author={Elm, Eli and Fern, Finn}, publisher={P and Q}, note={N}}';

  test('gives a field or one item of a list', () => {
    const source = books(
      'author={Ash, Bo and xdata=my-data-author-2}, title={T}, publisher={xdata=my-data-publisher}, addendum={xdata=my-data-note}',
    );
    expect(printed(source + data, 'numeric')).toEqual(['[1] Bo Ash and Finn Fern. T. P and Q. N.']);
  });

  test('that names nothing is reported', () => {
    expect(messages(toDocument(books('title={T}, note={xdata=my-data-series}') + data))).toEqual([
      expect.stringContaining('"xdata=my-data-series" names nothing'),
    ]);
  });
});

test('a role of all the authors is printed, and comes back from a PDF', async () => {
  const source = '@video{a, author={Ash, Bo and Elm, Eli}, author+an:role={=directors}, title={T}, year=2001}';
  const { text: bib } = await extract((await render(source, { style: 'apa' })).pdf);
  for (const own of [source, bib]) expect(printed(own, 'apa')).toEqual(['Ash, B., & Elm, E. (Directors). (2001). T.']);
});
