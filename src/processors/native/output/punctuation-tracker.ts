import type { Hint } from '../../../model/text/rich-text.js';

/** What was printed last. A `dot` ends an abbreviation, a `period` a sentence. */
type State = 'start' | 'word' | 'dot' | 'period' | 'pause' | 'exclamation' | 'muted';

const STATES = new Map(
  Object.entries<State>({
    '.': 'period',
    ',': 'pause',
    ';': 'pause',
    ':': 'pause',
    '!': 'exclamation',
    '?': 'exclamation',
    '。': 'period',
    '，': 'pause',
    '؟': 'exclamation',
    '！': 'exclamation',
    '？': 'exclamation',
  }),
);

/** Brackets, quotation marks and spaces, through which the mark before them still counts. */
const TRANSPARENT = '()[]“”‘’„‚«»‹›\'" \u00a0\u202f';

export const MARKS = '.,;:!?';

/** Decides, from what was printed last, whether a mark may follow and whether a word starts a sentence. */
export class PunctuationTracker {
  #state: State = 'start';

  /** `allowsComma` is whether one may follow a question mark or an exclamation mark. */
  constructor(readonly allowsComma: boolean) {}

  get startsSentence(): boolean {
    return this.#state === 'start' || this.#state === 'period' || this.#state === 'exclamation';
  }

  saw(text: string): void {
    const code = text.charCodeAt(text.length - 1);
    if ((code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39)) {
      this.#state = 'word';
      return;
    }
    let index = text.length - 1;
    while (index >= 0 && TRANSPARENT.includes(text.charAt(index))) index--;
    if (index >= 0) this.#state = STATES.get(text.charAt(index)) ?? 'word';
  }

  /** Returns whether the mark is to be printed. An abbreviation's dot also serves as the period. */
  admit(mark: string): boolean {
    const state = this.#state;
    if (mark === '.' && state === 'dot') this.#state = 'period';
    if (state === 'word') return true;
    return (
      (state === 'dot' && mark !== '.') ||
      (state === 'exclamation' && STATES.get(mark) === 'pause' && (mark !== ',' || this.allowsComma))
    );
  }

  hint(hint: Hint): void {
    if (hint === 'abbreviation' && this.#state === 'period') this.#state = 'dot';
    else if (hint === 'midSentence') this.#state = 'word';
    else if (hint === 'newSentence') this.#state = 'start';
    else if (hint === 'noPunctuation') this.#state = 'muted';
  }
}
