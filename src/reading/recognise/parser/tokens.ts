// Cuts a reference into the words and numbers that the model labels. The marks and spaces between them are evidence only.
import type { Range } from '../../text/printed-text.js';
import type { Identifier } from './identifiers.js';

export interface Token extends Range {
  /** Set if the token is a whole identifier, with the words that announce it. */
  readonly identifier?: Identifier['name'];
}

let wordPattern: RegExp | undefined;

/**
 * A token also ends where digits meet letters, where a capital follows a small letter, and where Chinese, Japanese or Korean
 * meets another script, since a field may end there: "Phys.B396", "InProceedings", "第3巻".
 */
export function tokensOf(text: string, identifiers: readonly Identifier[]): Token[] {
  wordPattern ??=
    /\p{Nd}+|(?:\p{Lu}\p{M}*)+[\p{Ll}\p{M}]*|\p{Ll}[\p{Ll}\p{M}]*|(?:(?![ªº])[\p{Lo}\p{Lm}\p{Lt}\p{Nl}]\p{M}*)+/gu;
  const tokens: Token[] = [];
  let position = 0;
  const addWordsUpTo = (end: number, pattern: RegExp): void => {
    for (const { 0: word, index } of text.slice(position, end).matchAll(pattern)) {
      tokens.push({ start: position + index, end: position + index + word.length });
    }
  };
  for (const { name, from, end } of identifiers) {
    addWordsUpTo(from, wordPattern);
    tokens.push({ start: from, end, identifier: name });
    position = end;
  }
  addWordsUpTo(text.length, wordPattern);
  return tokens;
}
