// Abbreviations for which a style has no long form, or that it prints as plain text.
import { cut, type Piece } from './pieces.js';

const WORDS = new Map(
  Object.entries({
    'art.': 'article',
    'chap.': 'chapter',
    'eds.': 'editors',
    'no.': 'number',
    'p.': 'page',
    'pp.': 'pages',
    'rep.': 'report',
    'rev.': 'revised',
    'tech.': 'technical',
    'trans.': 'translated',
    'vol.': 'volume',
    'vols.': 'volumes',
    doi: 'Digital Object Identifier',
    isbn: 'International Standard Book Number',
    issn: 'International Standard Serial Number',
    isrn: 'International Standard Technical Report Number',
  }),
);
const CANDIDATE = /(?<![\p{L}.])(?:DOI|IS[BSR]N|\p{L}+\.)(?!\p{L})/gu;

export function spelledOut(text: string): string {
  return text.replace(CANDIDATE, (word) => WORDS.get(word.toLowerCase()) ?? word);
}

/** Gives an expansion to those that stand outside every field and term. */
export function expandLoose(pieces: Piece[]): void {
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (!piece || piece.isTagged || piece.path.some(({ kind }) => kind === 'span')) continue;
    const match = [...piece.text.matchAll(CANDIDATE)].find(([word]) => WORDS.has(word.toLowerCase()));
    if (!match) continue;
    cut(pieces, index, match.index || match[0].length);
    const own = pieces[index];
    if (own && match.index === 0) own.path = [...own.path, { kind: 'span', expansion: spelledOut(match[0]) }];
  }
}
