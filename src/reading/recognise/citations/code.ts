// Tells brackets in a program or a formula from those of a citation.
import type { Range } from '../../text/printed-text.js';
import type { Prose } from './prose.js';

/** Between `before` and `after` stands something in brackets. */
interface Surroundings {
  readonly before: string;
  readonly after: string;
}

/** An assignment, a call, a comparison, a brace or a name with an underscore. */
const SIGN_OF_CODE = /[\w\])] ?[-+*/]?= ?[\w[("'{-]|\w\(\)|[=!]=|[{}]|[a-z]_[a-z]|\);|\w\.\w+\(/;

const RULES: Readonly<Record<string, (around: Surroundings) => boolean>> = {
  /** "x = [1]" and "x ∈ [1, 2]". */
  followsOperator: ({ before }) => /(?:[=∈∉⊂⊆×∪∩≤≥*^\\]|\w\(|['"]:) {0,2}$/.test(before),
  /** "[1] = x" and "a[1].size". */
  precedesOperator: ({ after }) => /^ {0,2}(?:[-+*/]?=|[×∪∩∈])|^\.[a-z_]+[(_]/.test(after),
  /** The rows of "[[1, 2], [3, 4]]". */
  isRow: ({ before, after }) => /\[ ?(?:\[[\d, ]+\],? ?)*$/.test(before) || /^(?:,? ?\[[\d, ]+\])* ?\]/.test(after),
  /** "x[1]", "x[i][1]", "row_sums[1]" and "rowSums[1]", but not "newts[1]". */
  indexesName: ({ before }) =>
    /(?:(?<![\p{L}\p{N}'’-])[a-zA-Zα-ω\u{1d400}-\u{1d7ff}]|\w_\w+|(?<!\w)[a-z]{2,}[A-Z][a-z]+|\b(?:arr|array|argv|args|int|char|shape))(?:\[\w{1,9}\])*$/u.test(
      before,
    ),
  /** "sums[i][1]" and "sums[1000][2]". Citations in a row have only small numbers. */
  followsIndex: ({ before }) => /\[(?:[a-zA-Z]+(?:[-+]\d)?|\d{4,})\](?:\[\d+\])*$/.test(before),
  /** "print(sums[1]);" */
  indexesInStatement: ({ before, after }) =>
    /[\w)](?:\[\w{1,9}\])*$/.test(before) && SIGN_OF_CODE.test(`${before}[]${after}`),
};
const TESTS = Object.values(RULES);

/** `isTyped` says that the whole document is in a monospaced font, which then means nothing. */
export function isCode(prose: Prose, brackets: Range, isTyped: boolean): boolean {
  const around = { before: prose.before(brackets.start), after: prose.after(brackets.end) };
  // Only the bracket counts, since TeX sets the "+" of "[ABC+04]" as a formula.
  if (prose.isVerbatim({ start: brackets.start, end: brackets.start + 1 }) || TESTS.some((test) => test(around)))
    return true;
  return !isTyped && prose.stretchAt(brackets.start)?.isMonospaced === true;
}

const SAMPLES = 50;
const LONG_TEXT = 200;

/** Whether most long paragraphs start in a monospaced font. */
export function isTypewritten(texts: readonly Prose[]): boolean {
  const long = texts.filter(({ text }) => text.length > LONG_TEXT && !SIGN_OF_CODE.test(text)).slice(0, SAMPLES);
  return long.filter((prose) => prose.stretchAt(0)?.isMonospaced).length > long.length / 2;
}
