import { describe, expect, test } from '@jest/globals';
import { compose, extract, readMarkdown, render, toDocument, toText } from '../src/index.js';
import { all, fixture, list, SAMPLE, tagged, tagsOf, textOf } from './support/index.js';
import { require } from './support/require.js';

const published = require('@citation-js/plugin-csl/lib/styles.json');
const own = (name) => ({ csl: fixture(`csl/${name}.csl`) });
const style = own('author-date');
const fields = (root) =>
  all(root, ({ type }) => type?.startsWith('Bib-')).map((field) => `${field.title}=${textOf(field)}`);

describe("tagging, pruning, kept engines and deferred sort keys leave citeproc's text as it is", () => {
  const person = (family, given) => ({ family, given });
  const items = [
    {
      id: 'a',
      type: 'article-journal',
      author: [person('Ash', 'Bo')],
      title: 'Are <i>Newts</i> shy?',
      'container-title': 'Pond Letters',
      volume: '2',
      issue: '1',
      page: '7-19',
      issued: { 'date-parts': [[2004, 9]] },
      DOI: '10.1/x',
    },
    {
      id: 'b',
      type: 'chapter',
      author: [person('Ash', 'Bo')],
      editor: [person('Elm', 'Eli'), person('Fir', 'Fay')],
      title: 'The word “pond”',
      'container-title': 'Still Waters',
      issued: { 'date-parts': [[2004]] },
      publisher: 'Heron, Inc.',
    },
    { id: 'c', type: 'book', editor: [person('Gorse', 'G. H.')], title: 'Mud: a history', edition: '2' },
    {
      id: 'd',
      type: 'webpage',
      title: 'Tides',
      URL: 'https://example.org/t',
      accessed: { 'date-parts': [[2020, 1, 2]] },
    },
    {
      id: 'e',
      type: 'book',
      author: [...'ABCDEFGH'].map((letter) => person(`${letter}y`, 'Jo')),
      title: 'Ditches',
      issued: { 'date-parts': [[1999]] },
    },
    // These tie with others in the first sort key, and the last in the second too.
    { id: 'f', type: 'report', author: [person('Ash', 'Bo')], title: 'Weirs', issued: { 'date-parts': [[1990]] } },
    { id: 'g', type: 'thesis', author: [person('Ash', 'Al')], title: 'Eels', issued: { 'date-parts': [[2004]] } },
    { id: 'h', type: 'book', author: [person('Ash', 'Bo')], title: 'Algae', issued: { 'date-parts': [[2004]] } },
  ];
  // The second list needs rules that were pruned for the first, and the third gets the engine that the second has used.
  const lists = [items.slice(0, 1), items, items.slice(3).reverse()];

  test.each([...['author-date', 'numeric', 'note'].map((name) => [name, own(name).csl]), ...Object.entries(published)])(
    'in %s',
    (_, csl) => {
      const locales = require('@citation-js/plugin-csl/lib/locales.json');
      const engine = new (require('citeproc').Engine)(
        { retrieveItem: (id) => items.find((item) => item.id === id), retrieveLocale: (tag) => locales[tag] },
        csl,
        'en-US',
        true,
      );
      engine.setOutputFormat('text');
      for (const listed of lists) {
        engine.restoreProcessorState();
        engine.updateItems(listed.map(({ id }) => id));
        expect(list(JSON.stringify(listed), { style: { csl }, lang: 'en-US' })).toEqual(
          engine.makeBibliography()[1].map((text) => text.replace(/\s+/g, ' ').trim()),
        );
      }
    },
  );
});

test('variables are tagged as their biblatex fields, and terms expanded', async () => {
  const root = await tagged(SAMPLE, { style, cite: ['ash2023'] });
  expect(fields(root)).toEqual([
    'author=Ash, Bo, Cleo Birch, and Dev Cedar',
    'year=2023',
    'title=Counting Rana temporaria by ear',
    'subtitle=A method for dark nights',
    'journaltitle=Pond Letters',
    'volume=12',
    'month=Apr.',
    'pages=101–118',
    'doi=https://doi.org/10.1000/pond.2023.12',
  ]);
  expect(tagsOf(root, 'Span').map(({ expansion }) => expansion)).toEqual(['volume', 'April', 'pages']);
  expect(tagsOf(root, 'Lbl').map(textOf)).toEqual(['Ash, Bo, Cleo Birch, and Dev Cedar. 2023. ']);
});

test('substitutes have their true names', async () => {
  const labels = tagsOf(await tagged(SAMPLE, { style, cite: ['waters2011', 'pump2012'] }), 'Lbl');
  expect(labels.map((label) => fields(label)[0])).toEqual([
    'editor=Rush, Imke and Åke Sørensen',
    'title=The model 7 pump',
  ]);
});

test('a dash has its names, a letter its tag, and et al. its words', async () => {
  const root = await tagged(SAMPLE, { style, cite: ['ash2004a', 'ash2004b', 'crowd2019'] });
  expect(tagsOf(root, 'Bib-author')[2]).toMatchObject({ children: ['Ash, Bo'] });
  expect(tagsOf(root, 'Bib-extradate').map(textOf)).toEqual(['a', 'b']);
  expect(tagsOf(root, 'Span')[0]).toMatchObject({ expansion: 'and others', children: ['et al.'] });
});

test.each([
  ['de', 'S.', 'Seiten'],
  ['it', 'pp.', 'pagine'],
  ['pt', 'pp.', 'páginas'],
])('terms are those of the locale %s', (lang, short, expansion) => {
  const spans = all(toDocument(SAMPLE, { style, lang, cite: ['kovac2011'] }).document, (node) => node.expansion);
  expect(spans.at(-1)).toMatchObject({ expansion, children: [{ text: short }] });
});

test('formulas and odd keys pass through, and come back', async () => {
  const { pdf } = await render('@book{__proto__, author={Ash, Bo}, title={On $x^n$}, year=2000}', { style });
  expect((await extract(pdf)).text).toBe(
    '@book{__proto__,\n  author = {Ash, Bo},\n  date = {2000},\n  title = {On $x^n$},\n}\n',
  );
});

describe('citations', () => {
  const cite = (name, markdown) => compose(readMarkdown(markdown).manuscript, SAMPLE, { style: own(name) }).document;

  test.each([
    [
      'author-date',
      '[see @ash2004a, p. 3; @lark1931] @lark1931 [chap. 2]',
      '(see Ash 2004, p. 3; Lark 1931) Lark (1931, chap. 2)\n',
    ],
    ['numeric', '[@moss] [@lark1931; @teal2021; @moss] @teal2021 [@no]', '[1] [1–3] Teal [3] (no?)\n'],
    [
      'note',
      'a [@lark1931] b [@lark1931] c [@moss] d [@lark1931]',
      '1. Edith Lark, A walk round the broad.\n\n2. Ibid.\n\n3. Ivo Moss, Notes towards a history of peat.\n\n4. Lark.\n',
    ],
  ])('in %s', (name, markdown, text) => {
    expect(toText(cite(name, markdown))).toContain(text);
  });

  test('link each work', () => {
    const links = all(cite('numeric', '[@moss; @lark1931]'), ({ kind }) => kind === 'link');
    expect(links.map(({ target, children }) => [children[0].text, target.id])).toEqual([
      ['1', 'moss'],
      ['2', 'lark1931'],
    ]);
  });
});

test.each([
  [
    '<style><info><link rel="independent-parent" href="https://example.org/apa"/></info></style>',
    /dependent style.*put apa.csl beside it, from https:\/\/example.org\/apa/,
  ],
  ['<style><citation>', /not well-formed XML/],
  ['<html/>', /root is <html>/],
  ['<style><citation><layout/></citation></style>', /no <bibliography>/],
  [style.csl.replace('macro="year"', 'macro="yr"'), /calls the macro "yr"/],
  [style.csl.replace('<macro name="year">', '<macro name="year"><text macro="year"/>'), /CSL style cannot be used/],
])('an unusable style gets a clear message, case %#', (csl, message) => {
  expect(() => toDocument(SAMPLE, { style: { csl } })).toThrow(message);
});

test('what CSL has no words for is restated', async () => {
  const source = `@misc{a, author={Ash, Bo and others}, title={Why? Or how?}, subtitle={A Study}, date={1999/}, howpublished={\\url{http://a.org}}}`;
  const { text } = await extract((await render(source, { style: 'authoryear' })).pdf, { format: 'csl-json' });
  expect(JSON.parse(text)[0]).toMatchObject({
    author: [{ family: 'Ash' }, { literal: 'others' }],
    title: 'Why? Or how? A Study',
    issued: { 'date-parts': [[1999], [0]] },
    URL: 'http://a.org',
  });
  expect(list(text, { style: 'authoryear' })[0]).toMatch(/^Ash, Bo et al\. \(1999–\)/);
  expect(fields(await tagged(source, { style }))).toEqual(
    expect.arrayContaining(['title=Why? Or how?', 'subtitle=A study']),
  );
});

describe('citeproc gets', () => {
  const printing = (layout, attributes = '', citation = '<layout><text variable="title"/></layout>') => ({
    csl: `<style xmlns="http://purl.org/net/xbiblio/csl" class="note" version="1.0" ${attributes}><info><title>T</title></info>
<citation near-note-distance="2">${citation}</citation><bibliography><layout><group delimiter="|">${layout}</group></layout></bibliography></style>`,
  });
  const variables = (...names) => printing(names.map((name) => `<text variable="${name}"/>`).join(''));

  test('all the variables of CSL-JSON, which are tagged and extracted', async () => {
    const json = JSON.stringify([
      { id: 'a', type: 'review', title: 'On It', 'reviewed-title': 'Reeds', archive: 'Vault', URL: 'https://x.org' },
    ]);
    const { pdf, diagnostics } = await render(json, { style: variables('title', 'reviewed-title', 'archive') });
    expect(diagnostics).toEqual([]);
    expect((await extract(pdf)).text).toMatch(/\{On It\},\s+reviewedtitle += \{Reeds\},\s+archive += \{Vault\}/);
  });

  test.each([
    [
      '@book{a, title={Why {E}uler and DNA Tests Fail: A Study of {W}ales}}',
      'Why Euler and DNA tests fail: A study of Wales',
    ],
    ["@book{a, title={Frogs of the {'90s}}}", 'Frogs of the ’90s'],
    ['@book{a, title={Schilf und Rohr}, langid={german}}', 'Schilf und Rohr'],
    [
      '@inproceedings{a, title={Big Eels}, booktitle={Ninth Meeting}, booksubtitle={Lock Talk}}',
      'Big eels|Ninth Meeting: Lock Talk',
    ],
    ['@book{a, title={Newts}, maintitle={Works}, volume=7, part=2, series={newseries}}', 'Works|Newts|7.2|new series'],
  ])('%s as "%s"', (bib, text) => {
    expect(
      list(bib, { style: variables('title', 'container-title', 'volume-title', 'volume', 'collection-title') }),
    ).toEqual([text]);
  });

  test('"and others" as a list that is cut', () => {
    expect(list('@book{a, author={Elm, Ed and others}}', { style: printing('<names variable="author"/>') })).toEqual([
      'Ed Elm et al.',
    ]);
  });

  test("CSL's locale for a language that bibtag lacks, and that of a dependent style", () => {
    const parent = printing('<label variable="page" form="short"/><text variable="page"/>').csl;
    const csl =
      '<style default-locale="bg-BG"><info><link rel="independent-parent" href="http://x.org/styles/parent"/></info></style>';
    const resolve = (name) => (name === 'parent.csl' ? Buffer.from(parent) : undefined);
    const { document } = toDocument('@book{a, pages=9}', { style: { csl }, resolve });
    expect([document.lang, toText(document)]).toEqual([
      'bg-BG',
      expect.stringMatching(/^\p{sc=Cyrillic}+\n\nстр\.\|9/u),
    ]);
    expect(all(document, ({ expansion }) => expansion)[0].expansion).toBe('страница');
  });

  test('the citations in order, from which it works out their positions', () => {
    const position = (name) =>
      `<${name === 'ibid' ? 'if' : 'else-if'} position="${name}"><text value="${name}"/></${name === 'ibid' ? 'if' : 'else-if'}>`;
    const style = printing(
      '<text variable="title"/>',
      '',
      `<layout><choose>${['ibid', 'near-note', 'subsequent', 'first'].map(position).join('')}</choose></layout>`,
    );
    const { manuscript } = readMarkdown([...'aabacdea'].map((key) => `[@${key}]`).join(' '));
    const bib = [...'abcde'].map((key) => `@book{${key}, title={${key}}}`).join('');
    const notes = toText(compose(manuscript, bib, { style }).document).match(/(?<=^\d\. ).*/gm);
    expect(notes.join().toLowerCase()).toBe('first,ibid,first,near-note,first,first,first,subsequent');
  });
});

test.each(Object.entries(published))('a kept engine prints as a new one does, in %s', (_, csl) => {
  const [first, other] = [
    list(SAMPLE, { style: { csl } }),
    list('@book{z, author={Ash, Bo}, title={Z}, year=2004}', { style: { csl } }),
  ];
  expect(other).toEqual(list('@book{z, author={Ash, Bo}, title={Z}, year=2004}', { style: { csl: `${csl} ` } }));
  expect(list(SAMPLE, { style: { csl } })).toEqual(first);
});

test.each(Object.entries(published))("citations are plain citeproc's, in %s", (_, csl) => {
  const items = [
    ['Ash', 2004],
    ['Ash', 2004],
    ['Elm', 1999],
  ].map(([family, year], index) => ({
    id: 'abc'[index],
    type: 'book',
    title: `Title ${index}`,
    author: [{ family, given: 'Bo' }],
    issued: { 'date-parts': [[year]] },
  }));
  const clusters = ['a', 'cb', 'abc', 'c'].map((keys) => [...keys]);
  const locales = require('@citation-js/plugin-csl/lib/locales.json');
  const engine = new (require('citeproc').Engine)(
    { retrieveItem: (id) => items.find((item) => item.id === id), retrieveLocale: (tag) => locales[tag] },
    csl,
    'en-US',
    true,
  );
  const citations = clusters.map((keys, index) => ({
    citationID: `c${index}`,
    citationItems: keys.map((id) => ({ id })),
    properties: { noteIndex: 0 },
  }));
  const expected = engine.rebuildProcessorState(citations, 'text').map(([, , text]) => text);
  const children = clusters.map((works) => ({ kind: 'paragraph', children: { kind: 'citation', works } }));
  const { document } = compose({ title: '', children }, JSON.stringify(items), { style: { csl } });
  expect(toText(document).split('\n\n').slice(0, 4)).toEqual(expected);
});

test('works that share their first sort key are sorted by the next', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
    <citation><layout/></citation><bibliography><sort><key variable="publisher"/><key variable="title" sort="descending"/></sort>
    <layout><text variable="title"/></layout></bibliography></style>`;
  const books = ['Mere', 'Fen', 'MERE', 'Weir', 'Mere'].map(
    (publisher, index) => `@book{b${index}, publisher={${publisher}}, title={${'ABCDE'[index]}}}`,
  );
  const text = toText(toDocument(books.join(''), { style: { csl } }).document);
  expect(text.match(/^[A-E]$/gm).join('')).toBe('BECAD');
});
