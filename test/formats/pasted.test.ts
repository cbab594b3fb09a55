import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { entriesOf, entryOf, problemsOf } from '../support/readers.js';
import { list } from '../support/index.js';

describe('curly quotation marks as delimiters', () => {
  test.each([
    ['@book{a,\n title = “Frogs, “toads”, and newts”,\n note = “A "b" c”\n}', 'Frogs, “toads”, and newts', 'A “b” c'],
    ['@book{a, title = „Frösche“, note = ”Groda”}', 'Frösche', 'Groda'],
    ['@book{a,\n title = "Frogs”,\n note = “Newts",\n}', 'Frogs', 'Newts'],
  ])('%s', (source, title, note) => {
    expect(entriesOf(source)).toEqual([{ '@': 'book', key: 'a', title, note }]);
    expect(problemsOf(source)).toEqual([expect.stringMatching(/curly quotation marks.*\(2 times\)/)]);
  });

  test('inside straight ones, they are text', () => {
    expect(entryOf('@book{a, title = "On “frogs”, year = 1 and “newts”"}').title).toBe(
      'On “frogs”, year = 1 and “newts”',
    );
  });
});

describe('invisible characters', () => {
  test('do not break names, keys, numbers or addresses', () => {
    const source =
      '\u200b@\u200bbook{a\u200b,\n\u00a0\u00a0ti\u2060tle\u00a0=\u00a0{Reeds},\n\u200eyear={20\u200b04\u00a0}, doi={10.1000/\u200bx\u00ad}}';
    expect(entriesOf(source)).toEqual([{ '@': 'book', key: 'a', title: 'Reeds', date: '2004', doi: '10.1000/x' }]);
    expect(problemsOf(source)).toEqual([]);
  });

  test.each(['\u001b[32mauthor', 'author\u001b[0m', 'au\u0008thor'])(
    "a field's name such as %j is reported",
    (name) => {
      expect(problemsOf(`@book{a, ${name} = {Ash, Bo}, title={Reeds}}`)).toContainEqual(
        expect.stringContaining('has a control character in its name'),
      );
    },
  );

  test('stay where a script needs them', () => {
    expect(entryOf('@book{a, title={می\u200cرود Auf\u200clage}}').title).toBe('می\u200cرود Auf\u200clage');
  });

  test.each([' ', '\u00a0', '\t'])("a field's name may hold %j", (space) => {
    const source = `@book{a, funding_text${space}1={A fund}, title={Reeds}}`;
    expect([entryOf(source).title, problemsOf(source)]).toEqual(['Reeds', []]);
  });
});

test('\\cyrchar', () => {
  expect(entryOf('@book{a, title={{\\cyrchar\\CYRP}\\cyrchar\\cyrr{\\cyrchar\\cyrschwa}}}').title).toBe('Прә');
});

test.each(['{~}bo/a{_}b', '{\\~{}}bo/a{\\_}b', '~{}bo/a\\_b'])('the URL https://example.org/%s', (path) => {
  expect(list(`@online{a, url={https://example.org/${path}}}`)).toEqual(['n.d. https://example.org/~bo/a_b.']);
});

test.each([
  ['Feb./1994', 'Feb. 1994'],
  ['1994, May 3', 'May 3, 1994'],
  ['1994-05-03', '1994-05-03'],
  ['1911.', '1911'],
  ['(1994)', '1994'],
  ['c1975', 'c1975'],
  ['[1994]', '[1994]'],
  ['1994--1995', '1994–1995'],
])('the year %s', (year, printed) => {
  const [text] = list(`@book{a, author={Ash, Bo}, title={Reeds}, year={${year}}}`, { style: 'authoryear' });
  expect(text.replaceAll('\u00a0', ' ')).toBe(`Ash, Bo (${printed}). Reeds.`);
});

describe('a short file in an old encoding', () => {
  test.each([
    ['windows-1252', 'Größe und Maß'],
    ['windows-1252', 'Ação e reação'],
    ['windows-1252', '“Reeds” – l’été'],
    ['windows-1252', 'Ääni ja työ'],
    ['windows-1252', '¿Qué año?'],
    ['windows-1250', 'Mały staw i żaby'],
    ['Shift_JIS', '山田'],
    ['Shift_JIS', '池の蛙'],
    ['Shift_JIS', 'カエルの本'],
    ['Shift_JIS', '日本語'],
    ['windows-1251', 'Лягушки в старом пруду и другие рассказы'],
  ])('%s: %s', (encoding, title) => {
    const bytes = iconv.encode(`@book{a,\n title = {${title}},\n year = 2000\n}`, encoding);
    expect(entryOf(bytes).title).toBe(title);
  });
});

describe("an author's macro", () => {
  const title = (preamble, text) => entryOf(`@preamble{{${preamble}}} @book{a, title={${text}}}`).title;

  test.each([
    ['\\newcommand{\\degree}{PhD}', '\\degree', 'PhD'],
    ['\\def\\pi{private eye}', '\\pi', 'private eye'],
    ['\\let\\oldss\\ss \\def\\ss{(\\oldss)}', '\\ss', '(ß)'],
    ['\\ifx\\a\\b\\fi\\def\\degree{PhD}', '\\degree', 'PhD'],
  ])('beats a built-in one: %s', (preamble, text, expected) => {
    expect(title(preamble, text)).toBe(expected);
  });

  test.each([
    '\\providecommand{\\degree}{PhD}',
    '\\ifx\\undefined\\degree \\def\\degree{PhD}\\fi',
    '\\@ifundefined{degree}{\\def\\degree{PhD}}{}',
    '\\def\\degree{\\raise1ex\\hbox{o}}',
  ])('does not, if it only stands in for one: %s', (preamble) => {
    expect(title(preamble, '\\degree')).toBe('°');
  });
});
