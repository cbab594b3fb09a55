import { describe, expect, test } from '@jest/globals';
import { toDocument } from '../../src/index.js';
import {
  block,
  brackets,
  dashIfRepeated,
  driver,
  extraDate,
  field,
  label,
  labelNumber,
  names,
  parens,
  unit,
} from '../../src/style-api.js';
import { all, messages } from '../support/index.js';
import { books } from '../support/prepare.js';
import { spell } from '../support/print.js';

const [author, title] = [names('author'), block(field('title'))];

/** Each item as its label, a bar and its body. */
function items(source, content, style = {}, options = {}) {
  const { document } = toDocument(source, { style: { drivers: { default: content }, ...style }, options });
  return all(document, ({ kind }) => kind === 'listItem').map(
    ({ label, body }) => `${spell(label)}|${spell(body.children)}`,
  );
}

test.each([
  ['what the driver names', driver(label(author, unit(' ', field('note'))), title), 'Ash N. |T.'],
  [
    'the first field and its separator, if the driver names none',
    driver(author, block(field('note')), title),
    'Ash. |N. T.',
  ],
  ['the first field, if what the driver names is missing', driver(label(field('series')), author, title), 'Ash. |T.'],
  [
    'the first field, if what the driver names comes later',
    driver(author, block(label(field('note'))), title),
    'Ash. |N. T.',
  ],
  ['what the driver names, even if it is one word', driver(label('L'), block(author), title), 'L. |Ash. T.'],
])('the label is %s', (_, content, expected) => {
  expect(items(books('author={Ash}, note={N}, title={T}'), content)).toEqual([expected]);
});

test('an entry that prints nothing prints its key, and that is reported', () => {
  const { document, diagnostics } = toDocument(books('note={N}'), {
    style: { drivers: { default: title } },
    heading: '',
  });
  expect([spell(document), messages({ diagnostics })]).toEqual(['a.', [expect.stringContaining('its key is printed')]]);
});

describe('a dash', () => {
  const source = books('author={Ash}, title={A}', 'author={Ash}, title={B}', 'author={Elm}, title={C}');
  const dashed = dashIfRepeated('author', author);

  test('stands for the names of the entry before', () => {
    expect(items(source, driver(label(dashed), title))).toEqual(['Ash. |A.', '— |B.', 'Elm. |C.']);
    expect(items(source, driver(label(dashed), title), { punctuation: { marksAfterDash: true } })[1]).toBe('—. |B.');
  });

  test('does not stand for names that come after the title', () => {
    expect(items(source, driver(title, block(dashed)))[1]).toBe('B. |Ash.');
  });
});

describe('the members of a set', () => {
  const source = `${books('author={Ash}, title={A}', 'author={Elm}, title={B}')} @set{s, entryset={a,b}}`;
  const numbered = { itemLabel: brackets(labelNumber) };

  test('run on after one label', () => {
    expect(items(source, driver(author, title), numbered)).toEqual(['[1] |Ash. A; Elm. B.']);
  });

  test('have letters with subentry', () => {
    expect(items(source, driver(author, title), numbered, { subentry: true })).toEqual([
      '[1] |',
      '(a) |Ash. A;',
      '(b) |Elm. B.',
    ]);
  });

  test("give the set's letter to the first", () => {
    const content = driver(label(author, parens(extraDate)), title);
    expect(items(`${source} @book{z, author={Ash}, title={Z}}`, content, { templates: { citedBy: 'year' } })).toEqual([
      'Ash(a). |A; Elm. B.',
      'Ash(b). |Z.',
    ]);
  });
});
