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
/** Authors slip, so no cue outweighs another cue and the words together. */
const MOST_WEIGHT = 3.2;
/** What is usual counts for as much as this many rows, so it decides only in a short list. */
const WEIGHT_OF_HABIT = 2;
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
  const limited = (ratio: number): number => Math.max(-MOST_WEIGHT, Math.min(MOST_WEIGHT, Math.log(ratio)));
  return [limited((1 - first) / (1 - later)), limited(first / later)];
}

/** `known` has the answers that labels give for the first rows. The method is naive Bayes, fitted by expectation and maximisation. */
export function startsIn(rows: readonly Row[], known: readonly boolean[] = [true]): boolean[] {
  const wraps = isWrapped(rows);
  const witnesses: Witness[] = [
    { cue: atMargin(rows), ifFirst: 0.8, ifLater: 0.2 },
    { cue: afterGap(rows), ifFirst: 0.8, ifLater: 0.05 },
    { cue: wraps ? afterShortLine(rows) : [], ifFirst: 0.8, ifLater: 0.15 },
    { cue: inNewBlock(rows), ifFirst: 0.9, ifLater: 0.2 },
  ].map((witness) => ({
    ...witness,
    cue: witness.cue.includes(true, 1) && witness.cue.includes(false) ? witness.cue.with(0, undefined) : [],
  }));
  const bias = wraps ? 0 : ODDS_IF_UNWRAPPED;
  const byWords = rows.map(({ text }, index) => {
    if (index < known.length) return known[index] ? Infinity : -Infinity;
    return bias + oddsOfStart(rows[index - 1]?.text ?? '', text);
  });
  let odds = byWords;
  for (let round = 0; round < ROUNDS; round++) {
    const chances = odds.map(chanceOf);
    odds = [...byWords];
    for (const witness of witnesses) {
      const [fails, holds] = weigh(witness, chances);
      odds = odds.map((sum, index) =>
        witness.cue[index] === undefined ? sum : sum + (witness.cue[index] ? holds : fails),
      );
    }
  }
  return odds.map((sum) => sum > 0);
}
