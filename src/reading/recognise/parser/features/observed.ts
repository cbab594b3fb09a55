// All that is seen of one reference, from which its features are made.
import type { Token } from '../tokens.js';
import { gapOf, type Gap } from './gaps.js';
import { placesOf, type Place } from './places.js';
import { phrasesOf, sentencesOf, type Stretch } from './stretches.js';
import { edgeWord, identifierWord, wordOf, type Word } from './words.js';

function remembered<Value>(known: Map<string, Value>, text: string, make: (text: string) => Value): Value {
  let value = known.get(text);
  if (value === undefined) known.set(text, (value = make(text)));
  return value;
}

/** Spares a list the work of looking at the same word or gap again. */
export class Vocabulary {
  readonly edge = edgeWord();
  readonly noGap = gapOf('\0');
  readonly noStretch: Stretch = { index: -1, first: -1, limit: -1, identity: 0, classes: 0, look: -1 };
  readonly noPlace: Place = { past: 0, future: 0, enclosure: 0, fromStart: 0, fromEnd: 0, lastCue: 0, nextCue: 0 };
  readonly words = new Map<string, Word>();
  readonly gaps = new Map<string, Gap>();
}

/** Its methods take a token's index, which may lie outside the reference. */
export class Observed {
  readonly length: number;
  private readonly words: Word[];
  private readonly gaps: Gap[];
  private readonly phrases: Stretch[];
  private readonly sentences: Stretch[];
  private readonly places: Place[];

  constructor(
    text: string,
    tokens: readonly Token[],
    private readonly vocabulary: Vocabulary,
  ) {
    this.length = tokens.length;
    this.words = tokens.map(({ start, end, identifier }) =>
      identifier ? identifierWord(identifier === 'url') : remembered(vocabulary.words, text.slice(start, end), wordOf),
    );
    this.gaps = [];
    for (let token = 0; token <= tokens.length; token++) {
      const between = text.slice(token > 0 ? tokens[token - 1]?.end : 0, tokens[token]?.start);
      this.gaps.push(remembered(vocabulary.gaps, between, gapOf));
    }
    this.phrases = phrasesOf(this.words, this.gaps);
    this.sentences = sentencesOf(this.words, this.gaps);
    this.places = placesOf(this.words, this.gaps);
  }

  word(token: number): Word {
    return this.item(this.words, token) ?? this.vocabulary.edge;
  }

  /** The gap before the token. */
  gap(token: number): Gap {
    return this.item(this.gaps, token) ?? this.vocabulary.noGap;
  }

  phrase(token: number): Stretch {
    return this.item(this.phrases, token) ?? this.vocabulary.noStretch;
  }

  sentence(token: number): Stretch {
    return this.item(this.sentences, token) ?? this.vocabulary.noStretch;
  }

  place(token: number): Place {
    return this.item(this.places, token) ?? this.vocabulary.noPlace;
  }

  /** Reading outside an array is slow. */
  private item<Item>(items: readonly Item[], index: number): Item | undefined {
    return index >= 0 && index < items.length ? items[index] : undefined;
  }
}
