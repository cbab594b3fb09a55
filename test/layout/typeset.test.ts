import { describe, expect, test } from '@jest/globals';
import { typeset } from '../../src/index.js';
import { inlines, leftOf, lineText, near, paragraph, rightOf, wordsOf } from '../support/layout.js';

const documentOf = (children, more = {}) => ({ kind: 'document', title: 'T', lang: 'en-US', children, ...more });
const SMALL = { paper: '200x200', margin: 50, fontSize: 10 };

function margins(artifact, options = {}) {
  const document = documentOf([paragraph(Array(10).fill('a').join('\n'))], { runningHead: inlines('Head\nmore') });
  const { pages } = typeset(document, { ...SMALL, ...options }).layout;
  return pages.flatMap(({ rows }) => rows.filter(({ row }) => row.artifact === artifact));
}

test.each([
  ['en-US', 612],
  ['en-GB', 595.28],
])('a page in %s is %d points wide, with margins of an inch and type of 11 points', (lang, width) => {
  const { layout } = typeset(documentOf([paragraph('a')], { lang }));
  const [{ left, top, row }] = layout.pages[0].rows;
  expect([layout.width, left, top, wordsOf(row)[0].size]).toEqual(near(width, 72, 72, 11));
});

describe('in the margins', () => {
  test('pages are numbered in the middle of the foot', () => {
    const footers = margins('footer');
    expect(footers.map(({ row }) => lineText(row))).toEqual(['1', '2']);
    const [{ top, row }] = footers;
    expect([leftOf(row) + rightOf(row), wordsOf(row)[0].size, top]).toEqual(near(100, 9, 150 + 18));
  });

  test('the first line of the running head stands at the right, on every page', () => {
    const headers = margins('header');
    expect(headers.map(({ row }) => lineText(row))).toEqual(['Head', 'Head']);
    const [{ top, row }] = headers;
    expect([rightOf(row), top + row.height]).toEqual(near(100, 50 - 9));
  });

  test('that are narrow, a line is centred, and left out if it does not fit', () => {
    const [[header], [footer]] = ['header', 'footer'].map((artifact) => margins(artifact, { margin: 20 }));
    expect([header, footer].map(({ top, row }) => top + row.height / 2)).toEqual(near(10, 190));
    expect(margins('footer', { margin: 12 })).toEqual([]);
  });

  test('numbers may be left out', () => {
    expect(margins('footer', { pageNumbers: false })).toEqual([]);
  });
});

test('back references name each page once, in order, as it is when they have taken their room', () => {
  const citation = (id) => paragraph({ kind: 'link', id, target: { id: 'entry' }, children: inlines('see') });
  const references = (...citations) => ({
    kind: 'pageReferences',
    citations,
    beforeOne: inlines('\np. '),
    beforeSeveral: inlines('\npp. '),
    after: '.',
    children: [],
  });
  // A page holds five paragraphs of one line. The line that the references add moves "c" to the second.
  const children = [
    paragraph(['Ash', references('c', 'b', 'a')]),
    citation('a'),
    citation('b'),
    paragraph('x'),
    citation('c'),
  ];
  const { pages } = typeset(
    documentOf([...children, paragraph(['Elm', references('c'), references('none')])]),
    SMALL,
  ).layout;
  const lines = pages.flatMap(({ rows }) => rows.map(({ row }) => lineText(row)));
  expect(lines.filter((line) => line.startsWith('p'))).toEqual(['pp. 1, 2.', 'p. 2.']);
});

test('a page that is exactly full is not followed by an empty one', () => {
  const document = documentOf([paragraph('a\nb\nc\nd\ne')]);
  expect(typeset(document, { ...SMALL, paper: `200x${100 + 5 * 13.6}` }).layout.pages).toHaveLength(1);
});
