// Numbers in square brackets, in parentheses and between slashes, without those that are plainly something else.
import { isCode } from './code.js';
import { groupsIn, type NumberGroup } from './number-groups.js';
import type { Prose } from './prose.js';

export const SQUARE = /[[［【][^[\]［］【】]{1,200}[\]］】]/g;
export const ROUND = /[(（][^()（）]{1,200}[)）]/g;
const SLASHES = /(?<![^\s(])\/\d[^/]{0,40}\/(?![\p{L}\p{N}])/gu;

/** "the interval [1, 5]" and "der Vektor [3, 4]". */
const NAMES_VALUES =
  /(?:interv[ae]l\p{L}*|range|rango|bereich\p{L}*|rentang|ve[ck]tore?|array|matri[xz]|tuple|shape|coordinates?|point|интервал\p{L}*|отрез\p{L}+|диапазон\p{L}*)(?: +(?:of|is|de|von))?:? *$/iu;
const holdsValues = ({ prose, start, numbers }: NumberGroup): boolean =>
  numbers.length > 1 && NAMES_VALUES.test(prose.before(start));

/** "[1]." and "[2]." at the starts of two paragraphs in a row are the labels of some other list. */
function labelsAmong(groups: readonly NumberGroup[]): Set<NumberGroup> {
  const opening = groups.filter(
    ({ prose, start, end }) => !prose.before(start).trim() && /^[.．]/.test(prose.after(end)),
  );
  const isNext = (one: NumberGroup, other: NumberGroup | undefined): other is NumberGroup =>
    other?.prose.index === one.prose.index + 1 && other.numbers[0]?.value === (one.numbers[0]?.value ?? NaN) + 1;
  return new Set(
    opening.flatMap((group, index) => {
      const next = opening[index + 1];
      return isNext(group, next) ? [group, next] : [];
    }),
  );
}

export function inSquareBrackets(texts: readonly Prose[], isTyped: boolean): NumberGroup[] {
  const groups = texts.flatMap((prose) => groupsIn(prose, SQUARE));
  const labels = labelsAmong(groups);
  return groups.filter((group) => !labels.has(group) && !holdsValues(group) && !isCode(group.prose, group, isTyped));
}

export function betweenSlashes(texts: readonly Prose[], isTyped: boolean): NumberGroup[] {
  return texts.flatMap((prose) => groupsIn(prose, SLASHES)).filter((group) => !isCode(group.prose, group, isTyped));
}

/** "Eq. (3)", "Gleichungen (3) und (4)", "step (2)". */
const NAMES_NUMBERED_THING =
  /(?<!\p{L})(?:eqs?|eqns?|equa\p{L}+|équations?|ecuaci\p{L}+|ec|gl|gleichung\p{L}*|formel\p{L}*|f[oó]rmul\p{L}+|persamaan|формул\p{L}*|уравнени\p{L}*|expression|constraints?|steps?|schritt|paso|items?|fig|figur[ae]|tab[ae]?l[ae]|abs|absatz|paragraph|art|article)\.? *(?:\(\d+\)(?:[-–, ]|and|und|y|to|bis)+)*$/iu;
const MATHEMATICS = /[=≤≥≈∑∫\u{1d400}-\u{1d7ff}]/u;
const PREPOSITION = /(?<!\p{L})(?:in|into|from|by|of|to|with|using|and|aus|mit|nach|und|en|de|con|y|в|из) +$/iu;

/** The number at the end of a displayed formula, or in a cell of its own beside one. */
function isEquationLabel({ prose, start, end, numbers }: NumberGroup): boolean {
  if (numbers.length > 1 || prose.after(end).trim() !== '') return false;
  const before = prose.before(start);
  return !/\p{L}{4}/u.test(before) || (MATHEMATICS.test(before) && !/[a-z]{4}\W{0,3}$/.test(before));
}

/** The numbers of "(1) newts, (2) frogs and (3) toads". They count from 1, and a word follows each. */
function enumerated(groups: readonly NumberGroup[]): NumberGroup[] {
  const runs: NumberGroup[][] = [];
  for (const group of groups) {
    const { prose, end, numbers } = group;
    if (numbers.length > 1 || !/^ *[\p{L}“"„]/u.test(prose.after(end))) continue;
    if (numbers[0]?.value === 1) runs.push([group]);
    else if (numbers[0]?.value === (runs.at(-1)?.length ?? NaN) + 1) runs.at(-1)?.push(group);
  }
  const opensClause = ({ prose, start }: NumberGroup): boolean =>
    /(?:^|[,;:]|(?<!al)\.| (?:and|or|und|oder|y|e|et|dan)) *$/.test(prose.before(start));
  return runs.filter((run) => run.length > 1 && run.some(opensClause)).flat();
}

export function inParentheses(texts: readonly Prose[], isTyped: boolean): NumberGroup[] {
  const perText = texts.map((prose) => groupsIn(prose, ROUND));
  const labels = perText.flat().filter(isEquationLabel);
  const others = new Set([...labels, ...perText.flatMap(enumerated)]);
  const formulas = labels.filter(({ prose, start }) => MATHEMATICS.test(prose.before(start)) || prose.kind !== 'cell');
  const equations = new Set(formulas.map(({ numbers }) => numbers[0]?.value));
  return perText.flat().filter((group) => {
    const { prose, start, numbers } = group;
    const before = prose.before(start);
    const opensItem = /(?:^|:) *$/.test(before) && /^ *\p{L}/u.test(prose.after(group.end));
    const isAfterNumber = /(?<![\p{L}\d-])(?!(?:19|20)\d\d)\d+(?:[.,]\d+)? ?%? *$/u.test(before);
    const meansEquation = equations.has(numbers[0]?.value) && PREPOSITION.test(before);
    const isSubsection = /(?:\d[A-Z]?|\(\w\) ?)$/.test(before) && !/\(\d\) ?$/.test(before);
    if (others.has(group) || opensItem || isSubsection || isAfterNumber || meansEquation) return false;
    return !NAMES_NUMBERED_THING.test(before) && !holdsValues(group) && !isCode(prose, group, isTyped);
  });
}
