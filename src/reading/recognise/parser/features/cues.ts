// The nearest words on either side that announce or close a field, such as "In", "eds." and "vol.".
import type { Gap } from './gaps.js';
import { mix } from './hashing.js';
import { CLASS } from './word-classes.js';
import { Shape, type Word } from './words.js';

const CUES = CLASS.within | CLASS.editor | CLASS.translator | CLASS.access | CLASS.genre | CLASS.year | CLASS.number;

/**
 * For each token, a hash of the nearest cue before it (`step` 1) or after it (`step` -1), the marks around that, and what lies
 * between. So the names in "ed. Bo Ash" differ from the title in "Bo Ash (ed.), Reeds".
 */
export function nearestCues(words: readonly Word[], gaps: readonly Gap[], step: 1 | -1): number[] {
  const cues = new Array<number>(words.length).fill(0);
  let [cue, phrases, hasProse] = [0, 0, false];
  for (let token = step > 0 ? 0 : words.length - 1; token >= 0 && token < words.length; token += step) {
    const [word, before, after] = [words[token], gaps[token], gaps[token + 1]];
    if (!word || !before || !after) break;
    cues[token] = mix(cue, 2 * Math.min(phrases, 3) + Number(hasProse));
    const isNumeric = word.shape === Shape.number || word.shape === Shape.year;
    if (word.classes & CUES && (before.endsPhrase || after.endsPhrase)) {
      cue = mix(word.classes & CUES, isNumeric ? 0 : after.marks);
      [phrases, hasProse] = [0, false];
      continue;
    }
    const isInitial = (step > 0 ? word : words[token - 1])?.shape === Shape.initial;
    if ((step > 0 ? after : before).endsPhrase && !isInitial) phrases++;
    hasProse ||= word.shape === Shape.small && !(word.classes & (CLASS.and | CLASS.particle)) && word.length > 2;
  }
  return cues;
}
