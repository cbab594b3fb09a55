import { lazyPackage } from '../../support/platform.js';
import { NEVER, PENALTY, type Run } from './items.js';

const linebreak = lazyPackage('linebreak');

/** Scripts that do not put spaces between words. */
const UNSPACED = /[\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const MAY_HOLD_DASH = /[-‐/—\u200b]|\D–/;
const LETTER = /\p{L}/u;

/** As the Chicago Manual has it: after "//", before other marks, and never after a hyphen, which would seem added. */
const IN_ADDRESS = /(?<=\/\/|[=&]|:(?!\/))(?=.)|(?<=[^/:])(?=[/~.,_?#%-].)/;

export interface Segment {
  readonly text: string;
  readonly penalty: number;
}

function unspacedSegments(text: string): Segment[] {
  const breaker = new (linebreak().LineBreaker)(text);
  const segments: Segment[] = [];
  for (let start = 0, found = breaker.nextBreak(); found; start = found.position, found = breaker.nextBreak()) {
    segments.push({
      text: text.slice(start, found.position),
      penalty: found.position < text.length ? PENALTY.space : NEVER,
    });
  }
  return segments;
}

/** One pattern could say this, but V8 would take a hundredth of a second to compile it. */
function mayBreakAfter(characters: readonly string[], index: number): boolean {
  const before = characters[index - 1];
  const sign = characters[index];
  const after = characters[index + 1] ?? '';
  const haveLetters = (...offsets: number[]): boolean =>
    offsets.every((offset) => LETTER.test(characters[index + offset] ?? ''));
  if (sign === '-' || sign === '‐' || sign === '/') return haveLetters(-2, -1, 1, 2);
  if (sign === '–') return haveLetters(-1, 1);
  if (sign === '—') return before !== undefined && before !== '—' && /[\p{L}\p{N}“‘]/u.test(after);
  return sign === '\u200b' && after !== '';
}

function dashedSegments(word: string): Segment[] {
  const segments: Segment[] = [];
  let text = '';
  Array.from(word).forEach((character, index, characters) => {
    text += character;
    if (!mayBreakAfter(characters, index)) return;
    segments.push({ text, penalty: PENALTY.dash });
    text = '';
  });
  return [...segments, { text, penalty: NEVER }];
}

/** Divides a word at the places where a line may end inside it, if there are any. */
export function segmentsOf(word: string, breaks: Run['breaks']): Segment[] | undefined {
  if (breaks === 'address') {
    return word.split(IN_ADDRESS).map((text, index, all) => {
      const next = all[index + 1];
      if (next === undefined) return { text, penalty: NEVER };
      return { text, penalty: next.startsWith('/') ? PENALTY.address : PENALTY.midAddress };
    });
  }
  if (breaks === 'spaces') return undefined;
  if (UNSPACED.test(word)) return unspacedSegments(word);
  return MAY_HOLD_DASH.test(word) ? dashedSegments(word) : undefined;
}
