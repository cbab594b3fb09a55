// TeX source in which each character knows the field that it comes from, as in what a `.bst` style writes.
import { hasMeaning, Token, type Category } from '../processor/token.js';
import { Tokenizer, type Vocabulary } from '../processor/tokenizer.js';

/** For each code unit of a text, the name of its field, if it has one. */
export type Origins = readonly (string | undefined)[];

export interface TracedSource {
  readonly text: string;
  readonly origins?: Origins;
}

export function sliceSource({ text, origins }: TracedSource, start: number, end?: number): TracedSource {
  return { text: text.slice(start, end), origins: origins?.slice(start, end) };
}

/** Replaces the matches of a global pattern. New text has the origin of the first character that it replaces. */
export function replaceInSource(
  source: TracedSource,
  pattern: RegExp,
  replacementOf: (match: RegExpExecArray) => string,
): TracedSource {
  let text = '';
  const origins: Origins[] = [];
  let done = 0;
  for (const match of source.text.matchAll(pattern)) {
    const replacement = replacementOf(match);
    if (replacement === match[0]) continue;
    text += source.text.slice(done, match.index) + replacement;
    if (source.origins)
      origins.push(
        source.origins.slice(done, match.index),
        Array<string | undefined>(replacement.length).fill(source.origins[match.index]),
      );
    done = match.index + match[0].length;
  }
  if (done === 0) return source;
  return {
    text: text + source.text.slice(done),
    origins: source.origins && [...origins, source.origins.slice(done)].flat(),
  };
}

/** A control sequence is one object that carries its meaning, so its copy for a field is a view, which sees later changes. */
export function fromField(token: Token, field: string | undefined): Token {
  if (field === undefined || token.field !== undefined) return token;
  if (!hasMeaning(token)) return new Token(token.category, token.text, field);
  return Object.create(token, { field: { value: field } }) as Token;
}

export class TracingTokenizer extends Tokenizer {
  constructor(
    text: string,
    readonly origins: Origins,
    vocabulary: Vocabulary,
  ) {
    super(text, undefined, vocabulary);
  }

  override next(categories?: readonly Category[]): Token | undefined {
    const token = super.next(categories);
    return token && fromField(token, this.origins[this.index - 1]);
  }

  /** Each character needs a token of its own, so `next` reads them all. */
  override addWord(): void {
    return;
  }
}
