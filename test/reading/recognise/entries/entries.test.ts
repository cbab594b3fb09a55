import { describe, expect, test } from '@jest/globals';
import '../../../../src/index.js';
import { lexiconFor } from '../../../../src/api/lexicons.js';
import { sourceOf } from '../../../../src/formats/bib/write-fields.js';
import { parsePrintedDate } from '../../../../src/reading/recognise/entries/dates.js';
import { entryOf } from '../../../../src/reading/recognise/entries/entry.js';
import { parsePrintedNames } from '../../../../src/reading/recognise/entries/names.js';

test.each([
  ['Ash, B., van Birch, C. D., & Elm, C., Jr.', 'Ash, B. and van Birch, C. D. and Elm, Jr., C.'],
  ['B. Ash, C. D. Birch, and J.-P. de Vries', 'Ash, B. and Birch, C. D. and de Vries, J.-P.'],
  ['Ash B, Birch CD, et al.', 'Ash, B. and Birch, C. D. and others'],
  ['Ash, Bo, Cleo Birch, and Dev Cedar', 'Ash, Bo and Birch, Cleo and Cedar, Dev'],
  ['Bo Ash and Cleo Birch', 'Ash, Bo and Birch, Cleo'],
  ['Bo Ash, Cleo Birch', 'Ash, Bo and Birch, Cleo'],
  ['Ash, Bo and Birch, Cleo Ann', 'Ash, Bo and Birch, Cleo Ann'],
  ['Ash, Bo, Birch, Cleo', 'Ash, Bo and Birch, Cleo'],
  ['Vargas Llosa, Jorge Mario; Ruiz, Ana', '{Vargas Llosa}, Jorge Mario and Ruiz, Ana'],
  ['Esche, Bo/Birke, Cleo', 'Esche, Bo and Birke, Cleo'],
  ['Esche, Bo und Cleo Birke', 'Esche, Bo and Birke, Cleo'],
  ['Ortega y Gasset, J. y Ruiz, A.', '{Ortega y Gasset}, J. and Ruiz, A.'],
  ['Ash, Birch, Cedar', 'Ash and Birch and Cedar'],
  ['Иванов И. И., Петров П. П. и др.', 'Иванов, И. И. and Петров, П. П. and others'],
  ['Department of Ponds and Marshes', '{Department of Ponds and Marshes}'],
  ['Esche, B. y col.', 'Esche, B. and others'],
  ['BKK Teich Mitte', '{BKK Teich Mitte}'],
  ['Pond Watch (PW)', '{Pond Watch (PW)}'],
  ['Ash, B., . . . Yew, I.', 'Ash, B. and Yew, I.'],
])('the names %s', (printed, source) => {
  const braceless = (text) => text.replace(/\{(\S+ (?:y )?\S+)\},/, '$1,');
  expect(braceless(sourceOf('author', parsePrintedNames(printed)).author)).toBe(braceless(source));
});

test.each([
  ['2004a', '2004'],
  ['2023 - c', '2023'],
  ['2021, May 3', '2021-05-03'],
  ['3rd May 2021', '2021-05-03'],
  ['18. 04. 2022', '2022-04-18'],
  ['2020 Oct 15', '2020-10-15'],
  ['Aug. 26, 2020', '2020-08-26'],
  ['2009/07/01', '2009-07-01'],
  ['2016, Dez', '2016-12'],
  ['09.02.2024', '2024-02-09'],
  ['12 de marzo de 2020', '2020-03-12'],
  ['5. März 2019', '2019-03-05'],
  ['7 января 2018 г.', '2018-01-07'],
  ['17 Agustus 2015', '2015-08-17'],
  ['05/06/2023', undefined],
])('the date %s', (printed, iso) => {
  const date = parsePrintedDate(printed);
  expect(date && sourceOf('date', date).date).toBe(iso);
});

describe('an entry', () => {
  /** A field is written as name‹text›. */
  function made(marked, above) {
    const fields = [];
    let removed = 0;
    const text = marked.replace(/(\w+)‹([^›]*)›/g, (whole, name, value, at) => {
      fields.push({ name, start: at - removed, end: at - removed + value.length, confidence: 1 });
      removed += whole.length - value.length;
      return value;
    });
    const [entry] = entryOf(text, fields, {}, lexiconFor('en'), above);
    const sources = [...entry.fields].flatMap(([name, value]) => Object.entries(sourceOf(name, value)));
    return { entry, values: { entrytype: entry.type, ...Object.fromEntries(sources) } };
  }

  test('has no note for the words of a style', () =>
    expect(
      made('author‹Ash, B.› (date‹2004›). title‹Reeds›. journaltitle‹Mere›, vol. volume‹3›, pp. pages‹5-9›.').values,
    ).toEqual({
      entrytype: 'article',
      author: 'Ash, B.',
      date: '2004',
      title: 'Reeds',
      journaltitle: 'Mere',
      volume: '3',
      pages: '5--9',
    }));

  test('keeps every other word in its note', () =>
    expect(made('title‹Reeds›, with 12 plates. publisher‹Ufer›, date‹2004›, reprinted 2010.').values.note).toBe(
      'with 12 plates. reprinted 2010',
    ));

  test.each([
    ['title‹Reeds›. https://doi.org/doi‹10.1000/182›', undefined],
    ['title‹Schilf›, 3. Aufl., location‹Kiel›', '3. Aufl'],
    ['title‹Reeds›. Pondweb. Retrieved from url‹https://example.org›', 'Pondweb'],
  ])('has no note for what leads in to a field of %s', (marked, note) => expect(made(marked).values.note).toBe(note));

  test('has plain spaces', () => expect(made('title‹Tall\u00a0reeds›').values.title).toBe('Tall reeds'));

  test('keeps a date that is not understood', () =>
    expect(made('title‹Reeds›. url‹https://example.org/r› [Zugriff am urldate‹05/06/2023›]').values).toMatchObject({
      entrytype: 'online',
      note: expect.stringContaining('05/06/2023'),
    }));

  test('takes the names above for a dash', () =>
    expect(made('———. title‹Sedges›.', made('author‹Ash, Bo›. title‹Reeds›.').entry).values.author).toBe('Ash, Bo'));

  test.each([
    ['title‹Reeds›. In booktitle‹Proc. of the Pond Conference›', 'inproceedings'],
    ['title‹Reeds›. In booktitle‹Still Waters›', 'incollection'],
    ['title‹Reeds›. type‹PhD thesis›, institution‹Fen University›', 'thesis'],
    ['title‹Reeds›. type‹Tech. Rep.›, institution‹Fen Trust›', 'report'],
    ['title‹Reeds›. location‹Leeds›: publisher‹Ufer›', 'book'],
    ['title‹Reeds›. publisher‹Pondweb›. url‹https://example.org›', 'online'],
    ['title‹Reeds›', 'misc'],
  ])('%s is of the type %s', (marked, type) => expect(made(marked).entry.type).toBe(type));
});
