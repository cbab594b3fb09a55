import { describe, expect, test } from '@jest/globals';
import { read } from '../../src/index.js';
import { entriesOf, problemsOf } from '../support/readers.js';

const BOOK = '@book{elm, title={Rushes}}\n';

describe('an entry without its @', () => {
  test.each(['book{ash, title={Reeds}}', '＠Book {ash,\n% read\n title={Reeds}}', 'phdthesis(ash, title="Reeds")'])(
    'is reported with its line and key, and left out: %j',
    (entry) => {
      const source = `${BOOK}\n${entry}`;
      expect(read(source).diagnostics).toMatchObject([
        { severity: 'warning', key: 'ash', line: 3, message: expect.stringContaining('"@" is missing') },
      ]);
      expect(entriesOf(source).map(({ key }) => key)).toEqual(['elm']);
    },
  );

  test('is named where it is the only one', () => {
    expect(() => read('\nbook{ash, title={Reeds}}')).toThrow(
      expect.objectContaining({
        message: expect.stringContaining('"@"'),
        position: expect.objectContaining({ line: 2 }),
      }),
    );
  });

  test.each([
    '% book{ash, title={Reeds}}',
    '@comment{book{ash, title={Reeds}}}',
    '@misc{ash, note={\nbook{oak, title={Reeds}}}}',
    'Made with options(a, b=c)',
  ])('is not seen in %j', (text) => {
    expect(problemsOf(`${text}\n${BOOK}`)).toEqual([]);
  });
});

describe('a misspelt field', () => {
  test.each([
    ['auhtor', 'author'],
    ['authors', 'author'],
    ['tilte', 'title'],
    ['itle', 'title'],
    ['jounral', 'journal'],
    ['yaer', 'year'],
    ['page', 'pages'],
    ['adress', 'address'],
    ['dio', 'doi'],
    ['pubilsehr', 'publisher'],
  ])('%s is taken for %s', (typed, meant) => {
    expect(read(`${BOOK}@book{ash, ${typed}={x}}`).diagnostics).toMatchObject([
      { key: 'ash', line: 2, message: `the field "${typed}" is unknown, and is not printed; did you mean "${meant}"?` },
    ]);
  });

  test.each(['xauthor', '_url', 'title2', 'optnote', 'uri', 'data', 'notes', 'eissn', 'mdate', 'numpages', 'volumes'])(
    '%s is none',
    (name) => {
      expect(problemsOf(`@book{ash, ${name}={2}}`)).toEqual([]);
    },
  );

  test('is none beside the right one, or if the style declares it', () => {
    expect(problemsOf('@article{ash, journaltitle={Ponds}, journl={P.}}')).toEqual([]);
    const style = { extends: 'numeric', dataModel: { fields: { authors: 'text' } } };
    expect(read('@book{ash, authors={2}}', { style }).diagnostics).toEqual([]);
  });
});
