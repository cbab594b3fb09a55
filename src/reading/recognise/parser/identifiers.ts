// The fields that have a fixed form, and so are found by rule: DOIs, URLs, arXiv's numbers, ISBNs and ISSNs.
import type { Range } from '../../text/printed-text.js';
import { endOfAddress } from './addresses.js';

export interface Identifier extends Range {
  readonly name: 'doi' | 'url' | 'eprint' | 'isbn' | 'issn';
  /** Where the words that announce it start, such as "ISBN " or "https://doi.org/". */
  readonly from: number;
}

interface Rule {
  readonly name: Identifier['name'];
  /** Its one group is the value, or the start of an address. */
  readonly pattern: RegExp;
}

function rules(): Rule[] {
  const scheme = String.raw`(?:https?|ftp) ?: ?\/ ?\/ ?`;
  const resolver = String.raw`(?:${scheme})?(?:(?:dx|www) ?\. ?)?doi ?\. ?org ?\/ ?`;
  const doiWord = String.raw`(?:info:)?doi ?[:./]? ?`;
  const registrant = String.raw`\d{4,9}(?:\.\d+)? ?\/ ?`;
  const archive = String.raw`(?:(?:astro|hep|nucl|quant|math|cond|gr|q|chao|alg|solv) ?- ?[a-z]{2,4}|math|cs|physics|nlin)`;
  const oldNumber = String.raw`${archive}(?:\.[a-z]{2})? ?\/ ?\d{7}`;
  const newNumber = String.raw`[0-3]\d(?:0[1-9]|1[0-2]) ?\. ?\d{4,5}`;
  const domain = String.raw`(?:[a-z\d-]{1,40}\.){1,4}(?:com|org|net|edu|gov|int|info|[a-z]{2})`;
  const rule = (name: Rule['name'], source: string, flags = 'gi'): Rule => ({
    name,
    pattern: new RegExp(source, flags),
  });
  return [
    rule('doi', String.raw`(?:${doiWord}(?:${resolver})?|${resolver})(10 ?\. ?${registrant})(?=[\w(])`),
    rule('doi', String.raw`(?<!\d)(10(?:\.| \. )${registrant})(?=[\w(])`),
    rule('url', String.raw`(${scheme}|\bwww\d?(?:\.| ?\. ?(?=[\w-]+ ?\. ?[a-z]{2})))(?=[^\s.,;])`),
    rule('url', String.raw`(?<![\w.@-])(${domain}\/)(?=\w)`, 'g'),
    rule(
      'eprint',
      String.raw`(?:ar ?xiv(?:\.org)?[ :,]{0,3}(?:abs\/)?|abs\/)((?:${oldNumber}|${newNumber})(?:v\d+)?)(?!\d)`,
    ),
    rule('eprint', String.raw`(${oldNumber}(?:v\d+)?|(?<![\d.])${newNumber}(?:v\d+)?(?=[ .,;\]]*(?:$|\[)))(?!\d)`),
    rule(
      'isbn',
      String.raw`ISBN(?:[- ]?1[03](?=[: ]))?[ :]{0,3}((?:97[89][-‐–− ]{0,3})?(?:\d[-‐–− ]{0,3}){9}[\dX])(?!\d)`,
    ),
    rule('isbn', String.raw`(?<![\w/.-])(97[89](?:-?\d){10})(?![\w/-])`),
    rule('issn', String.raw`(?:\b[ep]-?)?ISSN[ :]{0,3}(\d{4}[-‐–− ]{0,3}\d{3}[\dX])(?!\d)`),
  ];
}

let allRules: Rule[] | undefined;

/** In the order of the text. Where two overlap, as a DOI does inside a publisher's URL, the first is taken. */
export function identifiersIn(text: string): Identifier[] {
  const starts = (allRules ??= rules()).flatMap(({ name, pattern }) =>
    Array.from(text.matchAll(pattern), ({ 0: whole, 1: value = '', index }) => {
      const end = index + whole.length;
      return { name, from: index, start: end - value.length, end };
    }),
  );
  const found: Identifier[] = [];
  for (const { name, from, start, end } of starts.sort((a, b) => a.from - b.from)) {
    if (from < (found.at(-1)?.end ?? 0)) continue;
    const isAddress = name === 'doi' || name === 'url';
    found.push({ name, from, start, end: isAddress ? endOfAddress(text, start, end, name === 'doi') : end });
  }
  return found;
}
