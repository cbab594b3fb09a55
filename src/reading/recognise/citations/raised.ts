// Raised numbers, without exponents, isotopes, and the marks of footnotes and affiliations.
import type { PlacedStretch } from '../../text/placement.js';
import { GAP, type Range } from '../../text/printed-text.js';
import { isRaisedOver, withoutMarks } from './note-marks.js';
import { numbersIn, type NumberGroup } from './number-groups.js';
import type { Prose } from './prose.js';

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+(?:[,˒⁻–-][⁰¹²³⁴-⁹]+)*/g;

/** What is raised over the text before it, or written with characters such as "³". */
function raisedIn(prose: Prose): Range[] {
  const ranges: Range[] = [];
  let base: PlacedStretch | undefined;
  let isOpen = false;
  for (const stretch of prose.stretches) {
    if (prose.text.slice(stretch.start, stretch.end).trim() === '') continue;
    const isRaised = isRaisedOver(stretch, base);
    if (isRaised) ranges.push({ start: ((isOpen ? ranges.pop() : undefined) ?? stretch).start, end: stretch.end });
    else base = stretch;
    isOpen = isRaised;
  }
  for (const { 0: digits, index } of prose.text.matchAll(SUPERSCRIPTS))
    ranges.push({ start: index, end: index + digits.length });
  return ranges.sort((a, b) => a.start - b.start);
}

function groupOf(prose: Prose, range: Range): NumberGroup | undefined {
  const printed = prose.text.slice(range.start, range.end).replaceAll('˒', ',').normalize('NFKC');
  // Japanese journals print "3)", and an author may have raised the full stop too.
  const bare = printed.replace(/^ ?\(|[).,] ?$/g, (marks) => ' '.repeat(marks.length));
  const numbers = bare.length === range.end - range.start ? numbersIn(bare, range.start) : undefined;
  return numbers && { ...range, prose, numbers };
}

const BASES_OF_POWERS: readonly RegExp[] = [
  // A number, but neither a year nor the end of a name such as "COVID-19".
  /(?<![\p{L}\d.,-])(?!(?:19|20)\d\d$)[\d.,]*\d$/u,
  // A symbol, a unit or a function.
  /(?<![\p{L}'’-])(?:[a-zA-Zа-яΑ-ω]|[kcdmµμn]m|[ксм]м|ft|in|ms|sec|mc|sin|cos|tan|log|[cC]hi)$|[\u{1d400}-\u{1d7ff}]$/u,
  // A sum in brackets: "(a + b)".
  /(?<![\p{L}\d])[\p{L}\d]{1,2} ?[-+−/*] ?[\p{L}\d]{1,2}\)$/u,
];

function isPowerOrIsotope({ prose, start, end }: NumberGroup): boolean {
  // The pen jumps up to the number and down again, which makes no spaces.
  const { text } = prose.source.passage;
  const before = prose.before(text[start - 1] === GAP ? start - 1 : start);
  const after = prose.after(text[end] === GAP ? end + 1 : end);
  const isIsotope = /[ (/[-]$/.test(before) && /^\p{Lu}\p{Ll}?(?!\p{L})/u.test(after);
  const isFraction = /^[/⁄]/.test(after);
  return isIsotope || isFraction || BASES_OF_POWERS.some((base) => base.test(before));
}

export function raisedNumbers(texts: readonly Prose[]): NumberGroup[] {
  const groups = texts
    .filter(({ text }) => /[\d¹²³⁴-⁹]/.test(text))
    .flatMap((prose) => raisedIn(prose).flatMap((range) => groupOf(prose, range) ?? []))
    .filter((group) => group.prose.before(group.start).trim() !== '')
    .filter((group) => !group.prose.isVerbatim(group) && !isPowerOrIsotope(group));
  return groups.length > 0 ? withoutMarks(groups, texts) : [];
}
