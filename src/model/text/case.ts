import { sparingFormulas } from './chemistry.js';
import { mapUnprotected, type RichText } from './rich-text.js';

/** Gives the first letter a capital, also after opening brackets and quotation marks. */
export function upperFirst(text: string): string {
  if (/^[a-z]/.test(text)) return text.charAt(0).toUpperCase() + text.slice(1);
  return text.replace(
    /^([\p{Ps}\p{Pi}]*)(\p{Ll})/u,
    (_, opening: string, letter: string) => opening + (letter === 'ß' ? letter : letter.toUpperCase()),
  );
}

/** Gives the first letter a capital, unless braces protect it. */
export function capitalise(text: RichText): RichText {
  const [head] = text;
  if (typeof head === 'string') return text.with(0, upperFirst(head));
  if (head?.kind !== 'font' && head?.kind !== 'quoted') return text;
  return text.with(0, { ...head, children: capitalise(head.children) });
}

/** Leaves capitals only at the start, inside braces and, if asked, after a colon. */
export function toSentenceCase(text: RichText, afterColon: boolean): RichText {
  let startsSentence = true;
  const change = (piece: string): string =>
    piece.toLowerCase().replace(/[\p{L}\p{N}]+|:(?=\s|$)/gu, (word) => {
      const changed = startsSentence ? upperFirst(word) : word;
      startsSentence = afterColon && word === ':';
      return changed;
    });
  return mapUnprotected(sparingFormulas(text), change, () => (startsSentence = false));
}
