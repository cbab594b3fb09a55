import { describe, expect, test } from '@jest/globals';
import { read } from '../../src/index.js';
import { folderWith, run } from '../support/index.js';
import { entriesOf, problemsOf } from '../support/readers.js';

const faultAt = (line, message) =>
  expect.objectContaining({ message: expect.stringMatching(message), position: expect.objectContaining({ line }) });

describe('JSON', () => {
  test.each([
    ['"title": "Reeds",\n}]', 3, /expected a name/],
    ['"title": Reeds}]', 2, /expected a value, but found "R"/],
    ['"title": "Reeds"\n"type": "book"}]', 3, /expected a comma or \}/],
    ['"title": "Reeds\n"}]', 2, /closes a string/],
    ['"title": "\\emph{Reeds}"}]', 2, /backslash/],
    ['"title": "Reeds"}\n', 3, /found the end of the file/],
    ['"title": "Reeds"}]\n\n[]', 4, /expected the end of the file/],
    [`"title": ${'['.repeat(200)}${']'.repeat(200)}}]`, 2, /nested more than 100 deep/],
  ])('fault %# has its line', (rest, line, message) => {
    expect(() => read(`[{"id": "k",\n${rest}`)).toThrow(faultAt(line, message));
  });

  test('may have every kind of value and escape', () => {
    const source =
      '[{"id":"k","type":"book","title":"\\u00e9\\/\\t𝛼","volume":1.5E+1,"x":[true,false,null,-0,{},[]]}\r\n]';
    expect(entriesOf(source)).toMatchObject([{ title: 'é/ 𝛼', volume: '15' }]);
  });
});

describe('YAML', () => {
  const first = 'a: &a0 {type: book, title: Reeds}\n';

  test.each([
    [`b: ${'['.repeat(5000)}`, /nested more than 100 deep/],
    [`b:\n${'- '.repeat(5000)}x`, /nested more than 100 deep/],
    ['b: *nowhere', /\*nowhere has no anchor/],
    ['b: &b {title: Rushes, parent: *b}', /\*b has no anchor/],
    [Array.from({ length: 30 }, (_, n) => `k${n}: &a${n + 1} [*a${n}, *a${n}]`).join('\n'), /aliases in this YAML add/],
  ])('fault %# is refused', (rest, message) => {
    expect(() => read(first + rest)).toThrow(faultAt(expect.any(Number), message));
  });

  test('an alias is the latest value with its anchor, however often it is used', () => {
    const entry = (parent, index) => `k${index}: {type: article, title: Newts ${index}, parent: ${parent}}\n`;
    const parents = ['&j {title: Fens}', '*j', '&j {title: Ponds}', ...Array(300).fill('*j')];
    const journals = entriesOf(parents.map(entry).join('')).map(({ journaltitle }) => journaltitle);
    expect(journals).toEqual(['Fens', 'Fens', ...Array(301).fill('Ponds')]);
  });

  test('merges keys, and knows null', () => {
    const source = `${first}b: {title: Rushes, <<: *a0, volume: null, editor: ~, author: Null, note: "null"}`;
    expect(entriesOf(source)[1]).toEqual({ '@': 'book', key: 'b', title: 'Rushes', author: 'Null', note: 'null' });
  });

  test('reports a key that an entry has twice', () => {
    expect(problemsOf('a: {type: book, title: Reeds, title: Rushes}')).toEqual([
      expect.stringContaining('"title" is given twice'),
    ]);
  });
});

test('a fault in the JSON of a locale has its line', () => {
  const folder = folderWith({ 'a.bib': '@book{a, title={Reeds}}', 'sv.json': '{\n"tag": sv}' });
  expect(run(folder, ['a.bib', '--locale', 'sv.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('sv.json:2:8: error: this is not valid JSON'),
  });
});
