import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SEED } from '../../support/index.js';
import { column, EM, leftOf, lineText, rightOf, text, widthOf, wordsOf } from '../../support/layout.js';

const PROSE = 'The old pond lies still in the sun, and a frog sits on a leaf at the edge of it all day long. '.repeat(
  2,
);
const texts = (content, options) => column(options).lines(content).map(lineText);
const fromLeft = (line) =>
  wordsOf(line)
    .sort((a, b) => a.left - b.left)
    .map((word) => word.text);

describe('alignment', () => {
  test.each([
    ['left', 0],
    ['center', 0.5],
    ['right', 1],
    ['justify', 0],
  ])('%s puts %d of the free room before a single line', (align, share) => {
    const [line] = column().lines('Still water', { align, left: 20 });
    expect(leftOf(line)).toBeCloseTo(20 + share * (300 - widthOf('Still water')));
    expect(rightOf(line) - leftOf(line)).toBeCloseTo(widthOf('Still water'));
  });

  test('justified lines reach both edges, but for the last and one that is broken by hand', () => {
    const lines = column({ justify: true }).lines(`A short line\n${PROSE.trim()}`);
    expect(lines.length).toBeGreaterThan(3);
    for (const line of lines.slice(1, -1)) expect([leftOf(line), rightOf(line)]).toEqual([0, expect.closeTo(300)]);
    for (const line of [lines[0], lines.at(-1)]) expect(rightOf(line)).toBeCloseTo(widthOf(lineText(line)));
  });

  test('a line stays ragged rather than have its spaces torn wide', () => {
    const [line] = column({ justify: true, width: 100 }).lines('a b XXXXXXXXXXXXXX');
    expect(rightOf(line)).toBeCloseTo(widthOf('a b'));
  });

  test('the first line has its indent, and the others theirs', () => {
    const lines = column().lines(PROSE, { firstIndent: 5, hangingIndent: 60 });
    expect(lines.map(leftOf)).toEqual([5, ...Array(lines.length - 1).fill(60)]);
    expect(Math.max(...lines.map(rightOf))).toBeLessThanOrEqual(300);
  });
});

test('lines are 1.36 ems apart, and neither the first nor the last may stand alone on a page', () => {
  const lines = column().lines('a\nb\nc\nd\ne');
  expect(lines.map(({ keepsWithNext }) => keepsWithNext)).toEqual([true, false, false, true, false]);
  for (const line of lines) expect([line.height, line.marks[0].y]).toEqual([expect.closeTo(1.36 * EM), 1.02 * EM]);
});

describe('hyphenation', () => {
  const width = widthOf('We all like hyphen-') + 1;
  const german = (content) => ({ kind: 'span', lang: 'de', children: [text(content)] });

  test.each([false, true])('fills a line that would be loose (justified: %s)', (justify) => {
    const tighter = widthOf('So I do hyphenation') - 8;
    expect(
      texts('So I do hyphenation a lot', { width: justify ? widthOf('So I do hyphen-') : tighter, justify }),
    ).toEqual(['So I do hyphen=', 'ation a lot']);
  });

  test('is tried on every word before a justified line is left ragged', () => {
    const content = `Ash, Bo, and Eli\u00a0R. Elm. 2004. “Photosynthesis and the Characteristically Unpredictable
      Distribution of Lemna.” Pond Letters 12 (May): 101–118.`.replace(/\n */, ' ');
    const lines = column({ width: 204, justify: true }).lines(content, { hangingIndent: 20 });
    for (const line of lines.slice(0, -1)) expect(rightOf(line)).toBeCloseTo(204);
  });

  test('leaves a line alone that is full enough', () => {
    expect(texts('We all like a bit hyphenation', { width })).toEqual(['We all like a bit', 'hyphenation']);
  });

  test('divides a compound only at its own hyphen', () => {
    expect(texts('We do hyphenation-free text', { width })).toEqual(['We do', 'hyphenation-free', 'text']);
  });

  test("follows a title's own language", () => {
    const options = { width: widthOf('A word: Silbentren-') + 1, justify: true };
    expect(texts(['A word: ', german('Silbentrennung im Satz')], options)).toEqual([
      'A word: Silbentren=',
      'nung im Satz',
    ]);
  });

  test('spares a word that is wider than the line from being cut', () => {
    expect(texts(german('Silbentrennungen im Satz'), { width: widthOf('Silbentrennun-') + 1 })).toEqual([
      'Silbentrennun=',
      'gen im Satz',
    ]);
  });

  test.each([20, 23, 26, 29, 32, 35])('leaves no syllable and no hyphen outside a column of %d points', (narrow) => {
    const lines = column({ width: narrow }).lines(german('Schwimmteichpflanzen'));
    expect(lines.map(lineText).join('').replaceAll('=', '')).toBe('Schwimmteichpflanzen');
    expect(Math.max(...lines.map(rightOf))).toBeLessThanOrEqual(narrow);
  });
});

describe('right-to-left text', () => {
  test('is turned round inside an English line', () => {
    const [line] = column().lines('The book ספר טוב is good');
    expect(fromLeft(line)).toEqual(['The', 'book', 'טוב', 'ספר', 'is', 'good']);
    expect(lineText(line)).toBe('The book ספר טוב is good');
    expect(leftOf(line)).toBe(0);
  });

  test('starts at the right edge, with numbers and English in their own order', () => {
    const [line] = column().lines('ספר טוב מאוד 1999 של New York היום');
    expect(fromLeft(line)).toEqual(['היום', 'New', 'York', 'של', '1999', 'מאוד', 'טוב', 'ספר']);
    expect(rightOf(line)).toBeCloseTo(300);
  });

  test('is broken into lines before it is turned round, and indented from the right', () => {
    const lines = column({ width: widthOf('אחד שתיים') + 22 }).lines('אחד שתיים שלוש ארבע', { hangingIndent: 10 });
    expect(lines.map(fromLeft)).toEqual([
      ['שתיים', 'אחד'],
      ['ארבע', 'שלוש'],
    ]);
    expect(rightOf(lines[0])).toBeCloseTo(widthOf('אחד שתיים') + 22);
    expect(rightOf(lines[0]) - rightOf(lines[1])).toBeCloseTo(10);
  });
});

test('a word that is wider than the line is cut, but not before an accent, and its neighbours stay whole', () => {
  const lines = column({ width: 60 }).lines(`Ash ${'X\u0301'.repeat(30)} Elm`);
  expect(lines.map(lineText).join('|')).toMatch(/^Ash[ |](X\u0301\|?){30} ?Elm$/);
  expect(Math.max(...lines.map(rightOf))).toBeLessThanOrEqual(60);
});

test('any text keeps its characters, stays in its column and is not printed over itself', () => {
  const word = fc.constantFrom('a', 'pond', 'hyphenation', 'well-known', 'p.\u00a07', 'W'.repeat(25), 'ספר', '1999,');
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 1 }),
      fc.integer({ min: 50, max: 200 }),
      fc.boolean(),
      (words, width, justify) => {
        const lines = column({ width, justify }).lines(words.join(' '), { hangingIndent: 10 });
        expect(lines.map(lineText).join('').replace(/[ =]/g, '')).toBe(words.join(''));
        for (const line of lines) {
          const edges = wordsOf(line)
            .sort((a, b) => a.left - b.left)
            .flatMap(({ left, right }) => [left, right]);
          // Kerning and ligatures may move an edge by a fraction of a point.
          [...edges, width].forEach((edge, index) => expect(edge).toBeGreaterThan((edges[index - 1] ?? 0) - 0.5));
        }
      },
    ),
    { seed: SEED, numRuns: 100 },
  );
});
