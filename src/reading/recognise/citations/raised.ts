// Raised numbers, without exponents, isotopes, and the marks of footnotes and affiliations.
import { getOrAdd } from '../../../support/maps.js';
import type { PlacedStretch } from '../../text/placement.js';
import { GAP, type Range } from '../../text/printed-text.js';
import { numbersIn, type NumberGroup } from './number-groups.js';
import type { Prose } from './prose.js';

/** In ems of the text around it, a raised number is at most so large, and stands between these heights. */
const LARGEST = 0.9;
const LOWEST = 0.15;
const HIGHEST = 0.7;

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+(?:[,˒⁻–-][⁰¹²³⁴-⁹]+)*/g;

function isRaisedOver(stretch: PlacedStretch, base: PlacedStretch | undefined): boolean {
  if (!base || base.page !== stretch.page) return false;
  const rise = (stretch.across - base.across) / base.em;
  return stretch.em <= base.em * LARGEST && rise >= LOWEST && rise <= HIGHEST;
}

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

/** A number, a symbol such as "x" or "R", a unit, a function, or a sum in brackets. A year is none. */
const BASE_OF_POWER =
  /(?:(?<![\p{L}\d.-])(?!(?:19|20)\d\d$)[\d.,]*\d|(?<![\p{L}'’-])(?:[a-zA-Zа-яΑ-ω]|[kcdmµμn]m|[кcсм]м|ft|in|ms|sec|mc|sin|cos|tan|log|[cC]hi)|[\u{1d400}-\u{1d7ff}]|[-+−=/*][^()]{0,12} [^()]{0,12}[\w\u{1d400}-\u{1d7ff}](?<![a-z]{3})\)|\(\w{1,2}[-+−/]\w{1,2}\))$/u;

function isPowerOrIsotope({ prose, start, end }: NumberGroup): boolean {
  // The pen jumps up to the number, which is no space.
  const before = prose.source.passage.text.slice(Math.max(0, start - 30), start).replace(new RegExp(`${GAP}$`), '');
  const isIsotope =
    /[\s(\-/[]$/.test(before) && /^\u200a?\p{Lu}\p{Ll}?(?!\p{L})/u.test(prose.source.passage.text.slice(end, end + 4));
  const isFraction = /^[/⁄]/.test(prose.after(end));
  return isIsotope || isFraction || BASE_OF_POWER.test(before.replaceAll(GAP, ' '));
}

/** The number that a footnote or an affiliation starts with. Where the tags call it a paragraph, the number is raised. */
function markOf(prose: Prose): number | undefined {
  const { text } = prose.source.passage;
  const match = /^\W{0,4}(\d{1,4})/.exec(text.slice(0, 9).normalize('NFKC'));
  if (!match) return undefined;
  const mark = prose.stretchAt(match[0].length - 1);
  const following = prose.stretches.find(({ start, end }) => /\p{L}/u.test(text.slice(start, end)));
  const isRaised = /^\s*[¹²³⁴-⁹]/.test(text) || (mark !== undefined && isRaisedOver(mark, following));
  return prose.kind === 'note' || isRaised ? Number(match[1]) : undefined;
}

/** A note's number is a mark where it first occurs on the note's page, and in the text that the tags put the note in. */
function withoutMarks(groups: readonly NumberGroup[], texts: readonly Prose[]): NumberGroup[] {
  const marks = new Map<unknown, Set<number>>();
  let host: Prose | undefined;
  for (const prose of texts) {
    const mark = markOf(prose);
    if (prose.kind !== 'note') host = prose;
    if (mark === undefined) continue;
    getOrAdd(marks, prose.stretchAt(0)?.page, () => new Set()).add(mark);
    if (prose.kind === 'note') getOrAdd(marks, host, () => new Set()).add(mark);
  }
  const firsts = new Map<unknown, Map<number, Prose>>();
  return groups.filter(({ prose, start, numbers }) => {
    const page = prose.stretchAt(start)?.page;
    const first = getOrAdd(firsts, page, () => new Map());
    const found = numbers.filter(
      ({ value }) =>
        (marks.get(page)?.has(value) && getOrAdd(first, value, () => prose) === prose) || marks.get(prose)?.has(value),
    );
    return found.length === 0;
  });
}

export function raisedNumbers(texts: readonly Prose[]): NumberGroup[] {
  const groups = texts
    .filter(({ text }) => /[\d¹²³⁴-⁹]/.test(text))
    .flatMap((prose) => raisedIn(prose).flatMap((range) => groupOf(prose, range) ?? []))
    .filter((group) => group.prose.before(group.start).trim() !== '')
    .filter((group) => !group.prose.isVerbatim(group) && !isPowerOrIsotope(group));
  return groups.length > 0 ? withoutMarks(groups, texts) : [];
}
