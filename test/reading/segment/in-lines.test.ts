import { describe, expect, test } from '@jest/globals';
import { listsInLines } from '../../../src/reading/segment/in-lines.js';
import { Report } from '../../../src/support/diagnostics.js';

/** Each has lines of one length, and a second line that could start a reference, so that only the layout can part them. */
const REFERENCES = [
  ['Ash, B. (2001). Newts of Wales today.', 'Pond Trust Papers, 12. Cardiff: Ufer.'],
  ['Elm, C. (2010). On counting the reed.', 'Fen Studies of the North, 12, 45-167.'],
  ['Fen Trust. An atlas of all our reeds.', 'London, Paris and Rome: Ditch, 2004..'],
  ['Oak, E. (1999). A history of ditches.', 'Second edition. Leeds: Pond and Sons.'],
  ['Yew, F. (2005). Frogs and their kind.', 'Third edition. York: Water and Sons..'],
];
const WHOLE = REFERENCES.map((lines) => lines.join(' '));
const HEADING = { text: '5 References', size: 14, isBold: true };
const NEW_PAGE = { isNewPage: true };
const PROSE = Array(12).fill('and so the ponds were left to themselves for years while the willows grew');

/** Sets lines one under another. A line is its text, or that with an `indent`, a `gap` above it and any property of a line. */
function set(...specs) {
  let [page, baseline] = [1, 50];
  return specs.flat(3).flatMap((spec) => {
    const {
      text,
      indent = 0,
      gap = 0,
      size = 10,
      isNewPage,
      ...more
    } = typeof spec === 'string' ? { text: spec } : spec;
    if (isNewPage) {
      [page, baseline] = [page + 1, 50];
      return [];
    }
    // Facing pages have different margins.
    const left = (page % 2 ? 70 : 100) + indent;
    const afterFirstWord = left + (text.indexOf(' ') + 1) * 5;
    baseline += 12 + gap;
    return {
      text,
      italics: [],
      page,
      column: page,
      left,
      right: left + text.length * 5,
      afterFirstWord,
      baseline,
      size,
      isBold: false,
      ...more,
    };
  });
}

const hanging = REFERENCES.map(([first, second]) => [first, { text: second, indent: 15 }]);
const numbered = REFERENCES.map(([first, second], index) => [`[${index + 1}] ${first}`, { text: second, indent: 20 }]);

function read(...specs) {
  const report = new Report();
  const lists = listsInLines(set(...specs), report);
  const references = lists.flatMap((list) => list.references);
  return {
    lists,
    references,
    texts: references.map(({ text }) => text),
    messages: report.diagnostics.map(({ message }) => message),
  };
}

describe('where a reference starts', () => {
  const tagged = (blockOf) =>
    REFERENCES.map((lines) => {
      const shared = { role: 'paragraph' };
      return lines.map((text, index) => ({ text, ...blockOf(shared, index) }));
    });

  test.each([
    ['hanging indents', hanging],
    ['indented first lines', REFERENCES.map(([first, second]) => [{ text: first, indent: 15 }, second])],
    ['gaps', REFERENCES.map(([first, second]) => [{ text: first, gap: 5 }, second])],
    ['labels', numbered],
    ['tags', tagged((block) => ({ block }))],
    [
      'indents, though each line is tagged as a paragraph',
      tagged((_, index) => ({ block: { role: 'paragraph' }, indent: index * 15 })),
    ],
    [
      'indents, though the references are tagged as headings',
      tagged((_, index) => ({ block: { role: 'heading' }, indent: index * 15 })),
    ],
  ])('by %s', (_, lines) => {
    const { lists, texts, messages } = read(PROSE, HEADING, lines);
    expect(texts).toEqual(WHOLE);
    expect(lists.map(({ heading }) => heading)).toEqual(['References']);
    expect(messages).toEqual([]);
  });

  test('a reference goes on over the page, past a running head', () => {
    const lines = hanging.flat();
    const { texts, references } = read(HEADING, lines.slice(0, 5), NEW_PAGE, 'References', lines.slice(5));
    expect(texts).toEqual(WHOLE);
    expect(references.map(({ page }) => page)).toEqual([1, 1, 1, 2, 2]);
  });

  test('a full line without a full stop may end a reference at the foot of a page', () => {
    const ending = { text: 'Second edition. Leeds: Pond and Sons Ltd', indent: 15 };
    const short = hanging.slice(0, 3).map(([first]) => [first, { text: 'Ufer.', indent: 15 }]);
    const { texts } = read(
      HEADING,
      short,
      short,
      REFERENCES[3][0],
      ending,
      NEW_PAGE,
      'Soto Ruiz, B. Frogs of the plain.',
      { text: 'Ufer, 2002.', indent: 15 },
    );
    expect(texts.at(-1)).toBe('Soto Ruiz, B. Frogs of the plain. Ufer, 2002.');
  });

  test('a dash inside a reference is no bullet', () => {
    const { texts } = read(
      HEADING,
      '– Ash, B. Newts, 2001',
      { text: '- Second part.', indent: 10 },
      '– Elm, C. Reeds, 2010.',
    );
    expect(texts).toEqual(['Ash, B. Newts, 2001 - Second part.', 'Elm, C. Reeds, 2010.']);
  });
});

describe.each([
  ['without labels', hanging],
  ['with labels', numbered],
])('a list %s', (_, list) => {
  const lines = list.flat();

  test.each([
    ['footnote', [{ text: '1 We could not find this book.', size: 8, gap: 20 }]],
    ['table', [{ text: 'Table 3: Ponds by depth', gap: 20 }, 'deep 12', 'shallow 30']],
  ])('passes over a %s, and reports it', (_kind, aside) => {
    const { texts, messages } = read(HEADING, lines.slice(0, 5), aside, NEW_PAGE, lines.slice(5));
    expect(texts).toEqual(WHOLE);
    expect(messages).toEqual([expect.stringContaining(`"${aside[0].text}`)]);
  });

  test('goes on after a page of other matter', () => {
    const { texts, messages } = read(
      HEADING,
      list.slice(0, 2),
      NEW_PAGE,
      { text: 'Depth of ponds', isBold: true },
      PROSE,
      PROSE,
      NEW_PAGE,
      list.slice(2),
    );
    expect(texts).toEqual(WHOLE);
    expect(messages).toEqual([expect.stringContaining('on page 2')]);
  });

  test.each([
    ['an appendix', [{ text: 'Appendix', gap: 20 }, '[1] Ash, B., 2001: a form.']],
    ['any larger heading', [{ text: 'Our ponds', size: 14, gap: 20 }, PROSE]],
    ['a biography', ['Bo Ash received the M.Sc. degree, Leeds, U.K., in 2001.']],
    ['a publisher’s note', ['Publisher’s Note: Ufer, Ltd., stays neutral, 2020.']],
  ])('ends at %s', (_kind, sequel) => {
    expect(read(HEADING, list, sequel).texts).toEqual(WHOLE);
  });

  test('is found without a heading', () => {
    const [first, ...rest] = lines;
    expect(read(PROSE, 'and that is all.', { text: first, gap: 20 }, rest).texts).toEqual(WHOLE);
  });
});

test('a section of prose is no list, whatever its heading', () => {
  expect(read({ ...HEADING, text: '2 Literature' }, 'Ash (2001) has counted the newts of Wales', PROSE).lists).toEqual(
    [],
  );
});

test('a short section on sources is no list beside the true one', () => {
  const method = [
    { ...HEADING, text: '3.1 Sources' },
    '• The warden’s diary (kept, 2001).',
    '• Our own notes (May, 2002).',
  ];
  const { lists } = read(method, { ...HEADING, text: '4 Results' }, PROSE, HEADING, hanging, hanging);
  expect(lists.map(({ heading }) => heading)).toEqual(['References']);
});

test('a list of addresses is parted after those that take two lines too', () => {
  const addresses = [
    ['https://example.org/newts/of/wales/and/the/ponds/that/they/li', 've-in'],
    ['https://example.org/reeds'],
    ['https://example.org/moss/on/stones/and/on/the/bark/of/the/tree', '.pdf'],
    ['https://example.org/ferns'],
    ['https://example.org/toads'],
  ];
  const rows = addresses.map(([text, ...rest]) => [{ text, gap: 10 }, ...rest]);
  const lists = listsInLines(set(HEADING, rows), new Report());
  expect(lists[0].references.map(({ text }) => text)).toEqual(addresses.map((parts) => parts.join('')));
});

test('a list does not go on in an appendix that counts past it', () => {
  const prizes = Array.from(
    { length: 7 },
    (_, index) => `[${index + 1}] Prize, Pond Club, first class, ${2001 + index}.`,
  );
  const lists = listsInLines(set(HEADING, numbered, { ...HEADING, text: 'Appendix', gap: 20 }, prizes), new Report());
  expect(lists[0].references.map(({ text }) => text)).toEqual(WHOLE);
});

test('the sources of a report on plagiarism are no references', () => {
  const sources = ['4%', '1%', '<1%', '<1%'].map(
    (share, index) => `${index + 1} www.example.org/${index} Internet Source ${share}`,
  );
  const lists = listsInLines(
    set(HEADING, numbered, NEW_PAGE, { ...HEADING, text: 'PRIMARY SOURCES' }, sources),
    new Report(),
  );
  expect(lists.flatMap(({ references }) => references.map(({ text }) => text))).toEqual(WHOLE);
});
