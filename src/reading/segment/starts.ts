// Which rows start a reference. One list hangs its lines, the next indents the first, and a third has tags that are wrong. So
// the words give a first guess, and from that guess the list teaches how far each cue of its layout can be trusted.
import { afterGap, afterShortLine, atMargin, inNewBlock, isWrapped, type Cue } from './layout.js';
import { oddsOfStart } from './reference-signs.js';
import type { Row } from './row.js';

/** A cue, with how often it usually holds for the first row of a reference, and for a later one. */
interface Witness {
  readonly cue: Cue;
  readonly ifFirst: number;
  readonly ifLater: number;
}

const ROUNDS = 6;
/** Authors forget a gap or an indent more often than they add one, so a cue that fails weighs less than one that holds. */
const MOST_AGAINST = 3.2;
const MOST_FOR = 4.6;
const ODDS_OF_ENTRY = 6.5;
/** What is usual counts for as much as this many rows, so it decides only in a short list. */
const WEIGHT_OF_HABIT = 4;
/** In text that is not wrapped, a row starts a reference unless its words speak clearly against that. */
const ODDS_IF_UNWRAPPED = 3.2;

const chanceOf = (odds: number): number => 1 / (1 + Math.exp(-odds));

/** The logarithms of the odds that a cue adds where it fails and where it holds, given each row's chance to be a first. */
function weigh({ cue, ifFirst, ifLater }: Witness, chances: readonly number[]): [fails: number, holds: number] {
  let [firsts, laters] = [WEIGHT_OF_HABIT, WEIGHT_OF_HABIT];
  let [heldFirst, heldLater] = [firsts * ifFirst, laters * ifLater];
  for (const [index, chance] of chances.entries()) {
    if (cue[index] === undefined) continue;
    firsts += chance;
    laters += 1 - chance;
    if (!cue[index]) continue;
    heldFirst += chance;
    heldLater += 1 - chance;
  }
  const [first, later] = [heldFirst / firsts, heldLater / laters];
  const limited = (ratio: number): number => Math.max(-MOST_AGAINST, Math.min(MOST_FOR, Math.log(ratio)));
  return [limited((1 - first) / (1 - later)), limited(first / later)];
}

/** Whether a list hangs or indents its first lines: the side on which the words see more starts is that of the first lines. */
function onSideOfStarts(cue: Cue, chances: readonly number[]): Cue {
  const meanWhere = (side: boolean): number => {
    const own = chances.filter((_, index) => cue[index] === side);
    return own.reduce((sum, chance) => sum + chance, 0) / own.length;
  };
  return meanWhere(false) > meanWhere(true) ? cue.map((holds) => (holds === undefined ? undefined : !holds)) : cue;
}

/** A cue that is the same for all rows tells nothing, and the first row has none before it to differ from. */
function varying(cue: Cue): Cue {
  return cue.includes(true, 1) && cue.includes(false, 1) ? cue.with(0, undefined) : [];
}

/** The row above an index. If that is the rest of an address, the whole address. */
function textAbove(rows: readonly Row[], index: number): string {
  const [further = '', before = ''] = [rows[index - 2]?.text, rows[index - 1]?.text];
  return /^https?:\S+$/.test(further) && /^(?!https?:)\S+$/.test(before) ? further + before : before;
}

function oddsByWords(rows: readonly Row[], bias: number): number[] {
  return rows.map(({ text, role, block, drop }, index) => {
    const before = rows[index - 1];
    const isNewEntry = role === 'entry' && block !== before?.block && drop !== undefined;
    return bias + (isNewEntry ? ODDS_OF_ENTRY : 0) + oddsOfStart(textAbove(rows, index), text);
  });
}

/** `known` has the answers that labels give for the first rows. The method is naive Bayes, fitted by expectation and maximisation. */
export function startsIn(rows: readonly Row[], known: readonly boolean[] = [true]): boolean[] {
  const wraps = isWrapped(rows);
  const byWords = oddsByWords(rows, wraps ? 0 : ODDS_IF_UNWRAPPED).map((odds, index) => {
    if (index >= known.length) return odds;
    return known[index] ? Infinity : -Infinity;
  });
  const indents = varying(onSideOfStarts(atMargin(rows), byWords.map(chanceOf)));
  const hasIndents = indents.filter((holds) => holds === false).length > rows.length / 4;
  // A last line may happen to be full, so where the indent says that a row starts a reference, a full line does not deny it.
  const shortLines = wraps
    ? varying(afterShortLine(rows)).map((holds, index) =>
        holds === false && indents[index] && hasIndents ? undefined : holds,
      )
    : [];
  const witnesses: Witness[] = [
    { cue: indents, ifFirst: 0.95, ifLater: 0.05 },
    { cue: varying(afterGap(rows)), ifFirst: 0.9, ifLater: 0.03 },
    { cue: shortLines, ifFirst: 0.8, ifLater: 0.15 },
    { cue: varying(inNewBlock(rows)), ifFirst: 0.95, ifLater: 0.1 },
  ];
  let odds = byWords;
  for (let round = 0; round < ROUNDS; round++) {
    const chances = odds.map(chanceOf);
    for (const [position, witness] of witnesses.entries()) {
      const [fails, holds] = weigh(witness, chances);
      const weightAt = (index: number): number =>
        witness.cue[index] === undefined ? 0 : witness.cue[index] ? holds : fails;
      odds = (position === 0 ? byWords : odds).map((sum, index) => sum + weightAt(index));
    }
  }
  return odds.map((sum) => sum > 0);
}
