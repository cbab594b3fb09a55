// Text from a format that is not TeX.
import type { TextValue } from '../../model/bib/entry.js';
import type { RichNode, RichText } from '../../model/text/rich-text.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { DeferredText } from '../bib/field-values.js';
import { parseMarkup } from './markup.js';
import { pairQuotes } from './quotes.js';

/** A word whose case carries meaning: "Zealand", "mRNA", "p53", "β-cell". */
const hasOwnCase = (text: string): boolean => /[\p{Lu}\p{Lt}]|\p{L}\d|^\P{L}*\p{sc=Greek}(?!\p{sc=Greek})/u.test(text);
const isCapitalised = (text: string): boolean => /^[A-Z][^\p{Lu}\p{Lt}]*$/u.test(text);

/** Typists write a dash as two hyphens. A command line's `--option` keeps them. */
function withDashes(text: string): string {
  if (!text.includes('--') || text.includes('://')) return text;
  return text.replace(/(?<=[^\s-])---?(?!-)|(?<= )---?(?= )/g, (hyphens) => (hyphens.length > 2 ? '—' : '–'));
}

/** @throws LimitError */
export function parseText(source: string): RichText {
  if (source.length > LIMITS.fieldSize)
    throw new LimitError(`a field has more than ${LIMITS.fieldSize} characters; shorten it`);
  return pairQuotes(parseMarkup(withDashes(source)));
}

function protectWords(text: string, startsTitle: boolean): RichNode[] {
  const nodes: RichNode[] = [];
  let plain = '';
  let held = '';
  const flush = (): void => {
    if (held) nodes.push({ kind: 'protected', children: [held] });
    if (plain) nodes.push(plain);
    plain = held = '';
  };
  text.split(/( )/).forEach((word, index) => {
    if (!hasOwnCase(word) || (startsTitle && index === 0 && isCapitalised(word))) plain += word;
    else if (held && plain === ' ') {
      held += ` ${word}`;
      plain = '';
    } else {
      flush();
      held = word;
    }
  });
  flush();
  return nodes;
}

/** Without braces, nothing tells a name from any other word with a capital, so every capital is protected. */
export function protectCapitals(text: RichText, startsTitle = true): RichText {
  return text.flatMap((node, index): RichText => {
    const isFirst = startsTitle && index === 0;
    if (typeof node === 'string') return protectWords(node, isFirst);
    if (node.kind !== 'font' && node.kind !== 'quoted') return [node];
    return [{ ...node, children: protectCapitals(node.children, isFirst) }];
  });
}

const endsInAbbreviation = (text: string): boolean =>
  /(?:\.\.|(?:^|[\s.])\p{Lu}\.|\b(?:spp?|nov|al|etc|var|vs|Inc|Ltd|Co|Jr|Sr|St|Ph\.D|[a-z]\.[a-z])\.)$/u.test(text);

/** Catalogues end a title with a period that is no part of it. */
export function withoutFinalPeriod(title: string): string {
  return title.endsWith('.') && !endsInAbbreviation(title.slice(-12)) ? title.slice(0, -1).trimEnd() : title;
}

/** A text that is read only if someone asks for it, as few do for an abstract. */
export function unreadText(source: string): TextValue {
  return new DeferredText(source, { interpret: parseText });
}
